package io.pinback.annotation.platform.db;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jdbi.v3.core.Jdbi;

/** Locks by name that all replicas share, for what has no row to lock. */
@ApplicationScoped
public class AdvisoryLocks {
    private final Jdbi jdbi;

    AdvisoryLocks(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** Waits for the lock, and holds it until the transaction ends. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void hold(String name) {
        jdbi.useHandle(db -> db.execute("select pg_advisory_xact_lock(hashtextextended(?, 0))", name));
    }

    /** Takes shared locks, in the order given. They wait only for {@link #hold}, and not for each other. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void share(String... names) {
        jdbi.useHandle(db -> db.createUpdate(
                        "select pg_advisory_xact_lock_shared(hashtextextended(name, 0)) from unnest(:names) name")
                .bindArray("names", String.class, List.of(names))
                .execute());
    }
}
