package io.pinback.annotation.content.screenshot;

import io.pinback.annotation.platform.db.AdvisoryLocks;
import io.pinback.annotation.project.ProjectLocks;
import io.pinback.annotation.project.access.InProject;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;
import org.jdbi.v3.core.Jdbi;

/**
 * The lock that every write to a page takes before it locks a screenshot, an image or a thread. So all writes lock in
 * one order, and none deadlocks: the project, the deck if there is one, the page, and then what is on the page.
 *
 * <p>What was read before the lock may have been deleted during the wait, and must be looked up again.
 */
@ApplicationScoped
public class PageLocks {
    private final ProjectLocks projects;
    private final AdvisoryLocks locks;
    private final Jdbi jdbi;

    PageLocks(ProjectLocks projects, AdvisoryLocks locks, Jdbi jdbi) {
        this.projects = projects;
        this.locks = locks;
        this.jdbi = jdbi;
    }

    /** For a change of one thread. These do not wait for each other. What is on no page locks only its project. */
    public void share(InProject place) {
        place.onPage()
                .ifPresentOrElse(
                        pageId -> locks.share(ProjectLocks.nameOf(place.projectId()), nameOf(pageId)),
                        () -> projects.share(place.projectId()));
    }

    /**
     * For a change of the page's versions, images or maps, or of many threads. The page's row comes first, because an
     * upload learns which page it has only by locking that row.
     */
    public void hold(long projectId, long pageId) {
        projects.share(projectId);
        jdbi.useHandle(db -> db.execute("select from page where id = ? for no key update", pageId));
        locks.hold(nameOf(pageId));
    }

    void holdPagesOf(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) Screenshots.Deleting deleting) {
        deleting.screenshots().stream()
                .map(Screenshot::page)
                .distinct()
                .forEach(page -> hold(page.projectId(), page.id()));
    }

    private static String nameOf(long pageId) {
        return "pins of page " + pageId;
    }
}
