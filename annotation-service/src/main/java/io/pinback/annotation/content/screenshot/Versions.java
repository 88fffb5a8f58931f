package io.pinback.annotation.content.screenshot;

import io.pinback.annotation.content.imaging.Format;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.project.ProjectLocks;
import io.pinback.annotation.project.access.Access;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;

/**
 * The steps by which a page gains a version. The operation that takes them has checked access, or an upload link's token.
 * The project may have been archived since, so that is asked once its lock is held.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class Versions {
    /** Fired inside the transaction that changes what a version shows. */
    public record Changed(long projectId, long screenshotId) {}

    private final Access access;
    private final Jdbi jdbi;
    private final ImageFiles files;
    private final Event<Changed> changed;
    private final ProjectLocks projectLocks;
    private final PageLocks locks;

    Versions(
            Access access,
            Jdbi jdbi,
            ImageFiles files,
            Event<Changed> changed,
            ProjectLocks projectLocks,
            PageLocks locks) {
        this.access = access;
        this.jdbi = jdbi;
        this.files = files;
        this.changed = changed;
        this.projectLocks = projectLocks;
        this.locks = locks;
    }

    /** The upsert makes uploads that race for a new page share it, each with its own version number. */
    public Screenshot open(long projectId, UploadTarget placement) {
        projectLocks.share(projectId);
        access.requireNotArchived(projectId);
        Optional<Page> existing = placement.existingPageIn(projectId);
        if (existing.isPresent()) {
            return openOn(projectId, existing.get().id(), placement.title());
        }
        String name = placement.pageName();
        Screenshot screenshot = jdbi.withHandle(db -> db.select("""
                        insert into page (project_id, name, name_key) values (?, ?, ?)
                        on conflict (project_id, name_key) do update set last_version = page.last_version + 1
                        returning id, last_version
                        """, projectId, name, Page.keyOf(name))
                .map((row, context) ->
                        new Screenshot(projectId, pageWithId(row.getLong(1)), row.getInt(2), placement.title()))
                .one());
        screenshot.persist();
        return screenshot;
    }

    public Screenshot openOn(long projectId, long pageId, String title) {
        locks.hold(projectId, pageId);
        int version = jdbi.withHandle(db -> db.select(
                        "update page set last_version = last_version + 1 where id = ? returning last_version", pageId)
                .mapTo(Integer.class)
                .findOne()
                .orElseThrow(() -> Refusal.notFound("page", pageId)));
        var screenshot = new Screenshot(projectId, pageWithId(pageId), version, title);
        screenshot.persist();
        return screenshot;
    }

    public Image announce(Screenshot screenshot, Viewport viewport, Format format) {
        var image = new Image(screenshot, viewport, format);
        image.persist();
        return image;
    }

    /** The image as it stands once its page is locked, so that viewports arriving together agree on the status. */
    public Image lock(long imageId) {
        Image image = lockEvenIfArchived(imageId);
        access.requireNotArchived(image.projectId());
        return image;
    }

    /** Only for background work, which goes on in an archived project. */
    public Image lockEvenIfArchived(long imageId) {
        Screenshot screenshot = imageWithId(imageId).screenshot();
        locks.hold(screenshot.projectId(), screenshot.page().id());
        Image image = imageWithId(imageId);
        EntityManager session = Image.getEntityManager();
        session.refresh(screenshot, LockModeType.PESSIMISTIC_WRITE);
        session.refresh(image);
        return image;
    }

    public void attach(Image image, ImageFiles.Staged staged) {
        locks.hold(image.projectId(), image.screenshot().page().id());
        image.attach(staged.picture());
        files.store(image.id(), staged);
        image.screenshot().followImages();
        changed.fire(new Changed(image.projectId(), image.screenshot().id()));
    }

    public void fail(Image image) {
        image.fail();
        image.screenshot().followImages();
        changed.fire(new Changed(image.projectId(), image.screenshot().id()));
    }

    private static Image imageWithId(long id) {
        return Image.<Image>find("from Image i join fetch i.screenshot s join fetch s.page where i.id = ?1", id)
                .singleResultOptional()
                .orElseThrow(() -> Refusal.notFound("image", id));
    }

    private static Page pageWithId(long id) {
        return Page.getEntityManager().getReference(Page.class, id);
    }
}
