package io.pinback.annotation.door.web.project;

import io.pinback.annotation.door.web.common.Visitor;
import io.pinback.annotation.project.invitation.Invitations;
import io.pinback.annotation.project.member.Members;
import io.pinback.annotation.project.team.Teams;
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
import org.jspecify.annotations.Nullable;

@Path("/")
@Produces(MediaType.TEXT_HTML)
@Blocking
class MemberPages {
    @CheckedTemplate(basePath = "project")
    static class Templates {
        private Templates() {}

        static native TemplateInstance members(
                ProjectOverviews.Heading project, Teams.MemberList roster, Invitations.@Nullable NewInvitation invited);
    }

    private final Visitor visitor;
    private final Members members;
    private final Invitations invitations;
    private final ProjectOverviews overviews;
    private final Teams teams;

    MemberPages(Visitor visitor, Members members, Invitations invitations, ProjectOverviews overviews, Teams teams) {
        this.visitor = visitor;
        this.members = members;
        this.invitations = invitations;
        this.overviews = overviews;
        this.teams = teams;
    }

    @GET
    @Path("projects/{project}/members")
    public TemplateInstance list(long project) {
        return page(project, null);
    }

    @POST
    @Path("projects/{project}/invitations")
    public TemplateInstance invite(
            long project, @FormParam("email") @Nullable String email, @FormParam("role") @Nullable String role) {
        return page(project, invitations.invite(visitor.caller(), project, email, role));
    }

    @POST
    @Path("projects/{project}/invitations/{id}/cancel")
    public Response cancel(long project, long id) {
        invitations.cancel(visitor.caller().naming(project), id);
        return backTo(project);
    }

    @POST
    @Path("projects/{project}/members/{id}/role")
    public Response assignRole(long project, long id, @FormParam("role") @Nullable String role) {
        members.assignRole(visitor.caller().naming(project), id, role);
        return backTo(project);
    }

    @POST
    @Path("projects/{project}/members/{id}/remove")
    public Response remove(long project, long id, @FormParam("leaving") boolean leaving) {
        members.remove(visitor.caller().naming(project), id);
        return leaving ? visitor.goTo("/") : backTo(project);
    }

    private TemplateInstance page(long project, Invitations.@Nullable NewInvitation invited) {
        return Templates.members(
                overviews.heading(visitor.caller(), project), teams.of(visitor.caller(), project), invited);
    }

    private Response backTo(long project) {
        return visitor.goTo("/projects/" + project + "/members");
    }
}
