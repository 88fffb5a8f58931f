package io.pinback.annotation.platform.error;

import jakarta.persistence.EntityNotFoundException;
import jakarta.persistence.OptimisticLockException;
import java.io.IOException;
import java.sql.SQLException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hibernate.UnresolvableObjectException;
import org.hibernate.exception.JDBCConnectionException;
import org.jboss.logging.Logger;

/** Turns whatever went wrong into what the caller is told. */
public final class Failures {
    private static final Logger LOG = Logger.getLogger(Failures.class);

    public static final String NO_ROOM = "The server has no room for temporary files just now. Retry shortly.";

    private static final Pattern FILE_SYSTEM = Pattern.compile(
            "sun\\.nio\\.(fs\\..*|ch\\.\\w*FileDispatcherImpl)|java\\.io\\.(FileOutputStream|RandomAccessFile)");

    private Failures() {}

    public static Refusal explain(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal refusal) {
                return refusal;
            }
            if (cause instanceof EntityNotFoundException || cause instanceof UnresolvableObjectException) {
                return Refusal.notFound("Another request has just deleted this.");
            }
            if (cause instanceof OptimisticLockException || hasState(cause, "23503", "23505")) {
                return Refusal.conflict("Another request changed the same thing at the same moment. Look, then retry.");
            }
            if (cause instanceof SQLException sql && hasState(sql, QuotaRefusal.SQL_STATE)) {
                return QuotaRefusal.of(sql);
            }
            if (isBrokenBody(cause)) {
                return Refusal.invalid("The request's body is malformed, or was cut short. Send it again.");
            }
            if (isDiskFailure(cause)) {
                LOG.error("The disk for temporary files is full or broken", cause);
                return new Refusal(Refusal.Code.UNAVAILABLE, NO_ROOM);
            }
            if (isOutage(cause)) {
                LOG.warnf("The database is unavailable: %s", cause.getMessage());
                return new Refusal(Refusal.Code.UNAVAILABLE, "The database is unavailable or busy. Retry shortly.");
            }
        }
        LOG.error("A request failed unexpectedly", failure);
        return new Refusal(Refusal.Code.INTERNAL_ERROR, "Pinback failed unexpectedly. Its log has the cause.");
    }

    /** The server reports a broken body with the same exception as a broken disk, so only its origin tells them apart. */
    private static boolean isBrokenBody(Throwable cause) {
        return cause instanceof IOException && originOf(cause).startsWith("org.jboss.resteasy.reactive.server.");
    }

    /** A full disk has no exception of its own, and its message is in the system's language. */
    private static boolean isDiskFailure(Throwable cause) {
        return cause instanceof IOException
                && FILE_SYSTEM.matcher(originOf(cause)).matches();
    }

    private static String originOf(Throwable cause) {
        return Stream.of(cause.getStackTrace())
                .findFirst()
                .map(StackTraceElement::getClassName)
                .orElse("");
    }

    /** Lost connections, deadlocks, exhausted resources and shutdowns. The pool's own timeout has no SQL state. */
    private static boolean isOutage(Throwable cause) {
        return cause instanceof JDBCConnectionException
                || (cause instanceof SQLException sql && sql.getSQLState() == null)
                || hasState(cause, "08", "40", "53", "57");
    }

    private static boolean hasState(Throwable cause, String... prefixes) {
        return cause instanceof SQLException sql
                && Stream.of(prefixes).anyMatch(String.valueOf(sql.getSQLState())::startsWith);
    }
}
