package io.pinback.annotation.review.approval;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.pinback.annotation.content.deck.Decks;
import io.pinback.annotation.content.screenshot.Screenshot;
import io.pinback.annotation.content.screenshot.Screenshots;
import io.pinback.annotation.content.screenshot.Versions;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.db.AdvisoryLocks;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.project.ProjectLocks;
import io.pinback.annotation.project.access.Permission;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Giving approvals, and ending them when what they approved changes. Both hold one lock, so neither misses the other. */
@ApplicationScoped
@Transactional
public class Approvals {
    private static final String VIEWS =
            "select a.*, p.name as approved_by from approval a join person p on p.id = a.person_id ";

    public record ApprovalRequest(
            @Schema(required = true, description = "From readiness.", examples = "9f2c41d7e0b3") @Nullable
            String hash,

            @Schema(description = "Why it is approved despite its blockers.") @Nullable
            String overrideReason) {}

    public record Approved(
            ApprovalView approval, @JsonUnwrapped Readiness readiness) {}

    private final ReadinessChecks inspections;
    private final AdvisoryLocks locks;
    private final Jdbi jdbi;
    private final Event<ApprovalChange> changes;
    private final ProjectLocks projectLocks;

    Approvals(
            ReadinessChecks inspections,
            AdvisoryLocks locks,
            Jdbi jdbi,
            Event<ApprovalChange> changes,
            ProjectLocks projectLocks) {
        this.inspections = inspections;
        this.locks = locks;
        this.jdbi = jdbi;
        this.changes = changes;
        this.projectLocks = projectLocks;
    }

    public Readiness readiness(Caller caller, Approvable subject) {
        return readiness(subject, inspections.of(caller, Permission.READ, subject));
    }

    /** To approve again what one's approval covers already adds nothing. */
    public Approved approve(Caller caller, Approvable subject, ApprovalRequest wanted) {
        long projectId = inspections.of(caller, Permission.READ, subject).projectId();
        if (!(caller instanceof Caller.User person)) {
            throw Refusal.forbidden("Only a person can approve. Ask a member of the project to.");
        }
        projectLocks.share(projectId);
        lock(subject);
        ReadinessChecks.Inspection now = inspections.of(caller, Permission.APPROVE, subject);
        String reason = Input.optionalText("override_reason", wanted.overrideReason());
        if (!Input.name("hash", wanted.hash()).equals(now.hash())) {
            throw Refusal.conflict("The %s has changed since that hash was given. Look at it again."
                    .formatted(subject.kind().wireName()));
        }
        Readiness readiness = readiness(subject, now);
        List<Obstacle> blockers = readiness.blockers();
        if (reason == null && !blockers.isEmpty()) {
            throw Refusal.conflict("override_reason is needed to approve with blockers. The first of %d: %s"
                    .formatted(blockers.size(), blockers.get(0).message()));
        }
        ApprovalView approval = readiness.approvals().stream()
                .filter(given -> given.personId() == person.personId()
                        && given.covers(now.hash(), blockers)
                        && given.overridden() != blockers.isEmpty())
                .findFirst()
                .orElseGet(() -> add(person, subject, now, blockers, reason));
        return new Approved(approval, readiness(subject, now));
    }

    void deckChanged(@Observes Decks.Changed change) {
        Approvable deck = Approvable.deck(change.deckId());
        endOthersThan(
                deck, () -> inspections.of(change.by(), Permission.READ, deck).hash(), Optional.of(change.by()));
    }

    void imageArrived(@Observes Versions.Changed change) {
        Long snapshotId = Screenshot.<Screenshot>findById(change.screenshotId()).snapshotId();
        if (snapshotId != null) {
            Screenshot.flush();
            endOthersThan(
                    Approvable.snapshot(snapshotId), () -> inspections.hashOfSnapshot(snapshotId), Optional.empty());
        }
    }

    void screenshotsGo(@Observes Screenshots.Deleting deleting) {
        deleting.screenshots().stream()
                .filter(screenshot -> screenshot.snapshotId() != null && screenshot.hasAnImage())
                .map(screenshot -> requireNonNull(screenshot.snapshotId()))
                .distinct()
                .sorted()
                .forEach(id -> endOthersThan(Approvable.snapshot(id), () -> "", Optional.of(deleting.by())));
    }

    /** The hash is worked out only if there is an approval to compare it with. */
    private void endOthersThan(Approvable subject, Supplier<String> currentHash, Optional<Caller> by) {
        lock(subject);
        List<ApprovalView> standing = approvalsOf(subject).stream()
                .filter(approval -> approval.staleAt() == null)
                .toList();
        String hash = standing.isEmpty() ? "" : currentHash.get();
        for (ApprovalView approval : standing) {
            if (!approval.isFor(hash)) {
                jdbi.useHandle(db -> db.execute("update approval set stale_at = now() where id = ?", approval.id()));
                changes.fire(ApprovalChange.stale(view(approval.id()), by));
            }
        }
    }

    private ApprovalView add(
            Caller.User person,
            Approvable subject,
            ReadinessChecks.Inspection now,
            List<Obstacle> blockers,
            @Nullable String reason) {
        ApprovalView approval = view(jdbi.withHandle(db -> db.createQuery("""
                insert into approval (project_id, %s, title, person_id, hash, overridden, override_reason, overridden_threads)
                values (:project, :subject, :title, :person, :hash, :overridden, :reason, :threads) returning id
                """.formatted(subject.column()))
                .bind("project", now.projectId())
                .bind("subject", subject.id())
                .bind("title", now.title())
                .bind("person", person.personId())
                .bind("hash", now.hash())
                .bind("overridden", !blockers.isEmpty())
                .bind("reason", reason)
                .bindArray(
                        "threads",
                        Long.class,
                        blockers.stream()
                                .map(Obstacle::annotationId)
                                .filter(Objects::nonNull)
                                .toList())
                .mapTo(Long.class)
                .one()));
        changes.fire(ApprovalChange.given(approval, person));
        return approval;
    }

    private Readiness readiness(Approvable subject, ReadinessChecks.Inspection now) {
        return Readiness.of(now.hash(), now.obstacles(), approvalsOf(subject));
    }

    private List<ApprovalView> approvalsOf(Approvable subject) {
        return jdbi.withHandle(
                db -> db.select(VIEWS + "where a." + subject.column() + " = ? order by a.id desc", subject.id())
                        .mapTo(ApprovalView.class)
                        .list());
    }

    /** For an operation that has checked access itself. */
    public ApprovalView view(long id) {
        return jdbi.withHandle(db -> db.select(VIEWS + "where a.id = ?", id)
                        .mapTo(ApprovalView.class)
                        .findOne())
                .orElseThrow(() -> Refusal.notFound("approval", id));
    }

    private void lock(Approvable subject) {
        locks.hold("approvals of " + subject.path());
    }
}
