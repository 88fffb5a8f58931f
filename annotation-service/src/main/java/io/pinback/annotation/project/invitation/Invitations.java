package io.pinback.annotation.project.invitation;

import io.pinback.annotation.identity.account.Person;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.identity.caller.Scope;
import io.pinback.annotation.identity.credential.Credentials;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.annotation.project.Project;
import io.pinback.annotation.project.Projects;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import io.pinback.annotation.project.access.Role;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Inviting people to a project, whether or not they have an account yet. */
@ApplicationScoped
@Transactional
public class Invitations {
    public static final String TOKEN_PREFIX = "pbi_";

    /**
     * A new invitation and its link, which is shown only this once. A connected app gets no link, since it can make an
     * account.
     */
    public record NewInvitation(
            InvitationView invitation, @Nullable String privateLink) {}

    /** Fired inside the inviting transaction. */
    public record Issued(String email, String token) {}

    private final Access access;
    private final Credentials credentials;
    private final Links links;

    private final Event<Issued> issued;
    private final Projects projects;
    private final InvitationLimits limits;

    Invitations(
            Access access,
            Credentials credentials,
            Links links,
            Event<Issued> issued,
            Projects projects,
            InvitationLimits limits) {
        this.access = access;
        this.credentials = credentials;
        this.links = links;

        this.issued = issued;
        this.projects = projects;
        this.limits = limits;
    }

    /** Inviting an address again replaces its link. */
    public NewInvitation invite(Caller caller, long projectId, @Nullable String email, @Nullable String role) {
        Project project = projects.lock(caller, Permission.INVITE, projectId);
        String address = Input.email("email", email);
        Role offered = Role.forPerson(role);
        if (offered == Role.OWNER) {
            access.require(caller, Permission.CHANGE_ROLE, projectId);
        }
        if (Person.withEmail(address)
                .filter(person -> access.isMember(person.id(), projectId))
                .isPresent()) {
            throw Refusal.conflict(address + " is already a member of this project.");
        }
        credentials.requireCurrent(caller);
        Person inviter = Person.findById(caller.personFor(Scope.MCP_WRITE));
        limits.count(inviter, address);
        Invitation.delete("project = ?1 and email = ?2", project, address);
        String token = Secrets.newToken(TOKEN_PREFIX);
        var invitation = new Invitation(project, inviter, caller.grantId().orElse(null), address, offered, token);
        invitation.persist();
        issued.fire(new Issued(address, token));
        return new NewInvitation(invitation.view(), caller instanceof Caller.User ? links.invitation(token) : null);
    }

    public List<InvitationView> pending(Caller caller, long projectId) {
        access.require(caller, Permission.READ, projectId);
        return Invitation.pendingIn(projectId).stream().map(Invitation::view).toList();
    }

    public void cancel(Caller caller, long id) {
        access.require(
                        caller,
                        Permission.CANCEL_INVITATION,
                        Invitation.<Invitation>findByIdOptional(id),
                        "invitation",
                        id)
                .delete();
    }
}
