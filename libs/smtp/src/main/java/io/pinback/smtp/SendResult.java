package io.pinback.smtp;

/** What came of one attempt. It is decided by the step of the dialogue, the reply's code and its {@link Diagnosis}. */
public sealed interface SendResult {

    /** The server has taken the mail. */
    record Accepted() implements SendResult {}

    /** The server certainly does not have the mail, unless an {@link Unanswered} says that it may. */
    sealed interface Failure extends SendResult {
        Problem problem();
    }

    /**
     * A lasting refusal that clearly names the recipient.
     *
     * @param addressIsDead whether there is no such mailbox, as against one that is full
     */
    record RecipientRefused(Problem problem, boolean addressIsDead) implements Failure {}

    /** Any other 5xx, at any step. The reply alone does not tell whether this mail or our account is the cause. */
    record Refused(Problem problem) implements Failure {}

    /** The server asks for fewer connections or a lower rate. */
    record Throttled(Problem problem) implements Failure {}

    /** Any other 4xx, at any step, or a mailbox that gets too much mail for now. */
    record Deferred(Problem problem) implements Failure {}

    /** Our login or TLS was refused, or could not be attempted. It would be the same for any mail. */
    record LoginRefused(Problem problem) implements Failure {}

    /**
     * The connection failed, broke or went silent.
     *
     * @param serverMayHaveMail false only if the end of the message was certainly never written
     */
    record Unanswered(Problem problem, boolean serverMayHaveMail) implements Failure {}
}
