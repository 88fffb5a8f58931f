package io.pinback.annotation.project;

import io.pinback.annotation.platform.db.AdvisoryLocks;
import jakarta.enterprise.context.ApplicationScoped;

/**
 * The lock on a project's content, which a transaction takes before any lock on a deck, a page or a thread. It is not
 * the project's row, since sharing a row's lock is a write, and a stream of sharers can keep a deletion waiting for ever.
 */
@ApplicationScoped
public class ProjectLocks {
    private final AdvisoryLocks locks;

    ProjectLocks(AdvisoryLocks locks) {
        this.locks = locks;
    }

    /** For any change of content. These do not wait for each other. */
    public void share(long projectId) {
        locks.share(nameOf(projectId));
    }

    /** For the rare change that can touch any page, such as deleting the project. It must be the first lock. */
    public void hold(long projectId) {
        locks.hold(nameOf(projectId));
    }

    /** The lock's name, for a caller that takes it together with another in one statement. */
    public static String nameOf(long projectId) {
        return "content of project " + projectId;
    }
}
