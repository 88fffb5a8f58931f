package io.pinback.annotation.door.web.consent;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.oauth2.sdk.OAuth2Error;
import io.pinback.annotation.door.http.OAuthParameters;
import io.pinback.annotation.door.web.common.PageHeaders;
import io.pinback.annotation.door.web.common.Visitor;
import io.pinback.annotation.identity.client.OAuthClients;
import io.pinback.annotation.identity.client.OAuthRefusal;
import io.pinback.annotation.identity.client.RedirectUri;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.project.ProjectView;
import io.pinback.annotation.project.Projects;
import io.pinback.annotation.project.grant.AuthorizationCodes;
import io.pinback.annotation.project.grant.RequestedScopes;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.List;
import java.util.function.BiFunction;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;

/** The authorization endpoint. It needs a session, so that nobody is sent anywhere before they have signed in. */
@Path("/oauth/authorize")
@Produces(MediaType.TEXT_HTML)
@Blocking
class ConsentPages {
    @CheckedTemplate(basePath = "consent")
    static class Templates {
        private Templates() {}

        static native TemplateInstance authorize(
                AuthorizationCodes.Request request, List<ProjectView> projects, String query);

        static native TemplateInstance refused(String sentence, @Nullable RedirectUri redirect, @Nullable URI answer);
    }

    private final Visitor visitor;
    private final RoutingContext http;
    private final OAuthClients clients;
    private final RequestedScopes wishes;
    private final AuthorizationCodes codes;
    private final Projects projects;
    private final Links links;

    ConsentPages(
            Visitor visitor,
            RoutingContext http,
            OAuthClients clients,
            RequestedScopes wishes,
            AuthorizationCodes codes,
            Projects projects,
            Links links) {
        this.visitor = visitor;
        this.http = http;
        this.clients = clients;
        this.wishes = wishes;
        this.codes = codes;
        this.projects = projects;
        this.links = links;
    }

    @GET
    public Response ask() {
        return answer((authorization, request) -> Response.ok(Templates.authorize(
                                request,
                                projects.list(visitor.caller()).projects(),
                                http.request().query())
                        .render())
                .header("Content-Security-Policy", PageHeaders.POLICY_FOR_LEAVING)
                .build());
    }

    @POST
    public Response decide(
            @FormParam("decision") @Nullable String decision,
            @FormParam("only_reading") @Nullable String onlyReading,
            @FormParam("manage_members") @Nullable String manageMembers,
            @FormParam("project_id") @Nullable String project) {
        var choice = ConsentChoice.of(decision, onlyReading, manageMembers, project);
        return answer((authorization, request) -> leaveFor(
                choice.allows()
                        ? authorization.success(
                                codes.approve(visitor.caller(), request, choice.termsFor(request.scope())))
                        : authorization.failure(OAuth2Error.ACCESS_DENIED)));
    }

    /** Shows the error on our own page, since the client's redirect URI is not known to be safe. */
    @ServerExceptionMapper
    Response refuse(OAuthRefusal refusal) {
        return badRequest(Templates.refused(refusal.error().getDescription(), null, null));
    }

    private Response answer(BiFunction<Authorization, AuthorizationCodes.Request, Response> ifValid) {
        OAuthParameters query = OAuthParameters.parse(http.request().query());
        var authorization =
                Authorization.of(query, clients.introduce(query.get("client_id"), visitor.address()), links);
        try {
            return ifValid.apply(authorization, authorization.checked(wishes));
        } catch (OAuthRefusal refusal) {
            URI answer = authorization.failure(refusal.error());
            // Anyone can register any site, and a faulty request would make this an open redirector (RFC 9700, 4.11.2).
            return authorization.redirect().isLoopback()
                    ? leaveFor(answer)
                    : badRequest(Templates.refused(refusal.error().getDescription(), authorization.redirect(), answer));
        }
    }

    private static Response leaveFor(URI answer) {
        return Response.status(Response.Status.SEE_OTHER)
                .header("Location", answer.toString())
                .build();
    }

    private static Response badRequest(TemplateInstance page) {
        return Response.status(Response.Status.BAD_REQUEST)
                .type(MediaType.TEXT_HTML_TYPE.withCharset(UTF_8.name()))
                .entity(page.render())
                .build();
    }
}
