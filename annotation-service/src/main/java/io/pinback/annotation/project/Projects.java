package io.pinback.annotation.project;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.identity.caller.Scope;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import io.pinback.annotation.project.access.Role;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** The operations on projects themselves. */
@ApplicationScoped
@Transactional
public class Projects {
    public record ProjectList(List<ProjectView> projects) {}

    public record OneProject(ProjectView project) {}

    /** Fired inside the transaction, so that the founder can be made its owner. */
    public record Created(Project project, long founderId) {}

    /** Fired inside the transaction, before the project goes, so that what lives in it can go first. */
    public record Deleting(long projectId) {}

    private final Access access;
    private final Jdbi jdbi;
    private final Event<Created> created;
    private final Event<Deleting> deleting;
    private final ProjectLocks locks;

    Projects(Access access, Jdbi jdbi, Event<Created> created, Event<Deleting> deleting, ProjectLocks locks) {
        this.access = access;
        this.jdbi = jdbi;
        this.created = created;
        this.deleting = deleting;
        this.locks = locks;
    }

    /** The caller's projects that are not archived. */
    public ProjectList list(Caller caller) {
        return list(caller, false);
    }

    public ProjectList list(Caller caller, boolean archived) {
        List<ProjectView> all = caller.match(
                user -> projectsOf(user.personId()),
                agent -> List.of(get(agent, agent.projectId()).project()),
                grant -> projectsOf(grant.personId()).stream()
                        .filter(project -> grant.onlyProject().orElse(project.id()) == project.id())
                        .toList(),
                guest -> List.of());
        return new ProjectList(all.stream()
                .filter(project -> (project.archivedAt() != null) == archived)
                .toList());
    }

    public OneProject get(Caller caller, long id) {
        Role role = access.require(caller, Permission.READ, id);
        long screenshots = jdbi.withHandle(db -> db.select("select count(*) from screenshot where project_id = ?", id)
                .mapTo(Long.class)
                .one());
        return new OneProject(Project.<Project>findById(id).view(role, screenshots));
    }

    public OneProject create(Caller caller, @Nullable String name) {
        long founder = caller.personFor(Scope.MCP_WRITE);
        if (caller.onlyProject().isPresent()) {
            throw Refusal.forbidden("This app is connected to one project, so it cannot create another.");
        }
        var project = new Project(name);
        project.persist();
        created.fire(new Created(project, founder));
        return new OneProject(project.view(Role.OWNER, 0));
    }

    public OneProject rename(Caller caller, long id, @Nullable String name) {
        lock(caller, Permission.RENAME_PROJECT, id).rename(name);
        return get(caller, id);
    }

    /** It waits for the changes of content that are under way, so that none follows it. */
    public OneProject archive(Caller caller, long id) {
        access.require(caller, Permission.ARCHIVE_PROJECT, id);
        locks.hold(id);
        lock(caller, Permission.ARCHIVE_PROJECT, id).archive();
        return get(caller, id);
    }

    public OneProject unarchive(Caller caller, long id) {
        lock(caller, Permission.ARCHIVE_PROJECT, id).unarchive();
        return get(caller, id);
    }

    public void delete(Caller caller, long id) {
        access.require(caller, Permission.DELETE_PROJECT, id);
        locks.hold(id);
        Project project = lock(caller, Permission.DELETE_PROJECT, id);
        deleting.fire(new Deleting(id));
        project.delete();
    }

    /**
     * Checks the permission, and locks the project until the transaction ends. It checks again after waiting for the
     * lock, since the previous holder may have taken the permission away.
     */
    @Transactional(Transactional.TxType.MANDATORY)
    public Project lock(Caller caller, Permission permission, long id) {
        access.require(caller, permission, id);
        Project project = Project.locked(id);
        access.require(caller, permission, id);
        return project;
    }

    private List<ProjectView> projectsOf(long personId) {
        return jdbi.withHandle(
                db -> db.select("""
                select p.id, p.name, m.role, p.created_at, p.archived_at,
                       (select count(*) from screenshot where project_id = p.id) as screenshot_count
                from membership m join project p on p.id = m.project_id
                where m.person_id = ? order by p.id
                """, personId).mapTo(ProjectView.class).list());
    }
}
