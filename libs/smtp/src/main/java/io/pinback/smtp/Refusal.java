package io.pinback.smtp;

import java.util.Optional;
import java.util.Set;

/**
 * A 4xx or 5xx reply, and what it means.
 *
 * @param reply all its lines, each with the code in front
 */
record Refusal(Step step, int code, String reply) {

    private static final Set<Integer> LOGIN_CODES = Set.of(530, 534, 535, 538);

    SendResult.Failure meaning() {
        String codes = code + status().map(known -> " " + known.code()).orElse("");
        Problem problem = new Problem(step, step.failure() + ": " + reply, step.failure() + ": " + codes);
        if (throttles()) {
            return new SendResult.Throttled(problem);
        }
        if (step == Step.START_TLS) {
            return new SendResult.LoginRefused(problem);
        }
        if (!isPermanent()) {
            return new SendResult.Deferred(problem);
        }
        if (step == Step.LOGIN || LOGIN_CODES.contains(code)) {
            return new SendResult.LoginRefused(problem);
        }
        return switch (isAboutTheRecipient() ? Diagnosis.of(reply) : Diagnosis.UNKNOWN) {
            case DEAD_ADDRESS -> new SendResult.RecipientRefused(problem, true);
            case MAILBOX_TROUBLE -> new SendResult.RecipientRefused(problem, false);
            case BUSY_MAILBOX -> new SendResult.Deferred(problem);
            case OTHER_CAUSE, UNKNOWN -> new SendResult.Refused(problem);
        };
    }

    /** After the recipient's step, only a 5.1.x code counts: Microsoft's 5.2.2 after DATA means the sender's mailbox. */
    private boolean isAboutTheRecipient() {
        return step == Step.RECIPIENT
                || (step.showsTheMail()
                        && status().filter(known -> known.code().startsWith("5.1."))
                                .isPresent());
    }

    boolean isPermanent() {
        return code >= 500;
    }

    /** To STARTTLS, 454 means that TLS is not available. With 4.7.12, 432 asks for a new password. */
    private boolean throttles() {
        return switch (code) {
            case 421 -> true;
            case 454 -> step != Step.START_TLS;
            case 432 -> !status().equals(Optional.of(new EnhancedStatus("4.7.12")));
            default -> false;
        };
    }

    private Optional<EnhancedStatus> status() {
        return EnhancedStatus.leading(reply.substring(Math.min(reply.length(), "550 ".length())));
    }
}
