package io.pinback.annotation.review.feed;

import io.pinback.annotation.content.screenshot.Screenshot;
import io.pinback.annotation.content.screenshot.Screenshots;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tells what has changed since a cursor, and waits if nothing has. A call blocks for its first look; the wait itself
 * holds no thread and no connection.
 */
@ApplicationScoped
public class ChangeFeed {
    public static final int LONGEST_WAIT = 50;
    public static final String AFTER = "The cursor of the last answer. Leave it out to get the present cursor at once.";
    public static final String SKIP_OWN = "True to leave out the changes that you made yourself.";

    /**
     * What a caller waits for.
     *
     * @param seconds how long to wait; none by default
     * @param recheckCredential refuses if the caller's token or session has ended during the wait
     * @param most how many changes an answer may have
     */
    public record Request(@Nullable String after, @Nullable Long seconds, Runnable recheckCredential, int most) {
        public Request(@Nullable String after, @Nullable Long seconds, Runnable recheckCredential) {
            this(after, seconds, recheckCredential, Watch.MOST_IN_AN_ANSWER);
        }

        private Duration patience() {
            if (seconds != null && seconds < 0) {
                throw Refusal.invalid("wait must be from 0 to %d seconds.".formatted(LONGEST_WAIT));
            }
            return Duration.ofSeconds(seconds == null ? 0 : Math.min(seconds, LONGEST_WAIT));
        }
    }

    /** The changes that a caller asked for, and may learn of. */
    private record Scope(long projectId, Predicate<Change> covers) {}

    private final Access access;
    private final Screenshots screenshots;
    private final ChangeLog log;
    private final Waiters waiters;

    ChangeFeed(Access access, Screenshots screenshots, ChangeLog log, Waiters waiters) {
        this.access = access;
        this.screenshots = screenshots;
        this.log = log;
        this.waiters = waiters;
    }

    /** The changes to the threads of the caller's project. */
    public Uni<Changes> ofProject(Caller caller, boolean skipOwn, Request request) {
        String self = caller.actorId();
        return follow(
                request,
                () -> inProject(
                        caller,
                        caller.projectId(),
                        change -> change.annotationId() != null && !(skipOwn && self.equals(change.actorId()))));
    }

    /** The changes to the project's threads in source code. */
    public Uni<Changes> ofCode(Caller caller, long projectId, Request request) {
        return follow(request, () -> inProject(caller, projectId, change -> change.screenshotId() == null));
    }

    /** The changes to the versions of the screenshot's page, and to their threads. */
    public Uni<Changes> ofPageOf(Caller caller, long screenshotId, Request request) {
        return follow(
                request,
                () -> QuarkusTransaction.joiningExisting().call(() -> {
                    Screenshot shown = screenshots.find(caller, Permission.READ, screenshotId);
                    Long page = shown.page().id();
                    return new Scope(shown.projectId(), change -> page.equals(change.pageId()));
                }));
    }

    private Scope inProject(Caller caller, long projectId, Predicate<Change> covers) {
        access.require(caller, Permission.READ, projectId);
        return new Scope(projectId, covers);
    }

    private Uni<Changes> follow(Request request, Supplier<Scope> checkAccess) {
        Scope scope = checkAccess.get();
        Duration patience = request.patience();
        String after = request.after();
        if (after == null || after.isBlank()) {
            return Uni.createFrom().item(Changes.noneUpTo(log.head()));
        }
        var watch = new Watch(scope.projectId(), scope.covers(), request.most(), Cursor.positionOf(after));
        Optional<Changes> stored = catchUp(watch);
        if (stored.isPresent() || patience.isZero()) {
            return Uni.createFrom().item(stored.orElseGet(watch::nothingYet));
        }
        return waiters.await(watch, patience)
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .invoke(request.recheckCredential())
                .call(changes -> Uni.createFrom().item(checkAccess));
    }

    private Optional<Changes> catchUp(Watch watch) {
        long start = watch.position();
        long head = log.head();
        Optional<Changes> found = Optional.empty();
        while (found.isEmpty() && watch.position() < head) {
            List<Change> next = log.between(Set.of(watch.projectId()), watch.position(), head, Watch.MOST_IN_AN_ANSWER);
            boolean isLast = next.size() < Watch.MOST_IN_AN_ANSWER;
            found = watch.search(next, isLast ? head : next.get(next.size() - 1).position());
        }
        // A cursor past the head is from before a restore. The pruning mark is read last, as pruning may have just run.
        if (start > head || (start < head && !log.isWholeAfter(start))) {
            throw Cursor.expired();
        }
        return found;
    }
}
