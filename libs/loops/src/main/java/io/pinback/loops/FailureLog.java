package io.pinback.loops;

import java.time.Duration;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Logs a failure that keeps coming back once a minute and not at every try, and says when it is over. */
public final class FailureLog {

    private static final Logger LOG = Logger.getLogger(FailureLog.class);

    private final String work;
    private @Nullable Deadline quietUntil;

    public FailureLog(String work) {
        this.work = work;
    }

    public synchronized void failed(Throwable failure) {
        if (quietUntil == null || quietUntil.passed()) {
            LOG.warnf(failure, "%s failed and keeps trying", work);
            quietUntil = Deadline.in(Duration.ofMinutes(1));
        }
    }

    public synchronized void recovered() {
        if (quietUntil != null) {
            LOG.infof("%s works again", work);
            quietUntil = null;
        }
    }
}
