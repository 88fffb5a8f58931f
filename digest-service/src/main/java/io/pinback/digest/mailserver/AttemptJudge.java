package io.pinback.digest.mailserver;

import io.pinback.smtp.SendResult;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * Decides what becomes of batches whose attempts are recorded together, and works out the server's state after them.
 *
 * <p>A 5xx that does not name the recipient is blamed on the mail only by evidence. The batch is suspected once the
 * server has accepted other mail between two refusals of it, and fails if it is then refused in the same way once more.
 * That last wait is for a rate limit, which also accepts some mail and refuses some: it gives itself away by accepting
 * a batch that it had refused, and then its reply proves nothing against any batch.
 */
public final class AttemptJudge {

    /**
     * The replica slows down by itself, so the first few throttled attempts only send a batch to the back of the queue.
     */
    private static final int THROTTLES_WITHOUT_WAIT = 2;

    private final RetryPolicy policy;
    private Instant now;
    private FailureRun run;
    private RefusalEvidence evidence;
    private @Nullable Pause pause;

    /** {@code now} must be no earlier than the end of any attempt that is judged. */
    public AttemptJudge(ServerState before, Instant now, RetryPolicy policy) {
        this.policy = policy;
        this.now = now;
        this.run = before.run();
        this.evidence = before.evidence();
        this.pause = before.pause();
    }

    public ServerState state() {
        return new ServerState(run, evidence, pause);
    }

    /** Attempts are given in the order in which they ended, and each gets a moment of its own to keep that order. */
    public Decision judge(Attempt attempt) {
        now = now.plus(1, ChronoUnit.MICROS);
        if (!(attempt.result() instanceof SendResult.Failure failure)) {
            run = run.afterAcceptance(now, policy.retryFor().dividedBy(2));
            evidence = evidence.afterAcceptance(attempt, now);
            pause = null;
            return new Decision.Sent();
        }
        if (failure instanceof SendResult.RecipientRefused) {
            return new Decision.Failed(failure.problem());
        }
        if (failure instanceof SendResult.Refused && failure.problem().step().showsTheMail()) {
            return judgeRefusal(attempt, failure);
        }
        boolean sameForAnyMail = failure instanceof SendResult.LoginRefused
                || !failure.problem().step().showsTheMail();
        noteFailure(attempt, failure, sameForAnyMail && !(failure instanceof SendResult.Throttled));
        boolean mayExpire = !sameForAnyMail || failure instanceof SendResult.Unanswered;
        return retryOrExpire(attempt, failure, mayExpire, attempt.history().refusal());
    }

    private Decision judgeRefusal(Attempt attempt, SendResult.Failure failure) {
        String code = failure.problem().summary();
        BatchRefusal earlier = attempt.history().refusal();
        boolean counts = earlier != null && !wasRetracted(code, earlier);
        BatchRefusal refusal = new BatchRefusal(
                earlier != null && counts ? earlier.at() : now,
                code,
                counts && pause == null && attempt.history().othersAccepted());
        if (refusal.suspected() && refusal.equals(earlier)) {
            return new Decision.Failed(failure.problem());
        }
        evidence = evidence.afterRefusal(now);
        if (!refusal.suspected()) {
            noteFailure(attempt, failure, true);
        }
        return retryOrExpire(attempt, failure, earlier == null || counts, refusal);
    }

    /**
     * Whether the server recently accepted a batch that it had refused with this code, which points to a rate limit.
     */
    private boolean wasRetracted(String code, BatchRefusal earlier) {
        return evidence.retractedAfter(code, earlier.at())
                || evidence.retractedAfter(code, now.minus(policy.backoff().most()));
    }

    private void noteFailure(Attempt attempt, SendResult.Failure failure, boolean mayBeTheAccount) {
        String reply = failure.problem().text();
        run = run.afterFailure(attempt.batch(), mayBeTheAccount, now);
        if (pause != null) {
            pause = pause.afterFailure(attempt.probe(), now, reply, policy.backoff());
        } else if (run.callsForPause()) {
            pause = Pause.begin(now, reply, policy.backoff());
        }
    }

    private Decision retryOrExpire(
            Attempt attempt, SendResult.Failure failure, boolean mayExpire, @Nullable BatchRefusal refusal) {
        BatchHistory history = attempt.history();
        // A quota that lets part of a long queue through each day throttles the rest for days, through no fault of
        // theirs.
        boolean behindOthers = failure instanceof SendResult.Throttled && !history.alone();
        if (mayExpire && !behindOthers && hasExpired(history.failingSince())) {
            return new Decision.Failed(failure.problem());
        }
        int failures = history.attempts() - (failure instanceof SendResult.Throttled ? THROTTLES_WITHOUT_WAIT : 0);
        Duration wait = failures < 0 ? Duration.ZERO : policy.backoff().after(failures);
        return new Decision.Retry(failure.problem(), wait, mayExpire, refusal);
    }

    private boolean hasExpired(@Nullable Instant failingSince) {
        Instant limit = now.minus(policy.retryFor());
        return failingSince != null
                && !failingSince.isAfter(limit)
                && !run.outageEndedAt().isAfter(limit)
                && !run.isOutage()
                && pause == null;
    }
}
