package io.pinback.annotation.door.web.workspace;

import io.pinback.annotation.door.web.common.Pager;
import io.pinback.annotation.door.web.common.Visitor;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.notify.inbox.Notifications;
import io.pinback.annotation.notify.mention.MentionablePeople;
import io.pinback.annotation.notify.subscription.Subscriptions;
import io.pinback.annotation.platform.db.Paging;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.InProject;
import io.pinback.annotation.project.access.Permission;
import io.pinback.annotation.review.anchor.Surface;
import io.pinback.annotation.review.overview.PageOverviews;
import io.pinback.annotation.review.thread.CommentView;
import io.pinback.annotation.review.thread.ShownEntries;
import io.pinback.annotation.review.thread.SurfaceThreads;
import io.pinback.annotation.review.thread.ThreadView;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts together the visitor's view of a surface's threads. */
@ApplicationScoped
class ThreadPanels {
    private static final int THREADS_AT_ONCE = 200;

    /** Above this many threads, the list is shortened, since the pins take most of the page's loading time. */
    private static final int MANY_THREADS = 500;

    private static final int THREADS_AT_ONCE_OF_MANY = 50;

    private final Visitor visitor;
    private final SurfaceThreads surfaces;
    private final PageOverviews pages;
    private final Access access;
    private final Subscriptions subscriptions;
    private final MentionablePeople people;
    private final Notifications notifications;

    ThreadPanels(
            Visitor visitor,
            SurfaceThreads surfaces,
            PageOverviews pages,
            Access access,
            Subscriptions subscriptions,
            MentionablePeople people,
            Notifications notifications) {
        this.visitor = visitor;
        this.surfaces = surfaces;
        this.pages = pages;
        this.access = access;
        this.subscriptions = subscriptions;
        this.people = people;
        this.notifications = notifications;
    }

    private static int atOnce(SurfaceThreads.Tally tally) {
        return tally.total() > MANY_THREADS ? THREADS_AT_ONCE_OF_MANY : THREADS_AT_ONCE;
    }

    /** Unless told where to start, the list starts with the page that has that thread. */
    ThreadPanel of(Surface surface, @Nullable Long from, @Nullable Long thread) {
        Long start = from == null && thread != null ? startOfPageWith(surface, thread) : from;
        return ifChanged(surface, start, ShownEntries.LATEST, null).orElseThrow();
    }

    /** The tally is read first, so that the threads are never older than its stamp says. */
    Optional<ThreadPanel> ifChanged(
            Surface surface, @Nullable Long from, ShownEntries shown, @Nullable String seenStamp) {
        Caller caller = visitor.caller();
        SurfaceThreads.Tally tally = surfaces.tally(caller, surface);
        Long newer = surface.image()
                .flatMap(image -> pages.newestAfter(caller, image.screenshotId()))
                .orElse(null);
        if (ThreadPanel.stamp(tally, newer).equals(seenStamp)) {
            return Optional.empty();
        }
        Paging paging = Pager.window(atOnce(tally), from);
        List<ThreadView> threads = surfaces.threads(caller, surface, paging, shown);
        InProject place = surfaces.placeOf(caller, surface);
        var rights = new ThreadReader.Rights(
                access.allows(caller, Permission.COMMENT, place),
                access.allows(caller, Permission.RESOLVE, place),
                access.allows(caller, Permission.DELETE_OTHERS_FEEDBACK, place));
        var reader = new ThreadReader(
                caller,
                rights,
                subscriptions.chosenFor(
                        caller,
                        threads.stream().map(thread -> thread.annotation().id()).toList()),
                people.namesIn(caller, place.projectId(), threads.stream().flatMap(ThreadPanels::textsOf)),
                notifications.unreadThreads(caller, place.projectId()));
        List<SurfaceThreads.OtherPin> otherPins = surface
                .image()
                .filter(image -> tally.total() > threads.size())
                .map(image -> surfaces.pinsOutside(caller, image, paging))
                .orElse(List.of())
                .stream()
                .map(pin -> pin.saying(caller instanceof Caller.Guest ? "" : pin.text()))
                .toList();
        return Optional.of(new ThreadPanel(
                surface,
                tally,
                newer,
                rights.comment(),
                threads.stream()
                        .map(thread -> ThreadCard.of(thread, surface, reader))
                        .toList(),
                otherPins,
                reader.unread(),
                new Pager(SurfacePaths.of(surface), paging.among(tally.total()))));
    }

    private Long startOfPageWith(Surface surface, long thread) {
        long position = surfaces.positionOf(visitor.caller(), surface, thread).orElse(0L);
        return position < THREADS_AT_ONCE_OF_MANY
                ? 0
                : position - position % atOnce(surfaces.tally(visitor.caller(), surface));
    }

    private static Stream<@Nullable String> textsOf(ThreadView thread) {
        return Stream.concat(
                Stream.of(thread.annotation().comment()),
                thread.comments().stream().map(CommentView::body));
    }
}
