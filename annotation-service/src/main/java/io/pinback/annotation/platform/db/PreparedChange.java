package io.pinback.annotation.platform.db;

import io.quarkus.narayana.jta.QuarkusTransaction;
import java.time.Duration;
import java.util.concurrent.Callable;

/**
 * An operation whose slow part, such as decoding or scanning, is done, and whose writes are still to be made. The split
 * lets a caller open the transaction afterwards, so that the slow part holds no connection.
 *
 * @param timeout how long the transaction may take
 */
public record PreparedChange<T>(Duration timeout, Callable<T> change) {
    private static final Duration USUAL_TIMEOUT = Duration.ofSeconds(60);

    public PreparedChange(Callable<T> change) {
        this(USUAL_TIMEOUT, change);
    }

    /** Makes the changes, in a transaction of their own. */
    public T commit() {
        return QuarkusTransaction.disallowingExisting()
                .timeout(Math.toIntExact(timeout.toSeconds()))
                .call(change);
    }
}
