package io.pinback.annotation.door.rest;

import io.pinback.annotation.project.Invitations;
import io.pinback.annotation.project.Members;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Members")
@Idempotent
class MemberResource {
    record MemberRequest(
            @Schema(required = true, examples = "reviewer@example.com") @Nullable
            String email,

            @Schema(
                    enumeration = {"owner", "member"},
                    examples = "member")
            @Nullable
            String role) {}

    record RoleRequest(
            @Schema(
                    required = true,
                    enumeration = {"owner", "member"},
                    examples = "owner")
            @Nullable
            String role) {}

    private final ApiRequest request;
    private final Members members;
    private final Invitations invitations;

    MemberResource(ApiRequest request, Members members, Invitations invitations) {
        this.request = request;
        this.members = members;
        this.invitations = invitations;
    }

    @GET
    @Path("projects/{project}/members")
    @Operation(summary = "List a project's members and pending invitations")
    public Members.MemberList listMembers(long project) {
        return members.list(request.caller(), project);
    }

    @POST
    @Path("projects/{project}/members")
    @ResponseStatus(201)
    @Operation(summary = "Add someone who has an account (owners)")
    public Members.OneMember addMember(long project, MemberRequest body) {
        return members.add(request.caller(), project, body.email(), body.role());
    }

    @PATCH
    @Path("projects/{project}/members/{id}")
    @Operation(summary = "Change a member's role, by membership id (owners)")
    public Members.OneMember assignRole(long project, long id, RoleRequest body) {
        return members.assignRole(request.callerIn(project), id, body.role());
    }

    @DELETE
    @Path("projects/{project}/members/{id}")
    @Operation(summary = "Remove a member (owners) or leave, by membership id; never the last owner")
    public void removeMember(long project, long id) {
        members.remove(request.callerIn(project), id);
    }

    @POST
    @Path("projects/{project}/invitations")
    @ResponseStatus(201)
    @Operation(summary = "Invite an address by a link that works once, within seven days (owners)")
    public Invitations.NewInvitation invite(long project, MemberRequest body) {
        return invitations.invite(request.caller(), project, body.email(), body.role());
    }

    @DELETE
    @Path("projects/{project}/invitations/{id}")
    @Operation(summary = "Cancel an invitation (owners)")
    public void cancelInvitation(long project, long id) {
        invitations.cancel(request.callerIn(project), id);
    }
}
