package io.pinback.annotation.notify.audience;

import java.util.Optional;

/**
 * How a member stands to a thread.
 *
 * @param participant has replied, reopened, been mentioned, or chosen to follow
 */
record Involvement(boolean author, boolean participant, boolean watching, boolean muted) {
    /** Why they hear of someone else's activity that does not mention them, if they do. */
    Optional<Reason> reasonToHearOf(Activity activity) {
        if (muted) {
            return Optional.empty();
        }
        if (author && (activity == Activity.COMMENT || activity == Activity.RESOLVED)) {
            return Optional.of(Reason.AUTHOR);
        }
        if (participant && activity != Activity.CREATED) {
            return Optional.of(Reason.PARTICIPANT);
        }
        return watching ? Optional.of(Reason.WATCHING) : Optional.empty();
    }
}
