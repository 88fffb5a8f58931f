package io.pinback.annotation.review.marker;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.concurrent.ConcurrencyLimit;
import io.pinback.annotation.platform.db.PreparedChange;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Addresses;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import io.pinback.annotation.project.member.Members;
import io.pinback.annotation.review.marker.source.Upload;
import io.pinback.annotation.review.thread.CodeAnnotations;
import io.pinback.annotation.review.thread.Threads;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Brings a source's annotations in step with its files, all at once or not at all. */
@ApplicationScoped
public class MarkerSync {
    private static final Duration TIMEOUT = Duration.ofMinutes(5);
    private static final String REMOVED_NOTE = "The marker was removed from the code.";
    private static final String SPARED_WARNING =
            "This thread holds other people's replies, so only an owner can clear it. It stays open.";
    private static final String FULL_WARNING =
            "This marker's thread has reached its limit of replies, so its @agent-response is the resolution's note.";

    private final ConcurrencyLimit scanners =
            new ConcurrencyLimit(2, "Too many uploads are being scanned. Retry shortly.");
    private final Access access;
    private final Members members;
    private final KnownMarkers known;
    private final CodeAnnotations annotations;

    MarkerSync(Access access, Members members, KnownMarkers known, CodeAnnotations annotations) {
        this.access = access;
        this.members = members;
        this.known = known;
        this.annotations = annotations;
    }

    @Transactional(Transactional.TxType.NEVER)
    public PreparedChange<SyncReport> prepare(Caller caller, Upload upload, SyncOptions options) {
        access.require(caller, Permission.SYNC_MARKERS, caller.projectId());
        String source = options.sourceName();
        SyncOptions.Removal removal = options.removal();
        ScanResult scan = scanners.take(() -> ScanResult.of(upload));
        return new PreparedChange<>(TIMEOUT, () -> {
            var wanted = SyncPlan.of(known.lock(caller.projectId(), source), scan, source, options.isComplete())
                    .mindingOtherBranches(removal);
            // The project may have been archived during the scan.
            access.requireNotArchived(caller.projectId());
            SyncPlan plan = removal == SyncOptions.Removal.CLEARED ? sparingOthersReplies(caller, wanted) : wanted;
            SyncPlan reported = warningOfFullThreads(plan);
            long author = author(caller, options.author(), plan);
            List<Optional<Long>> ids = options.isDryRun()
                    ? plan.present().stream()
                            .map(marker -> marker.known().map(KnownMarker::annotationId))
                            .toList()
                    : carryOut(caller, plan, author, removal);
            return SyncReport.of(reported, options, ids);
        });
    }

    /** A spared marker stays known, so that an owner's sync can still clear it. */
    private SyncPlan sparingOthersReplies(Caller caller, SyncPlan plan) {
        if (access.allows(caller, Permission.DELETE_OTHERS_FEEDBACK, caller.projectId())) {
            return plan;
        }
        Set<Long> spared = annotations.withOthersReplies(
                caller,
                plan.goneWhileOpen().stream().map(KnownMarker::annotationId).toList());
        return plan.sparing(
                marker -> spared.contains(marker.annotationId()) ? Optional.of(SPARED_WARNING) : Optional.empty());
    }

    private SyncPlan warningOfFullThreads(SyncPlan plan) {
        List<PresentMarker> answered = plan.present().stream()
                .filter(marker -> marker.known().isPresent() && marker.answer().isPresent())
                .toList();
        Function<PresentMarker, Long> id =
                marker -> marker.known().orElseThrow().annotationId();
        Set<Long> full = annotations.withFullThreads(answered.stream().map(id).toList());
        return plan.with(answered.stream()
                .filter(marker -> full.contains(id.apply(marker)))
                .flatMap(marker -> marker.warning(FULL_WARNING).stream())
                .toList());
    }

    /** A key still works after its creator has left the project, but new markers then need a named author. */
    private long author(Caller caller, @Nullable String named, SyncPlan plan) {
        if (named == null || named.isBlank()) {
            if (plan.createsAny() && !access.isMember(caller.onBehalfOf(), caller.projectId())) {
                throw Refusal.invalid("author is required, because this key's creator has left the project.");
            }
            return caller.onBehalfOf();
        }
        // The plus of an address arrives as a space unless it was percent-encoded.
        String wanted = Addresses.normalise(named.strip().replace(' ', '+'));
        return members.list(caller, caller.projectId()).stream()
                .filter(member -> wanted.equals(member.email()) || wanted.equals(String.valueOf(member.userId())))
                .findFirst()
                .orElseThrow(
                        () -> Refusal.invalid("author must be the address or user id of a member of this project."))
                .userId();
    }

    private List<Optional<Long>> carryOut(Caller caller, SyncPlan plan, long author, SyncOptions.Removal removal) {
        List<Optional<Long>> ids = new ArrayList<>();
        for (PresentMarker marker : plan.present()) {
            ids.add(Optional.of(keepInStep(caller, marker, author)));
        }
        known.markRemoved(plan.gone());
        known.forget(plan.released());
        for (KnownMarker marker : plan.goneWhileOpen()) {
            switch (removal) {
                case APPLIED -> annotations.resolve(caller, marker.annotationId(), REMOVED_NOTE);
                case CLEARED -> annotations.delete(caller, marker.annotationId());
            }
        }
        return ids;
    }

    private long keepInStep(Caller caller, PresentMarker marker, long author) {
        Fingerprint seen = marker.found().fingerprint();
        String text = marker.found().marker().request().text();
        long id = marker.known()
                .map(before -> follow(caller, before, marker))
                .orElseGet(() -> annotations.create(caller, author, seen.anchor(), text));
        if (marker.hasChanged()) {
            known.remember(id, marker);
        }
        marker.answer()
                .ifPresent(response -> annotations.answer(
                        caller,
                        id,
                        response.text(),
                        response.declines() ? Threads.Outcome.WONT_FIX : Threads.Outcome.FIXED));
        return id;
    }

    /**
     * A thread shows the branch on which its marker last changed. Appearing on a new branch is no change. The text is
     * compared with the marker's previous text, not with the annotation's, which its author may have edited.
     */
    private long follow(Caller caller, KnownMarker before, PresentMarker marker) {
        Fingerprint seen = marker.found().fingerprint();
        if (before.isOn(seen.anchor().source()) || marker.answer().isPresent()) {
            if (!seen.anchor().equals(before.fingerprint().anchor())) {
                annotations.move(caller, before.annotationId(), seen.anchor());
            }
            if (!seen.textHash().equals(before.fingerprint().textHash())) {
                annotations.reword(
                        caller,
                        before.annotationId(),
                        marker.found().marker().request().text());
            }
        }
        return before.annotationId();
    }
}
