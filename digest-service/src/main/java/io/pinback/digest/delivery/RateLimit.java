package io.pinback.digest.delivery;

import io.pinback.digest.settings.DigestSettings;
import io.pinback.loops.Deadline;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Jdbi;

/** Keeps all replicas together to the rate limit: each reserves evenly spaced start times from one row in the database. */
@Singleton
class RateLimit {

    private static final String RESERVE = """
            update installation set next_send_slot = greatest(next_send_slot, clock_timestamp()) + :span::interval
            returning (extract(epoch from next_send_slot - :span::interval - clock_timestamp()) * 1e9)::bigint""";

    private final Jdbi jdbi;
    private final int perSecond;

    RateLimit(Jdbi jdbi, DigestSettings settings) {
        this.jdbi = jdbi;
        this.perSecond = settings.maxPerSecond().orElse(0);
    }

    boolean limited() {
        return perSecond > 0;
    }

    /**
     * The sends of a quarter of a second, so that no replica holds claimed batches while waiting long for its slots.
     */
    int mostAtOnce() {
        return limited() ? Math.max(1, perSecond / 4) : Integer.MAX_VALUE;
    }

    /** The moments at which so many sends may start. */
    List<Deadline> reserve(int sends) {
        if (!limited() || sends == 0) {
            return Collections.nCopies(sends, Deadline.in(Duration.ZERO));
        }
        Duration spacing = Duration.ofSeconds(1).dividedBy(perSecond);
        long wait = jdbi.withHandle(db -> db.createQuery(RESERVE)
                .bind("span", spacing.multipliedBy(sends).toString())
                .mapTo(Long.class)
                .one());
        Deadline first = Deadline.in(Duration.ofNanos(wait));
        return IntStream.range(0, sends)
                .mapToObj(i -> first.plus(spacing.multipliedBy(i)))
                .toList();
    }
}
