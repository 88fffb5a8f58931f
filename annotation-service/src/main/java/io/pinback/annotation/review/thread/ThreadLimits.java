package io.pinback.annotation.review.thread;

import io.pinback.annotation.platform.error.Refusal;
import java.util.Locale;

/**
 * What keeps a thread from growing without bound. Resolving is never refused: it has to follow a reopening, and those
 * have a limit of their own, so that a thread which is full of replies can still be reopened.
 */
final class ThreadLimits {
    static final int MOST_REPLIES = 1_000;
    static final int MOST_REOPENINGS = 500;

    private ThreadLimits() {}

    static boolean hasRoomForReply(Annotation annotation) {
        return hasFewerThan(MOST_REPLIES, Action.COMMENT, annotation);
    }

    static void requireRoomForReply(Annotation annotation) {
        if (!hasRoomForReply(annotation)) {
            throw Refusal.conflict(String.format(Locale.ROOT, """
                    This thread is full: it has reached the limit of %,d replies. Start a new thread to go on. \
                    This one can still be reopened, or resolved without a reply.""", MOST_REPLIES));
        }
    }

    static void requireRoomForReopening(Annotation annotation) {
        if (!hasFewerThan(MOST_REOPENINGS, Action.REOPENED, annotation)) {
            throw Refusal.conflict("This thread has reached the limit of %d reopenings. Start a new thread to go on."
                    .formatted(MOST_REOPENINGS));
        }
    }

    /** Only a long thread needs the query. The lock on the annotation keeps the count true until the commit. */
    private static boolean hasFewerThan(int most, Action action, Annotation annotation) {
        return annotation.entryCount() < most
                || Entry.count("annotationId = ?1 and action = ?2", annotation.id(), action) < most;
    }
}
