package io.pinback.digest.delivery;

import io.pinback.smtp.SendResult;

/** The label under which an attempt is counted. */
enum AttemptKind {
    SENT,
    /** A 4xx to this recipient or message. */
    DEFERRED,
    /** A 5xx to this recipient or message. */
    REFUSED,
    /** The server asks for fewer connections or a lower rate. */
    THROTTLED,
    /** The connection failed, broke or went silent. */
    UNANSWERED,
    /** The server refuses our connection, our login or our sender, before it has seen the mail. */
    OUTAGE;

    static AttemptKind of(SendResult result) {
        if (!(result instanceof SendResult.Failure failure)) {
            return SENT;
        }
        if (failure instanceof SendResult.Unanswered) {
            return UNANSWERED;
        }
        if (failure instanceof SendResult.Throttled) {
            return THROTTLED;
        }
        if (failure instanceof SendResult.LoginRefused
                || !failure.problem().step().showsTheMail()) {
            return OUTAGE;
        }
        return failure instanceof SendResult.Deferred ? DEFERRED : REFUSED;
    }
}
