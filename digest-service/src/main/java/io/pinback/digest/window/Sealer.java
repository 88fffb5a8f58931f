package io.pinback.digest.window;

import io.pinback.digest.domain.SkipCounters;
import io.pinback.digest.rules.ThreadRows;
import io.pinback.digest.rules.Verdict;
import io.pinback.digest.settings.DigestSettings;
import io.pinback.loops.Loops;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Turns closed windows into batches, a chunk of recipients in each transaction. Every replica takes part. */
@Singleton
class Sealer {

    private static final int RECIPIENTS_IN_A_CHUNK = 250;

    private static final Duration IDLE = Duration.ofMillis(250);

    private final Jdbi jdbi;
    private final DigestSettings settings;
    private final Clock clock;
    private final SkipCounters skips;

    Sealer(Jdbi jdbi, DigestSettings settings, Clock clock, SkipCounters skips) {
        this.jdbi = jdbi;
        this.settings = settings;
        this.clock = clock;
        this.skips = skips;
    }

    void onStart(@Observes StartupEvent start, Loops loops) {
        loops.start("sealing", () -> sealChunk() ? Duration.ZERO : IDLE);
    }

    /** False if nobody was due. */
    boolean sealChunk() {
        List<SealingPlan> plans = jdbi.inTransaction(this::seal);
        for (SealingPlan plan : plans) {
            for (Verdict verdict : plan.verdicts()) {
                if (verdict instanceof Verdict.Skipped skipped) {
                    skips.count(skipped.reason(), 1);
                }
            }
        }
        return !plans.isEmpty();
    }

    private List<SealingPlan> seal(Handle db) {
        Instant now = clock.instant();
        List<DueRecipient> recipients = withinMemory(DueRows.lock(db, now, RECIPIENTS_IN_A_CHUNK, settings.window()));
        if (recipients.isEmpty()) {
            return List.of();
        }
        ThreadRows.Facts<String> pending = ThreadRows.pending(
                db,
                recipients.stream()
                        .filter(recipient -> recipient.unsentFor() == null)
                        .map(DueRecipient::id)
                        .toList());
        List<SealingPlan> plans = recipients.stream()
                .map(recipient -> SealingPlan.of(recipient, pending, now))
                .toList();
        SealedRows.write(db, plans);
        return plans;
    }

    /** Those left out stay due, and come in a later chunk. */
    private static List<DueRecipient> withinMemory(List<DueRecipient> recipients) {
        int taken = 0;
        int items = 0;
        while (taken < recipients.size() && items < ThreadRows.ITEMS_IN_A_CHUNK) {
            items += recipients.get(taken++).pendingItems();
        }
        return recipients.subList(0, taken);
    }
}
