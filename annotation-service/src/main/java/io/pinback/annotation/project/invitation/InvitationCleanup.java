package io.pinback.annotation.project.invitation;

import io.pinback.annotation.identity.account.AccountDeletions;
import io.pinback.annotation.identity.credential.CredentialsEnded;
import io.pinback.annotation.project.access.Permission;
import io.pinback.annotation.project.member.Memberships;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;

/** Deletes the invitations that a change of membership has made pointless, or dangerous. */
@ApplicationScoped
class InvitationCleanup {
    void onJoining(@Observes Memberships.Joined joined) {
        Invitation.delete("project.id = ?1 and email = ?2", joined.projectId(), joined.email());
    }

    void onChangeOfRole(@Observes Memberships.RoleChanged change) {
        if (!change.role().grants(Permission.INVITE)) {
            deleteMadeBy(change.personId(), change.projectId());
        }
    }

    void onLeaving(@Observes Memberships.Left left) {
        deleteMadeBy(left.personId(), left.project().id());
    }

    void onChangeOfHands(@Observes CredentialsEnded ended) {
        if (ended.mayHaveChangedHands()) {
            Invitation.delete("inviter.id", ended.personId());
        }
    }

    void onDeletion(@Observes AccountDeletions.Deleted deleted) {
        if (deleted.holder().ownsAddress()) {
            Invitation.delete("email", deleted.holder().address());
        }
    }

    /** The inviter saw each link, and could use one to regain the access that they have just lost. */
    private static void deleteMadeBy(long inviterId, long projectId) {
        Invitation.delete("project.id = ?1 and inviter.id = ?2", projectId, inviterId);
    }
}
