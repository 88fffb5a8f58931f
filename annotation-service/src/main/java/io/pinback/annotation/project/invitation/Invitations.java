package io.pinback.annotation.project.invitation;

import io.pinback.annotation.identity.account.Accounts;
import io.pinback.annotation.identity.account.Person;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.mail.MailedTokens;
import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.annotation.project.Project;
import io.pinback.annotation.project.Projects;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import io.pinback.annotation.project.access.Role;
import io.pinback.annotation.project.member.Memberships;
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

    /** A new invitation, with the only sight of its link. */
    public record NewInvitation(InvitationView invitation, String privateLink) {}

    /** What the holder of an invitation's link may know. */
    public record Offer(long projectId, String projectName, String inviterName, String email, boolean hasAccount) {}

    /** Fired inside the inviting transaction. */
    public record Issued(String email, String token) {}

    private final Access access;
    private final Memberships memberships;
    private final Accounts accounts;
    private final Links links;
    private final MailedTokens mailedTokens;
    private final Event<Issued> issued;
    private final Projects projects;
    private final InvitationLimits limits;

    Invitations(
            Access access,
            Memberships memberships,
            Accounts accounts,
            Links links,
            MailedTokens mailedTokens,
            Event<Issued> issued,
            Projects projects,
            InvitationLimits limits) {
        this.access = access;
        this.memberships = memberships;
        this.accounts = accounts;
        this.links = links;
        this.mailedTokens = mailedTokens;
        this.issued = issued;
        this.projects = projects;
        this.limits = limits;
    }

    /** Inviting an address again replaces its link. */
    public NewInvitation invite(Caller caller, long projectId, @Nullable String email, @Nullable String role) {
        Project project = projects.lock(caller, Permission.INVITE, projectId);
        String address = Input.email("email", email);
        if (Person.withEmail(address)
                .filter(person -> access.isMember(person.id(), projectId))
                .isPresent()) {
            throw Refusal.conflict(address + " is already a member of this project.");
        }
        Person inviter = Person.findById(caller.self());
        limits.count(inviter, address);
        Invitation.delete("project = ?1 and email = ?2", project, address);
        String token = Secrets.newToken(TOKEN_PREFIX);
        var invitation = new Invitation(project, inviter, address, Role.forPerson(role), token);
        invitation.persist();
        issued.fire(new Issued(address, token));
        return new NewInvitation(invitation.view(), links.invitation(token));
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

    public Offer offer(String token) {
        return offerOf(usable(token));
    }

    /** Joins with the account that has the invited address. The link alone is not enough, since the inviter saw it. */
    public void accept(Caller caller, String token) {
        Invitation invitation = usable(token);
        String invited = invitation.email();
        if (!Person.<Person>findById(caller.self()).email().equals(invited)) {
            throw Refusal.forbidden("This invitation is for %s. Sign in with that address.".formatted(invited));
        }
        memberships.join(invitation.project(), caller.self(), invitation.role());
    }

    /** Makes an account for the invited address, joins with it, and returns it as a caller. */
    public Caller acceptAsNewPerson(String token, @Nullable String name, @Nullable String password) {
        String invited = usable(token).email();
        Caller newcomer = Caller.person(accounts.register(invited, name, Input.text("password", password))
                .id());
        accept(newcomer, token);
        return newcomer;
    }

    /** An invitation lends its inviter's authority, and is worth no more than that is now. */
    private Invitation usable(String token) {
        return Invitation.withTokenHash(mailedTokens.linkHashOf(token))
                .filter(found ->
                        access.allows(Caller.person(found.inviter().id()), Permission.INVITE, found.projectId()))
                .orElseThrow(() ->
                        Refusal.notFound("This invitation was used, cancelled or has expired. Ask for a new one."));
    }

    private static Offer offerOf(Invitation invitation) {
        Project project = invitation.project();
        String email = invitation.email();
        return new Offer(
                project.id(),
                project.name(),
                invitation.inviter().name(),
                email,
                Person.withEmail(email).isPresent());
    }
}
