package io.pinback.annotation.project.invitation;

import io.pinback.annotation.identity.account.Accounts;
import io.pinback.annotation.identity.account.AddressProof;
import io.pinback.annotation.identity.account.AddressProofs;
import io.pinback.annotation.identity.account.Person;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.identity.signin.AddressConfirmations;
import io.pinback.annotation.platform.config.SignInMethods;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.mail.MailedTokens;
import io.pinback.annotation.project.Project;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import io.pinback.annotation.project.member.Memberships;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Taking up an invitation. Its mailed link proves the address, and the one that the inviter was shown does not. */
@ApplicationScoped
@Transactional
public class InvitationLinks {
    /** What the holder of an invitation's link may know. */
    public record Offer(long projectId, String projectName, String inviterName, String email, boolean hasAccount) {}

    private final Access access;
    private final Memberships memberships;
    private final Accounts accounts;
    private final AddressProofs proofs;
    private final AddressConfirmations confirmations;
    private final MailedTokens mailedTokens;
    private final SignInMethods methods;

    InvitationLinks(
            Access access,
            Memberships memberships,
            Accounts accounts,
            AddressProofs proofs,
            AddressConfirmations confirmations,
            MailedTokens mailedTokens,
            SignInMethods methods) {
        this.access = access;
        this.memberships = memberships;
        this.accounts = accounts;
        this.proofs = proofs;
        this.confirmations = confirmations;
        this.mailedTokens = mailedTokens;
        this.methods = methods;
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
        if (mailedTokens.wasMailed(token)) {
            proofs.confirm(caller.self());
        }
    }

    /** Makes an account for the invited address, joins with it, and returns it as a caller. */
    public Caller acceptAsNewPerson(String token, @Nullable String name, @Nullable String password) {
        methods.requirePasswords();
        String invited = usable(token).email();
        boolean isProven = mailedTokens.wasMailed(token);
        AddressProof proof = isProven ? AddressProof.PROVEN : AddressProof.UNPROVEN;
        Caller newcomer = Caller.person(accounts.register(invited, name, Input.text("password", password), proof)
                .id());
        accept(newcomer, token);
        if (!isProven) {
            confirmations.request(newcomer);
        }
        return newcomer;
    }

    /** Whether someone has invited the address, and the invitation still holds. */
    public boolean waitsFor(String address) {
        return Invitation.pendingTo(address).stream().anyMatch(this::inviterMayStillInvite);
    }

    private Invitation usable(String token) {
        Optional<Invitation> found = Invitation.withTokenHash(mailedTokens.linkHashOf(token));
        found.map(Invitation::projectId).ifPresent(access::requireNotArchived);
        return found.filter(this::inviterMayStillInvite)
                .orElseThrow(() ->
                        Refusal.notFound("This invitation was used, cancelled or has expired. Ask for a new one."));
    }

    /** An invitation is valid only while its inviter is still allowed to invite. */
    private boolean inviterMayStillInvite(Invitation invitation) {
        return access.allows(Caller.person(invitation.inviter().id()), Permission.INVITE, invitation.projectId());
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
