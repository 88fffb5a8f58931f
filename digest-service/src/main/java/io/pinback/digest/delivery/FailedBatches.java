package io.pinback.digest.delivery;

import io.pinback.digest.suppression.SuppressionRows;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Puts failed batches back in the queue, under the keys that they had. */
@Singleton
public class FailedBatches {

    public enum Result {
        QUEUED,
        NOT_FOUND,
        NOT_FAILED,
        /** Only a bulk retry gives a recipient more than one batch awaiting delivery. */
        RECIPIENT_HAS_UNSENT
    }

    /** Sealing holds the recipient's lock while it makes a batch, so with it the count of unsent ones stands still. */
    private static final String LOCK = """
            select b.state from batch b join recipient r on r.id = b.recipient_id where b.key = ? for update""";

    private static final String QUEUE = """
            update batch
            set state = 'unsent', next_attempt_at = now(), failing_since = null, finished_at = null
            where key = ? and not exists (select from batch other
                                          where other.recipient_id = batch.recipient_id and other.state = 'unsent')""";

    /** The batch's address, if it is still the recipient's, and only the SMTP server's refusal blocks it. */
    private static final String REFUSED_ADDRESS = """
            select b.recipient from batch b join recipient r on r.id = b.recipient_id and r.email = b.recipient
            where b.key = ? and exists (select from suppression where address = lower(b.recipient) and source = 'smtp')""";

    /** In steps, each of which commits by itself. A batch that fails again meanwhile is past {@code :until}. */
    private static final String QUEUE_MANY = """
            update batch
            set state = 'unsent', next_attempt_at = now(), failing_since = null, finished_at = null,
                retried_in_bulk = true
            where key = any(array(select key from batch
                                  where state = 'failed' and finished_at between :since and :until
                                  limit 2000 for update))""";

    private final Jdbi jdbi;

    FailedBatches(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** To retry one batch is to ask for its address to be tried again, so a block from SMTP time is lifted. */
    public Result retry(UUID key) {
        return jdbi.inTransaction(db -> retry(db, key));
    }

    /** Queues every batch that failed at or after that moment, even beside an unsent one, and returns their number. */
    public long retryAll(Instant since) {
        return jdbi.withHandle(db -> {
            Instant until = db.select("select now()").mapTo(Instant.class).one();
            long retried = 0;
            int step;
            do {
                step = db.createUpdate(QUEUE_MANY)
                        .bind("since", since)
                        .bind("until", until)
                        .execute();
                retried += step;
            } while (step > 0);
            return retried;
        });
    }

    private static Result retry(Handle db, UUID key) {
        Optional<String> state = db.select(LOCK, key).mapTo(String.class).findOne();
        if (state.isEmpty()) {
            return Result.NOT_FOUND;
        }
        if (!state.get().equals("failed")) {
            return Result.NOT_FAILED;
        }
        if (db.execute(QUEUE, key) == 0) {
            return Result.RECIPIENT_HAS_UNSENT;
        }
        db.select(REFUSED_ADDRESS, key)
                .mapTo(String.class)
                .findOne()
                .ifPresent(address -> SuppressionRows.lift(db, address));
        return Result.QUEUED;
    }
}
