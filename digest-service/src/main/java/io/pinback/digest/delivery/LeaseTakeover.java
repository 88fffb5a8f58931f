package io.pinback.digest.delivery;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.pinback.digest.settings.DigestSettings;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/**
 * Frees the batches of replicas that have died. Leases also run out while the database is away, with their owners
 * alive and waiting to record sent mail, so nothing is freed until the database has been back for a grace period.
 */
@Singleton
class LeaseTakeover {

    private static final Logger LOG = Logger.getLogger(LeaseTakeover.class);
    private static final Duration SHORTEST_GRACE = Duration.ofSeconds(5);

    /** By the time that was seen and not by now(), in case the database stalls just before this statement. */
    private static final String FREE = """
            update batch set claim = null, lease_until = null, taken_over = true
            where key = any(array(select key from batch where claim is not null and lease_until < :seen
                                  for update skip locked))""";

    private final Jdbi jdbi;
    private final Duration grace;
    private final DatabaseUptime uptime;
    private final Counter takeovers;

    LeaseTakeover(Jdbi jdbi, DigestSettings settings, MeterRegistry meters) {
        this.jdbi = jdbi;
        this.grace = settings.takeoverGrace()
                .orElse(Collections.max(List.of(SHORTEST_GRACE, settings.lease().dividedBy(4))));
        this.uptime = new DatabaseUptime(grace.dividedBy(2));
        this.takeovers = meters.counter("pinback.digest.takeovers");
    }

    /** The step of the takeover loop. */
    Duration freeExpiredLeases() {
        try {
            jdbi.useHandle(this::free);
        } catch (RuntimeException e) {
            uptime.lost();
            throw e;
        }
        return grace.dividedBy(10);
    }

    private void free(Handle db) {
        Instant seen = db.select("select now()").mapTo(Instant.class).one();
        if (uptime.answeredAt(seen).compareTo(grace) < 0) {
            return;
        }
        int freed = db.createUpdate(FREE).bind("seen", seen).execute();
        if (freed > 0) {
            takeovers.increment(freed);
            LOG.warnf("Freed %d batches whose lease had run out", freed);
        }
    }
}
