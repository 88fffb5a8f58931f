package io.pinback.digest.mailserver;

import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The batch that the next probe of a {@link Pause} sends. */
public record ProbeChoice(UUID batch, Probe probe) {

    /**
     * The batch whose last try is longest ago, and the newest that has had none. No row while any batch is claimed, which
     * keeps all replicas together to one probe at a time.
     */
    private static final String CANDIDATES = """
            select (select key from batch where state = 'unsent' and attempts > 0
                    order by attempted_at nulls first limit 1) as tried,
                   (select key from batch where state = 'unsent' and claim is null and attempts = 0
                    order by next_attempt_at desc limit 1) as untried
            where not exists (select from batch where claim is not null)""";

    /** Empty unless a probe is due. The caller must claim the batch in the same transaction. */
    public static Optional<ProbeChoice> next(Handle db) {
        ServerStateRow server = ServerStateRow.lock(db);
        Pause pause = server.state().pause();
        if (pause == null || !pause.probeIsDue(server.now())) {
            return Optional.empty();
        }
        return db.createQuery(CANDIDATES)
                .map((row, context) ->
                        among(row.getObject("tried", UUID.class), row.getObject("untried", UUID.class), pause))
                .findOne()
                .flatMap(choice -> choice);
    }

    static Optional<ProbeChoice> among(@Nullable UUID tried, @Nullable UUID untried, Pause pause) {
        if (untried == null) {
            return Optional.ofNullable(tried).map(batch -> new ProbeChoice(batch, Probe.LAST_OF_ROUND));
        }
        return Optional.of(
                tried == null || pause.untriedNext()
                        ? new ProbeChoice(untried, Probe.LAST_OF_ROUND)
                        : new ProbeChoice(tried, Probe.FIRST_OF_ROUND));
    }
}
