package io.pinback.annotation.project.team;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.project.invitation.InvitationView;
import io.pinback.annotation.project.invitation.Invitations;
import io.pinback.annotation.project.member.MemberView;
import io.pinback.annotation.project.member.Members;
import io.pinback.annotation.project.member.OwnerAppointments;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

/** Who is in a project, who is invited to it, and whom an administrator put there. */
@ApplicationScoped
@Transactional
public class Teams {
    public record MemberList(
            List<MemberView> members,
            List<InvitationView> pendingInvitations,
            List<OwnerAppointments.OwnerAppointment> ownerAppointments) {}

    private final Members members;
    private final Invitations invitations;
    private final OwnerAppointments appointments;

    Teams(Members members, Invitations invitations, OwnerAppointments appointments) {
        this.members = members;
        this.invitations = invitations;
        this.appointments = appointments;
    }

    public MemberList of(Caller caller, long projectId) {
        return new MemberList(
                members.list(caller, projectId),
                invitations.pending(caller, projectId),
                appointments.list(caller, projectId));
    }
}
