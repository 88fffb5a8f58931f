package io.pinback.annotation.project.member;

import io.pinback.annotation.identity.account.Author;
import io.pinback.annotation.identity.account.Person;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.project.Project;
import io.pinback.annotation.project.Projects;
import io.pinback.annotation.project.access.Role;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;
import jakarta.transaction.Transactional;
import java.util.Comparator;

/**
 * Joining, leaving and changing role, with no check of permission. Joining and leaving raise the person's version, which
 * lets digest-service tell whether an event came before or after a loss of access. Each step fires its event inside the
 * transaction.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class Memberships {
    public record Joined(long projectId, String email) {}

    public record RoleChanged(long projectId, long personId, Role role) {}

    public record Left(Project project, long personId, Author author) {}

    private final Links links;
    private final Event<Object> events;

    Memberships(Links links, Event<Object> events) {
        this.links = links;
        this.events = events;
    }

    public MemberView join(Project project, long personId, Role role) {
        Person person = Person.locked(personId);
        person.nextVersion(links);
        var membership = new Membership(project, person, role);
        membership.persist();
        events.fire(new Joined(project.id(), person.email()));
        return membership.view();
    }

    MemberView assign(Membership membership, Role role) {
        membership.assign(role);
        events.fire(new RoleChanged(membership.projectId(), membership.person().id(), role));
        return membership.view();
    }

    void leave(Membership membership) {
        Person person = Person.locked(membership.person().id());
        Author author = person.nextVersion(links);
        membership.delete();
        events.fire(new Left(membership.project(), person.id(), author));
    }

    void admitFounder(@Observes Projects.Created created) {
        join(created.project(), created.founderId(), Role.OWNER);
    }

    /** People are locked before the project's content, and in the order of their ids, so that deletions cannot deadlock. */
    void dismissAll(@Observes @Priority(Interceptor.Priority.APPLICATION) Projects.Deleting deleting) {
        Membership.ofProject(deleting.projectId()).stream()
                .sorted(Comparator.comparingLong(
                        membership -> membership.person().id()))
                .forEach(this::leave);
    }
}
