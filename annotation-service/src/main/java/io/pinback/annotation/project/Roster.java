package io.pinback.annotation.project;

import io.pinback.annotation.identity.account.Author;
import io.pinback.annotation.identity.account.Person;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.outbox.Outbox;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

/**
 * Joining and leaving, with no check of permission. Both raise the person's version, which lets digest-service tell
 * whether an event came before or after a loss of access.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class Roster {
    record AccessRevoked(Author author, Project.Reference project) {}

    private final Outbox outbox;
    private final Links links;

    Roster(Outbox outbox, Links links) {
        this.outbox = outbox;
        this.links = links;
    }

    Membership join(Project project, long personId, Role role) {
        Person person = Person.locked(personId);
        person.nextVersion(links);
        var membership = new Membership(project, person, role);
        membership.persist();
        Invitation.delete("project.id = ?1 and email = ?2", project.id(), person.email());
        return membership;
    }

    void leave(Membership membership) {
        Project project = membership.project();
        Person person = Person.locked(membership.person().id());
        Author author = person.nextVersion(links);
        membership.delete();
        // They were shown the links of their invitations, and could otherwise come back through one.
        Invitation.delete("project.id = ?1 and inviter.id = ?2", project.id(), person.id());
        outbox.append("access.revoked", author.id(), new AccessRevoked(author, project.reference(links)));
    }
}
