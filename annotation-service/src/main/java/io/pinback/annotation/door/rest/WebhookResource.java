package io.pinback.annotation.door.rest;

import io.pinback.annotation.notify.webhook.Deliveries;
import io.pinback.annotation.notify.webhook.Webhooks;
import io.pinback.annotation.platform.db.Paging;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Webhooks")
@Idempotent
class WebhookResource {
    private static final String ALL = "projects/{project}/webhooks";
    private static final String ONE = ALL + "/{id}";

    private final ApiRequest request;
    private final IdempotentCall call;
    private final Webhooks webhooks;
    private final Deliveries deliveries;

    WebhookResource(ApiRequest request, IdempotentCall call, Webhooks webhooks, Deliveries deliveries) {
        this.request = request;
        this.call = call;
        this.webhooks = webhooks;
        this.deliveries = deliveries;
    }

    @GET
    @Path(ALL)
    @Operation(summary = "List a project's webhooks (owners)")
    public Webhooks.WebhookList listWebhooks(long project) {
        return webhooks.list(request.caller(), project);
    }

    @POST
    @Path(ALL)
    @ResponseStatus(201)
    @CommitsItself
    @Operation(summary = "Create a webhook, and see its signing secret once (owners)")
    public Webhooks.NewWebhook createWebhook(long project, Webhooks.WebhookRequest body) {
        return call.commit(webhooks.prepareCreation(request.caller(), project, body));
    }

    @GET
    @Path(ONE)
    @Operation(summary = "Read a webhook (owners)")
    public Webhooks.OneWebhook getWebhook(long project, long id) {
        return webhooks.get(request.caller(), project, id);
    }

    @PATCH
    @Path(ONE)
    @Operation(summary = "Change a webhook's URL or events, or switch it on or off (owners)")
    public Webhooks.OneWebhook changeWebhook(long project, long id, Webhooks.WebhookChange body) {
        return webhooks.change(request.caller(), project, id, body);
    }

    @DELETE
    @Path(ONE)
    @Operation(summary = "Delete a webhook with its log (owners)")
    public void deleteWebhook(long project, long id) {
        webhooks.delete(request.caller(), project, id);
    }

    @POST
    @Path(ONE + "/test")
    @ResponseStatus(202)
    @Operation(summary = "Queue a test message, whose outcome the log shows (owners)")
    public Deliveries.OneDelivery testWebhook(long project, long id) {
        return deliveries.sendTest(request.caller(), project, id);
    }

    @GET
    @Path(ONE + "/deliveries")
    @Operation(summary = "List a webhook's deliveries, newest first (owners)")
    public Deliveries.DeliveryList listDeliveries(
            long project,
            long id,
            @QueryParam("limit") @Nullable Long limit,
            @QueryParam("offset") @Nullable Long offset) {
        return deliveries.list(request.caller(), project, id, Paging.of(limit, offset));
    }

    @POST
    @Path(ONE + "/deliveries/{delivery}/resend")
    @ResponseStatus(202)
    @Operation(summary = "Queue a delivery again, under the same message id (owners)")
    public Deliveries.OneDelivery resendDelivery(long project, long id, long delivery) {
        return deliveries.resend(request.caller(), project, id, delivery);
    }
}
