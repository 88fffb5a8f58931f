package io.pinback.annotation.content.screenshot;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.project.ProjectLocks;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.persistence.Tuple;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operations on pages. */
@ApplicationScoped
@Transactional
public class Pages {
    public record PageList(List<PageView> pages) {}

    public record OnePage(PageView page) {}

    private final Access access;
    private final Links links;
    private final Event<Screenshots.Deleting> deleting;
    private final ProjectLocks projectLocks;
    private final PageLocks locks;

    Pages(
            Access access,
            Links links,
            Event<Screenshots.Deleting> deleting,
            ProjectLocks projectLocks,
            PageLocks locks) {
        this.access = access;
        this.links = links;
        this.deleting = deleting;
        this.projectLocks = projectLocks;
        this.locks = locks;
    }

    public PageList list(Caller caller, long projectId) {
        access.require(caller, Permission.READ, projectId);
        List<Tuple> rows = Page.getEntityManager()
                .createQuery("""
                        select p, (select count(*) from Screenshot s where s.page = p)
                        from Page p where p.projectId = ?1 order by p.nameKey
                        """, Tuple.class)
                .setParameter(1, projectId)
                .getResultList();
        return new PageList(rows.stream()
                .map(row -> row.get(0, Page.class).view(row.get(1, Long.class), links))
                .toList());
    }

    public OnePage get(Caller caller, long id) {
        Page page = find(caller, Permission.READ, id);
        return new OnePage(page.view(Screenshot.count("page", page), links));
    }

    /** Locks the whole project, since a concurrent snapshot may use both the old name and the new one. */
    public OnePage rename(Caller caller, long id, @Nullable String name) {
        Page page = find(caller, Permission.RENAME_CONTENT, id);
        String wanted = Input.name("name", name);
        projectLocks.hold(page.projectId());
        find(caller, Permission.RENAME_CONTENT, id);
        if (Page.named(page.projectId(), wanted)
                .filter(holder -> holder.id() != id)
                .isPresent()) {
            throw Refusal.conflict("name is taken by another page of this project.");
        }
        page.rename(wanted);
        return get(caller, id);
    }

    /** Deletes every version of the page, with everyone's annotations on them. */
    public void delete(Caller caller, long id) {
        Page page = find(caller, Permission.DELETE_PAGE, id);
        page.requireNoSlide();
        locks.hold(page.projectId(), id);
        find(caller, Permission.DELETE_PAGE, id);
        List<Screenshot> versions = Screenshot.list("page", page);
        deleting.fire(new Screenshots.Deleting(versions, caller));
        versions.forEach(Screenshot::delete);
        page.delete();
    }

    private Page find(Caller caller, Permission permission, long id) {
        return access.require(caller, permission, Page.withId(id), "page", id);
    }
}
