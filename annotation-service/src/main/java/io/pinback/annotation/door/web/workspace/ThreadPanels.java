package io.pinback.annotation.door.web.workspace;

import io.pinback.annotation.door.web.common.Pager;
import io.pinback.annotation.door.web.common.Visitor;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.notify.mention.MentionablePeople;
import io.pinback.annotation.notify.subscription.Subscriptions;
import io.pinback.annotation.platform.db.Paging;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import io.pinback.annotation.review.anchor.Surface;
import io.pinback.annotation.review.overview.PageOverviews;
import io.pinback.annotation.review.thread.CommentView;
import io.pinback.annotation.review.thread.SurfaceThreads;
import io.pinback.annotation.review.thread.ThreadView;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts together the visitor's view of a surface's threads. */
@ApplicationScoped
class ThreadPanels {
    static final int THREADS_AT_ONCE = 200;

    private final Visitor visitor;
    private final SurfaceThreads surfaces;
    private final PageOverviews pages;
    private final Access access;
    private final Subscriptions subscriptions;
    private final MentionablePeople people;

    ThreadPanels(
            Visitor visitor,
            SurfaceThreads surfaces,
            PageOverviews pages,
            Access access,
            Subscriptions subscriptions,
            MentionablePeople people) {
        this.visitor = visitor;
        this.surfaces = surfaces;
        this.pages = pages;
        this.access = access;
        this.subscriptions = subscriptions;
        this.people = people;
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
        List<ThreadCard> cards = threads.isEmpty() ? List.of() : cards(caller, threads, paging.offset() + 1L);
        return Optional.of(new ThreadPanel(
                surface, tally, newer, cards, new Pager(SurfacePaths.of(surface), paging.among(tally.total()))));
    }

    private List<ThreadCard> cards(Caller caller, List<ThreadView> threads, long firstNumber) {
        long projectId = threads.get(0).annotation().projectId();
        var reader = new ThreadCard.Reader(
                caller,
                access.allows(caller, Permission.DELETE_OTHERS_FEEDBACK, projectId),
                subscriptions.chosenFor(
                        caller,
                        threads.stream().map(thread -> thread.annotation().id()).toList()),
                people.namesIn(caller, projectId, threads.stream().flatMap(ThreadPanels::textsOf)));
        return IntStream.range(0, threads.size())
                .mapToObj(i -> ThreadCard.of(firstNumber + i, threads.get(i), reader))
                .toList();
    }

    private static Stream<@Nullable String> textsOf(ThreadView thread) {
        return Stream.concat(
                Stream.of(thread.annotation().comment()),
                thread.comments().stream().map(CommentView::body));
    }
}
