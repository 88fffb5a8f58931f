package io.pinback.annotation.project;

import io.pinback.annotation.identity.account.Caller;
import io.pinback.annotation.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The operations on projects themselves. */
@ApplicationScoped
@Transactional
public class Projects {
    public record ProjectList(List<ProjectView> projects) {}

    public record OneProject(ProjectView project) {}

    /** Fired inside the transaction, before the project goes, so that what lives in it can go first. */
    public record Deleting(long projectId) {}

    private final Access access;
    private final Roster roster;
    private final Sql sql;
    private final Event<Deleting> deleting;

    Projects(Access access, Roster roster, Sql sql, Event<Deleting> deleting) {
        this.access = access;
        this.roster = roster;
        this.sql = sql;
        this.deleting = deleting;
    }

    public ProjectList list(Caller caller) {
        if (caller.key().isPresent()) {
            return new ProjectList(List.of(get(caller, caller.projectId()).project()));
        }
        List<Membership> memberships = Membership.list(
                "from Membership m join fetch m.project where m.person.id = ?1 order by m.project.id", caller.self());
        Map<Long, Long> counts =
                screenshotCounts(memberships.stream().map(Membership::project).toList());
        return new ProjectList(memberships.stream()
                .map(held -> held.project()
                        .view(held.role(), counts.getOrDefault(held.project().id(), 0L)))
                .toList());
    }

    public OneProject get(Caller caller, long id) {
        Role role = access.require(caller, id);
        Project project = Project.findById(id);
        return new OneProject(
                project.view(role, screenshotCounts(List.of(project)).getOrDefault(id, 0L)));
    }

    public OneProject create(Caller caller, @Nullable String name) {
        long founder = caller.self();
        var project = new Project(name);
        project.persist();
        roster.join(project, founder, Role.OWNER);
        return new OneProject(project.view(Role.OWNER, 0));
    }

    public OneProject rename(Caller caller, long id, @Nullable String name) {
        access.requireOwner(caller, id, "rename it");
        Project.locked(id).rename(name);
        return get(caller, id);
    }

    public void delete(Caller caller, long id) {
        access.requireOwner(caller, id, "delete it");
        Project project = Project.locked(id);
        Membership.ofProject(id).stream()
                .sorted(Comparator.comparingLong(
                        membership -> membership.person().id()))
                .forEach(roster::leave);
        deleting.fire(new Deleting(id));
        project.delete();
    }

    private Map<Long, Long> screenshotCounts(List<Project> projects) {
        Object ids = projects.stream().mapToLong(Project::id).toArray();
        return sql
                .list(
                        "select project_id, count(*) from screenshot where project_id = any (?) group by project_id",
                        row -> Map.entry(row.getLong(1), row.getLong(2)),
                        ids)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
