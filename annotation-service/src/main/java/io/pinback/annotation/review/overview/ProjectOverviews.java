package io.pinback.annotation.review.overview;

import io.pinback.annotation.identity.account.Caller;
import io.pinback.annotation.platform.db.Sql;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.project.Access;
import io.pinback.annotation.project.Role;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Projects at a glance. */
@ApplicationScoped
public class ProjectOverviews {
    /** The cover is an image of the newest screenshot that has arrived. */
    public record ProjectCard(
            long id,
            String name,
            long pages,
            long open,
            @Nullable Long cover) {}

    /** What every page of a project shows of it. The count stops at 100, which keeps its cost fixed. */
    public record Heading(long id, String name, boolean isOwner, long openInCode) {}

    private final Access access;
    private final Sql sql;

    ProjectOverviews(Access access, Sql sql) {
        this.access = access;
        this.sql = sql;
    }

    public List<ProjectCard> cards(Caller caller) {
        return sql.list(
                """
                select p.id, p.name,
                       (select count(*) from page where project_id = p.id),
                       (select count(*) from annotation where project_id = p.id and status = 'OPEN'),
                       (select min(id) from image where status = 'READY' and screenshot_id =
                           (select max(id) from screenshot where project_id = p.id and status = 'READY'))
                from membership m join project p on p.id = m.project_id
                where m.person_id = ? order by lower(p.name), p.id
                """,
                row -> new ProjectCard(
                        row.getLong(1), row.getString(2), row.getLong(3), row.getLong(4), row.getObject(5, Long.class)),
                caller.self());
    }

    public Heading heading(Caller caller, long projectId) {
        boolean isOwner = access.require(caller, projectId) == Role.OWNER;
        return sql.first(
                        """
                        select name, (select count(*) from (select from annotation
                            where project_id = ? and type = 'CODE' and status = 'OPEN' limit 100) some_open)
                        from project where id = ?
                        """,
                        row -> new Heading(projectId, row.getString(1), isOwner, row.getLong(2)),
                        projectId,
                        projectId)
                .orElseThrow(() -> Refusal.notFound("project", projectId));
    }
}
