package io.pinback.annotation.door.web.project;

import io.pinback.annotation.door.web.common.Pager;
import io.pinback.annotation.door.web.common.Visitor;
import io.pinback.annotation.notify.webhook.Deliveries;
import io.pinback.annotation.notify.webhook.DeliveryView;
import io.pinback.annotation.notify.webhook.WebhookView;
import io.pinback.annotation.notify.webhook.Webhooks;
import io.pinback.annotation.review.change.ChangeKind;
import io.pinback.annotation.review.overview.ProjectOverviews;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The owners' Webhooks tab. The page that answers a creation is the only one to show the secret. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
@Blocking
class WebhookPages {
    private static final String ALL = "projects/{project}/webhooks";
    private static final String ONE = ALL + "/{id}";
    private static final int DELIVERIES_PER_PAGE = 20;

    public record EventChoice(String id, String label, boolean checked) {}

    public record Log(List<DeliveryView> deliveries, Pager pager) {
        /** The page polls only while an attempt is near. */
        public boolean changesSoon() {
            Instant soon = Instant.now().plus(Duration.ofMinutes(1));
            return deliveries.stream()
                    .map(DeliveryView::nextAttemptAt)
                    .filter(Objects::nonNull)
                    .anyMatch(soon::isAfter);
        }
    }

    @CheckedTemplate(basePath = "project")
    static class Templates {
        private Templates() {}

        static native TemplateInstance webhooks(
                ProjectOverviews.Heading project,
                List<WebhookView> webhooks,
                List<EventChoice> events,
                Webhooks.@Nullable NewWebhook created);

        static native TemplateInstance webhook(
                ProjectOverviews.Heading project, WebhookView webhook, String path, List<EventChoice> events, Log log);
    }

    private final Visitor visitor;
    private final Webhooks webhooks;
    private final Deliveries deliveries;
    private final ProjectOverviews overviews;

    WebhookPages(Visitor visitor, Webhooks webhooks, Deliveries deliveries, ProjectOverviews overviews) {
        this.visitor = visitor;
        this.webhooks = webhooks;
        this.deliveries = deliveries;
        this.overviews = overviews;
    }

    @GET
    @Path(ALL)
    public TemplateInstance list(long project) {
        return listPage(project, null);
    }

    @POST
    @Path(ALL)
    public TemplateInstance create(
            long project,
            @FormParam("url") @Nullable String url,
            @FormParam("format") @Nullable String format,
            @FormParam("events") List<String> events) {
        var request = new Webhooks.WebhookRequest(url, format, events);
        return listPage(
                project,
                webhooks.prepareCreation(visitor.caller(), project, request).commit());
    }

    @GET
    @Path(ONE)
    public TemplateInstance show(long project, long id, @QueryParam("from") @Nullable Long from) {
        WebhookView webhook = webhooks.get(visitor.caller(), project, id).webhook();
        Deliveries.DeliveryList found =
                deliveries.list(visitor.caller(), project, id, Pager.window(DELIVERIES_PER_PAGE, from));
        String path = pathOf(project, id);
        return Templates.webhook(
                overviews.heading(visitor.caller(), project),
                webhook,
                path,
                choices(webhook.events()),
                new Log(found.deliveries(), new Pager(path, found.pagination())));
    }

    @POST
    @Path(ONE)
    public Response save(
            long project, long id, @FormParam("url") @Nullable String url, @FormParam("events") List<String> events) {
        webhooks.change(visitor.caller(), project, id, new Webhooks.WebhookChange(url, null, events, null));
        return visitor.goTo(pathOf(project, id));
    }

    @POST
    @Path(ONE + "/switch")
    public Response switchOnOrOff(long project, long id, @FormParam("enabled") boolean enabled) {
        webhooks.change(visitor.caller(), project, id, new Webhooks.WebhookChange(null, null, null, enabled));
        return visitor.goTo(pathOf(project, id));
    }

    @POST
    @Path(ONE + "/test")
    public Response test(long project, long id) {
        deliveries.sendTest(visitor.caller(), project, id);
        return visitor.goTo(pathOf(project, id));
    }

    @POST
    @Path(ONE + "/deliveries/{delivery}/resend")
    public Response resend(long project, long id, long delivery, @FormParam("from") @Nullable Long from) {
        deliveries.resend(visitor.caller(), project, id, delivery);
        return visitor.goTo(pathOf(project, id) + (from == null || from <= 0 ? "" : "?from=" + from));
    }

    @POST
    @Path(ONE + "/delete")
    public Response delete(long project, long id) {
        webhooks.delete(visitor.caller(), project, id);
        return visitor.goTo("/projects/" + project + "/webhooks");
    }

    private TemplateInstance listPage(long project, Webhooks.@Nullable NewWebhook created) {
        List<WebhookView> all = webhooks.list(visitor.caller(), project).webhooks();
        return Templates.webhooks(
                overviews.heading(visitor.caller(), project), all, choices(ChangeKind.eventTypes()), created);
    }

    private static List<EventChoice> choices(List<String> chosen) {
        return Stream.of(ChangeKind.values())
                .map(kind -> new EventChoice(kind.eventType(), kind.webhookLabel(), chosen.contains(kind.eventType())))
                .toList();
    }

    private static String pathOf(long project, long id) {
        return "/projects/" + project + "/webhooks/" + id;
    }
}
