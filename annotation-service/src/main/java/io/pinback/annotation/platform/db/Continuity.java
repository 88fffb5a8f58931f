package io.pinback.annotation.platform.db;

import io.pinback.annotation.platform.config.PinbackConfig;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/**
 * Keeps a restored database from reusing ids. Every new connection first runs {@code check_continuity}, which skips
 * ahead after a restore or restart. Running it on a timer as well keeps that skip small.
 */
@ApplicationScoped
public class Continuity {
    /** SQL for what must be added to a stored version, so that it is higher than any that a restore has undone. */
    public static final String SKIPPED = "(select c.skipped from continuity c)";

    private static final Logger LOG = Logger.getLogger(Continuity.class);

    private final PinbackConfig config;
    private final Jdbi jdbi;

    Continuity(PinbackConfig config, Jdbi jdbi) {
        this.config = config;
        this.jdbi = jdbi;
    }

    @Scheduled(every = "30s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void check() {
        try {
            jdbi.useHandle(db -> db.execute("select check_continuity(?)", config.skipIdsAfterRestart()));
        } catch (JdbiException outage) {
            LOG.debug("The next connection will check instead.", outage);
        }
    }
}
