package io.pinback.digest.delivery;

import io.pinback.digest.database.Columns;
import io.pinback.digest.domain.EnumCodes;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/** What the end of a claim writes to batches. */
final class OutcomeRows {

    private static final String WRITE = """
            update batch
            set claim = null, lease_until = null, state = new.state,
                attempts = attempts + new.attempted::int,
                unaccepted_attempts = unaccepted_attempts + (new.attempted and not new.may_be_accepted)::int,
                attempted_at = case when new.attempted then now() else attempted_at end,
                recipient = case when new.attempted then new.recipient else batch.recipient end,
                problem = case when new.state <> 'sent' then coalesce(new.problem, batch.problem) end,
                failing_since = case when new.failing then coalesce(failing_since, now())
                                     when not new.attempted then failing_since end,
                refused_at = new.refused_at, refused_code = new.refused_code, suspected = new.suspected,
                next_attempt_at = coalesce(now() + new.retry_in, next_attempt_at),
                finished_at = case when new.state <> 'unsent' then now() end
            from unnest(:key::uuid[], :token::uuid[], :state, :attempted::boolean[], :mayBeAccepted::boolean[],
                        :failing::boolean[], :retryIn::interval[], :recipient, :problem, :refusedAt::timestamptz[],
                        :refusedCode, :suspected::boolean[])
                 as new (key, token, state, attempted, may_be_accepted, failing, retry_in, recipient, problem,
                         refused_at, refused_code, suspected)
            where batch.key = new.key and batch.claim = new.token
            returning batch.key""";

    /** A batch that is suspected of being at fault keeps its delay, since the server may still accept it later. */
    private static final String END_WAITS = """
            update batch set next_attempt_at = sealed_at
            where key = any(array(select key from batch
                                  where state = 'unsent' and attempts > 0 and claim is null and not suspected
                                    and next_attempt_at > sealed_at
                                  for update skip locked))""";

    private OutcomeRows() {}

    /** Returns the keys of the batches that were still under their claims. The others are left as they are. */
    static Set<UUID> write(Handle db, List<Outcome> outcomes) {
        return Columns.of(outcomes, db.createQuery(WRITE))
                .with("key", outcome -> outcome.claim().key())
                .with("token", outcome -> outcome.claim().token())
                .with("state", outcome -> EnumCodes.of(outcome.state()))
                .with("attempted", Outcome::attempted)
                .with("mayBeAccepted", Outcome::mayBeAccepted)
                .with("failing", Outcome::failing)
                .with("retryIn", Outcome::retryIn)
                .with("recipient", outcome -> outcome.claim().recipient())
                .with("problem", Outcome::problem)
                .with(
                        "refusedAt",
                        outcome -> outcome.refusal() == null
                                ? null
                                : outcome.refusal().at())
                .with(
                        "refusedCode",
                        outcome -> outcome.refusal() == null
                                ? null
                                : outcome.refusal().code())
                .with(
                        "suspected",
                        outcome ->
                                outcome.refusal() != null && outcome.refusal().suspected())
                .bound()
                .map((row, context) -> row.getObject(1, UUID.class))
                .set();
    }

    /** Ends the retry delays of failed batches, and restores their original order in the queue. */
    static void endWaits(Handle db) {
        db.execute(END_WAITS);
    }
}
