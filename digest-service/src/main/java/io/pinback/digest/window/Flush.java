package io.pinback.digest.window;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Closes windows ahead of their time. */
@Singleton
public class Flush {

    /** Locks in the order that intake does, and few rows at a time. */
    private static final String CLOSE = """
            with closed as (
                update recipient set flushed_at = :now, due_at = :now
                where id = any(array(select id from recipient
                                     where id > :after and due_at is not null and (:only::text is null or id = :only)
                                     order by id limit 2000 for update))
                returning id)
            select id from closed order by id""";

    private final Jdbi jdbi;
    private final Clock clock;
    private final Sealer sealer;

    Flush(Jdbi jdbi, Clock clock, Sealer sealer) {
        this.jdbi = jdbi;
        this.clock = clock;
        this.sealer = sealer;
    }

    /**
     * Closes the open window of one recipient, or of all, and returns how many there were. Sealing has begun when this
     * returns, and goes on in the background.
     */
    public int closeWindows(@Nullable String recipientId) {
        Instant now = clock.instant();
        int recipients = 0;
        List<String> closed = closeAfter("", recipientId, now);
        while (!closed.isEmpty()) {
            recipients += closed.size();
            closed = closeAfter(closed.get(closed.size() - 1), recipientId, now);
        }
        sealer.sealChunk();
        return recipients;
    }

    private List<String> closeAfter(String after, @Nullable String only, Instant now) {
        return jdbi.withHandle(db -> db.createQuery(CLOSE)
                .bind("after", after)
                .bind("only", only)
                .bind("now", now)
                .mapTo(String.class)
                .list());
    }
}
