package io.pinback.annotation.door.web.account;

import io.pinback.annotation.door.web.common.Visitor;
import io.pinback.annotation.identity.token.PersonalTokens;
import io.pinback.annotation.identity.token.TokenView;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.project.key.AgentKeys;
import io.pinback.annotation.review.overview.ProjectOverviews;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Personal tokens and agent keys. The page that answers a creation is the only one to show the secret. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
@Blocking
class TokenPages {
    @CheckedTemplate(basePath = "account")
    static class Templates {
        private Templates() {}

        static native TemplateInstance tokens(List<TokenView> tokens, AgentSetup setup);

        static native TemplateInstance keys(ProjectOverviews.Heading project, List<TokenView> tokens, AgentSetup setup);
    }

    private final Visitor visitor;
    private final PersonalTokens tokens;
    private final AgentKeys keys;
    private final ProjectOverviews projects;
    private final Links links;

    TokenPages(Visitor visitor, PersonalTokens tokens, AgentKeys keys, ProjectOverviews projects, Links links) {
        this.visitor = visitor;
        this.tokens = tokens;
        this.keys = keys;
        this.projects = projects;
        this.links = links;
    }

    @GET
    @Path("settings/tokens")
    public TemplateInstance tokens() {
        return tokensPage(null);
    }

    @POST
    @Path("settings/tokens")
    public TemplateInstance createToken(@FormParam("name") @Nullable String name) {
        return tokensPage(tokens.create(visitor.caller(), name).token());
    }

    @POST
    @Path("settings/tokens/{id}/revoke")
    public Response revokeToken(long id) {
        tokens.revoke(visitor.caller(), id);
        return visitor.goTo("/settings/tokens");
    }

    @GET
    @Path("projects/{project}/keys")
    public TemplateInstance keys(long project) {
        return keysPage(project, null);
    }

    @POST
    @Path("projects/{project}/keys")
    public TemplateInstance createKey(long project, @FormParam("name") @Nullable String name) {
        return keysPage(project, keys.create(visitor.caller(), project, name).token());
    }

    @POST
    @Path("projects/{project}/keys/{id}/revoke")
    public Response revokeKey(long project, long id) {
        keys.revoke(visitor.caller(), project, id);
        return visitor.goTo("/projects/" + project + "/keys");
    }

    private TemplateInstance tokensPage(@Nullable String secret) {
        return Templates.tokens(tokens.list(visitor.caller()).personalTokens(), new AgentSetup(links.base(), secret));
    }

    private TemplateInstance keysPage(long project, @Nullable String secret) {
        return Templates.keys(
                projects.heading(visitor.caller(), project),
                keys.list(visitor.caller(), project).agentKeys(),
                new AgentSetup(links.base(), secret));
    }
}
