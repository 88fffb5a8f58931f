package io.pinback.digest.delivery;

import io.pinback.plumbing.smtp.SendResult;
import io.pinback.plumbing.smtp.Step;

/** What an attempt means for its batch, and the label under which it is counted. */
enum AttemptKind {
    SENT,
    /** The server asks for this recipient or message to be tried later. */
    DEFERRED,
    /** The server will never take this recipient or message. */
    REFUSED,
    /** The connection failed, broke or went silent. */
    UNANSWERED,
    /** The server refuses us, whatever the mail: our login, our sender or our connection. */
    OUTAGE;

    static AttemptKind of(SendResult result) {
        if (!(result instanceof SendResult.Failure failure)) {
            return SENT;
        }
        if (failure instanceof SendResult.Unanswered) {
            return UNANSWERED;
        }
        if (failure instanceof SendResult.RecipientRefused) {
            return REFUSED;
        }
        Step step = failure.problem().step();
        if (failure instanceof SendResult.LoginRefused || !step.showsTheMail()) {
            return OUTAGE;
        }
        if (failure instanceof SendResult.Refused) {
            // Many servers hold back their verdict on the sender until a recipient has been given.
            return step == Step.RECIPIENT ? OUTAGE : REFUSED;
        }
        return DEFERRED;
    }
}
