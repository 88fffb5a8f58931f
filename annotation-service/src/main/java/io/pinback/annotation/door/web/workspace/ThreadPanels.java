package io.pinback.annotation.door.web.workspace;

import io.pinback.annotation.door.web.frame.Pager;
import io.pinback.annotation.door.web.frame.Visitor;
import io.pinback.annotation.identity.account.Caller;
import io.pinback.annotation.platform.db.Paging;
import io.pinback.annotation.project.Access;
import io.pinback.annotation.project.Role;
import io.pinback.annotation.review.overview.PageOverviews;
import io.pinback.annotation.review.thread.Surface;
import io.pinback.annotation.review.thread.Surfaces;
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
    private final Surfaces surfaces;
    private final PageOverviews pages;
    private final Access access;

    ThreadPanels(Visitor visitor, Surfaces surfaces, PageOverviews pages, Access access) {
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
        Surfaces.Tally tally = surfaces.tally(caller, surface);
        Long newer = surface instanceof Surface.OfImage image
                ? pages.newestAfter(caller, image.screenshotId()).orElse(null)
                : null;
        if (ThreadPanel.stamp(tally, newer).equals(seenStamp)) {
            return Optional.empty();
        }
        Paging paging = Pager.window(THREADS_AT_ONCE, from);
        List<ThreadView> threads = surfaces.threads(caller, surface, paging);
        boolean isOwner = !threads.isEmpty()
                && access.require(caller, threads.get(0).annotation().projectId()) == Role.OWNER;
        List<ThreadCard> cards = IntStream.range(0, threads.size())
                .mapToObj(i -> ThreadCard.of(paging.offset() + 1L + i, threads.get(i), caller, isOwner))
                .toList();
        return Optional.of(new ThreadPanel(
                surface, tally, newer, cards, new Pager(Address.of(surface), paging.among(tally.total()))));
    }
}
