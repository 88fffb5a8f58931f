package io.pinback.annotation.project;

import io.pinback.annotation.identity.account.Accounts;
import io.pinback.annotation.identity.account.Caller;
import io.pinback.annotation.identity.account.Person;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.secret.Secrets;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import org.jspecify.annotations.Nullable;

/** Inviting people to a project, whether or not they have an account yet. */
@ApplicationScoped
@Transactional
public class Invitations {
    /** A new invitation, with the only sight of its link. */
    public record NewInvitation(InvitationView invitation, String privateLink) {}

    /** What the holder of an invitation's link may know. */
    public record Offer(long projectId, String projectName, String inviterName, String email, boolean hasAccount) {}

    /** Fired inside the inviting transaction. */
    public record Issued(Offer offer, String link) {}

    private final Access access;
    private final Roster roster;
    private final Accounts accounts;
    private final Links links;
    private final Event<Issued> issued;

    Invitations(Access access, Roster roster, Accounts accounts, Links links, Event<Issued> issued) {
        this.access = access;
        this.roster = roster;
        this.accounts = accounts;
        this.links = links;
        this.issued = issued;
    }

    /** Inviting an address again replaces its link. */
    public NewInvitation invite(Caller caller, long projectId, @Nullable String email, @Nullable String role) {
        access.requireOwner(caller, projectId, "invite people");
        Project project = Project.locked(projectId);
        String address = Input.email("email", email);
        if (Person.withEmail(address)
                .filter(person -> access.isMember(person.id(), projectId))
                .isPresent()) {
            throw Refusal.conflict(address + " is already a member of this project.");
        }
        Invitation.delete("project = ?1 and email = ?2", project, address);
        String token = Secrets.newToken("pbi_");
        var invitation = new Invitation(project, Person.findById(caller.self()), address, Role.forPerson(role), token);
        invitation.persist();
        issued.fire(new Issued(offerOf(invitation), links.invitation(token)));
        return new NewInvitation(invitation.view(), links.invitation(token));
    }

    public void cancel(Caller caller, long id) {
        Invitation invitation = Invitation.<Invitation>findByIdOptional(id)
                .filter(found -> access.reaches(caller, found.project().id()))
                .orElseThrow(() -> Refusal.notFound("invitation", id));
        access.requireOwner(caller, invitation.project().id(), "cancel invitations");
        invitation.delete();
    }

    public Offer offer(String token) {
        return offerOf(Invitation.withToken(token));
    }

    /** Joins with the account that has the invited address. The link alone is not enough, since the inviter saw it. */
    public void accept(Caller caller, String token) {
        Invitation invitation = Invitation.withToken(token);
        String invited = invitation.view().email();
        if (!Person.<Person>findById(caller.self()).email().equals(invited)) {
            throw Refusal.forbidden("This invitation is for %s. Sign in with that address.".formatted(invited));
        }
        roster.join(invitation.project(), caller.self(), invitation.view().role());
    }

    /** Makes an account for the invited address, joins with it, and returns it as a caller. */
    public Caller acceptAsNewPerson(String token, @Nullable String name, @Nullable String password) {
        String invited = Invitation.withToken(token).view().email();
        Caller newcomer = Caller.person(accounts.register(invited, name, Input.text("password", password))
                .id());
        accept(newcomer, token);
        return newcomer;
    }

    private static Offer offerOf(Invitation invitation) {
        Project project = invitation.project();
        String email = invitation.view().email();
        return new Offer(
                project.id(),
                project.name(),
                invitation.inviter().name(),
                email,
                Person.withEmail(email).isPresent());
    }
}
