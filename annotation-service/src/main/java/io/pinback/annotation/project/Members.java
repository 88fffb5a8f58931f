package io.pinback.annotation.project;

import io.pinback.annotation.identity.account.Caller;
import io.pinback.annotation.identity.account.Person;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operations on a project's members. */
@ApplicationScoped
@Transactional
public class Members {
    public record MemberList(List<MemberView> members, List<InvitationView> pendingInvitations) {}

    public record OneMember(MemberView member) {}

    private final Access access;
    private final Roster roster;

    Members(Access access, Roster roster) {
        this.access = access;
        this.roster = roster;
    }

    public MemberList list(Caller caller, long projectId) {
        access.require(caller, projectId);
        return new MemberList(
                Membership.ofProject(projectId).stream().map(Membership::view).toList(),
                Invitation.pendingIn(projectId).stream().map(Invitation::view).toList());
    }

    public OneMember add(Caller caller, long projectId, @Nullable String email, @Nullable String role) {
        access.requireOwner(caller, projectId, "add members");
        Project project = Project.locked(projectId);
        String address = Input.email("email", email);
        Person person = Person.withEmail(address)
                .orElseThrow(() ->
                        Refusal.invalid("email: nobody has an account as %s. Invite them instead.".formatted(address)));
        if (access.isMember(person.id(), projectId)) {
            throw Refusal.conflict(address + " is already a member of this project.");
        }
        return new OneMember(
                roster.join(project, person.id(), Role.forPerson(role)).view());
    }

    public OneMember assignRole(Caller caller, long membershipId, @Nullable String role) {
        Membership membership = locked(caller, membershipId);
        access.requireOwner(caller, membership.project().id(), "change roles");
        Role wanted = Role.forPerson(Input.name("role", role));
        if (wanted != Role.OWNER) {
            keepAnOwnerBesides(membership);
        }
        membership.assign(wanted);
        return new OneMember(membership.view());
    }

    /** Owners remove anyone, and anyone may leave. */
    public void remove(Caller caller, long membershipId) {
        Membership membership = locked(caller, membershipId);
        if (membership.person().id() != caller.self()) {
            access.requireOwner(caller, membership.project().id(), "remove other members");
        }
        keepAnOwnerBesides(membership);
        roster.leave(membership);
    }

    /** Looked for again once its project is locked, in case another owner was removing it meanwhile. */
    private Membership locked(Caller caller, long id) {
        Membership membership = Membership.<Membership>findByIdOptional(id)
                .filter(found -> access.reaches(caller, found.project().id()))
                .orElseThrow(() -> Refusal.notFound("membership", id));
        Project.locked(membership.project().id());
        if (Membership.count("id", id) == 0) {
            throw Refusal.notFound("membership", id);
        }
        return membership;
    }

    private static void keepAnOwnerBesides(Membership leaving) {
        if (Membership.count("project = ?1 and role = ?2 and id <> ?3", leaving.project(), Role.OWNER, leaving.id())
                == 0) {
            throw Refusal.conflict("A project keeps its last owner. Make someone else an owner first.");
        }
    }
}
