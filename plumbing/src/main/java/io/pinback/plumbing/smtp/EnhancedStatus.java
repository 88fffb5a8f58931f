package io.pinback.plumbing.smtp;

import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A status code of RFC 3463, such as {@code 5.1.1}. */
public record EnhancedStatus(String code) {

    private static final Pattern LEADING = Pattern.compile("\\s*#?([245]\\.\\d{1,3}\\.\\d{1,3})(?!\\.?\\d)");

    private static final Pattern ANYWHERE = Pattern.compile("(?<![\\w.])[45]\\.\\d{1,3}\\.\\d{1,3}(?!\\.?\\w)");

    /**
     * No such mailbox, no such domain, bad syntax, moved away, a domain that takes no mail. The rest of 5.1.x is not
     * about the recipient, or not clearly: 5.1.0 can be either side, and 5.1.7, 5.1.8 and 5.1.90 are the sender.
     */
    private static final Set<String> NO_SUCH_ADDRESS = Set.of("5.1.1", "5.1.2", "5.1.3", "5.1.6", "5.1.10");

    private static final String MAILBOX_DISABLED = "5.2.1";

    /** Ambiguous, disabled, full, and too small for this mail. */
    private static final Set<String> MAILBOX_TROUBLE = Set.of("5.1.4", MAILBOX_DISABLED, "5.2.2", "5.2.3");

    /** The code with which the text begins, if it does. */
    public static Optional<EnhancedStatus> leading(String text) {
        Matcher found = LEADING.matcher(text);
        return found.lookingAt() ? Optional.of(new EnhancedStatus(found.group(1))) : Optional.empty();
    }

    /** The first code of a failure in the text that says more than 5.0.0 does. Part of a network address is none. */
    public static Optional<EnhancedStatus> within(String text) {
        return ANYWHERE.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(code -> !code.equals("5.0.0"))
                .findFirst()
                .map(EnhancedStatus::new);
    }

    /** Given that the status is about a recipient: whether further mail to them is pointless. */
    public boolean meansDeadAddress() {
        return NO_SUCH_ADDRESS.contains(code) || code.equals(MAILBOX_DISABLED);
    }

    /** Only in answer to the recipient is a mailbox surely theirs: Microsoft's 5.2.2 after DATA means the sender's. */
    boolean namesRecipientAt(Step step) {
        return (step.showsTheMail() && NO_SUCH_ADDRESS.contains(code))
                || (step == Step.RECIPIENT && MAILBOX_TROUBLE.contains(code));
    }
}
