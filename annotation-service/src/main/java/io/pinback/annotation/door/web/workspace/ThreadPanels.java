package io.pinback.annotation.door.web.workspace;

import io.pinback.annotation.door.web.common.Pager;
import io.pinback.annotation.door.web.common.Visitor;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.db.Paging;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import io.pinback.annotation.review.anchor.Surface;
import io.pinback.annotation.review.overview.PageOverviews;
import io.pinback.annotation.review.thread.SurfaceThreads;
import io.pinback.annotation.review.thread.ThreadView;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts together the visitor's view of a surface's threads. */
@ApplicationScoped
class ThreadPanels {
    static final int THREADS_AT_ONCE = 200;

    private final Visitor visitor;
    private final SurfaceThreads surfaces;
    private final PageOverviews pages;
    private final Access access;

    ThreadPanels(Visitor visitor, SurfaceThreads surfaces, PageOverviews pages, Access access) {
        this.visitor = visitor;
        this.surfaces = surfaces;
        this.pages = pages;
        this.access = access;
    }

    ThreadPanel of(Surface surface, @Nullable Long from) {
        return ifChanged(surface, from, null).orElseThrow();
    }

    /** The tally is read first, so that the threads are never older than its stamp says. */
    Optional<ThreadPanel> ifChanged(Surface surface, @Nullable Long from, @Nullable String seenStamp) {
        Caller caller = visitor.caller();
        SurfaceThreads.Tally tally = surfaces.tally(caller, surface);
        Long newer = surface.image()
                .flatMap(image -> pages.newestAfter(caller, image.screenshotId()))
                .orElse(null);
        if (ThreadPanel.stamp(tally, newer).equals(seenStamp)) {
            return Optional.empty();
        }
        Paging paging = Pager.window(THREADS_AT_ONCE, from);
        List<ThreadView> threads = surfaces.threads(caller, surface, paging);
        boolean mayDeleteAny = !threads.isEmpty()
                && access.allows(
                        caller,
                        Permission.DELETE_OTHERS_FEEDBACK,
                        threads.get(0).annotation().projectId());
        List<ThreadCard> cards = IntStream.range(0, threads.size())
                .mapToObj(i -> ThreadCard.of(paging.offset() + 1L + i, threads.get(i), caller, mayDeleteAny))
                .toList();
        return Optional.of(new ThreadPanel(
                surface, tally, newer, cards, new Pager(SurfacePaths.of(surface), paging.among(tally.total()))));
    }
}
