package io.pinback.smtp;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What a refusal says of its recipient, whether it comes as an SMTP reply, in a DSN or from a provider's hook. Its status
 * codes decide, and its words only where providers use one code for different things.
 */
public enum Diagnosis {
    /** There is no such mailbox or domain, or the mailbox is closed. */
    DEAD_ADDRESS,
    /** The mailbox exists, and gets more mail than it takes for now. */
    BUSY_MAILBOX,
    /** The mailbox exists, and is full, ambiguous, or too small for this mail. */
    MAILBOX_TROUBLE,
    /** A passing fault, the route, the sender, the mail itself, or policy. */
    OTHER_CAUSE,
    UNKNOWN;

    private record Rule(Diagnosis diagnosis, Pattern code, Pattern words) {
        Rule(Diagnosis diagnosis, String code, String words) {
            this(diagnosis, Pattern.compile(code), Pattern.compile(words));
        }

        boolean fits(List<String> codes, String text) {
            return codes.stream().anyMatch(code.asMatchPredicate())
                    && words.matcher(text).find();
        }
    }

    private static final String ANY_WORDS = "";

    /** The first that fits counts. A bounce may quote several codes, so those that clear the address come first. */
    private static final List<Rule> RULES = List.of(
            // Gmail's limit for one mailbox, and Microsoft's.
            new Rule(BUSY_MAILBOX, "5\\.2\\.1", "receiving mail|\\brate\\b|too (quickly|fast|many)|limit"),
            new Rule(BUSY_MAILBOX, "5\\.2\\.12[12]", ANY_WORDS),
            new Rule(MAILBOX_TROUBLE, "5\\.1\\.4|5\\.2\\.[23]", ANY_WORDS),
            new Rule(MAILBOX_TROUBLE, "5\\.2\\.1", "quota|\\bfull\\b"),
            // Microsoft's refusal of IPv6, Exchange's content filter, and AOL's of a sender.
            new Rule(OTHER_CAUSE, "5\\.2\\.1", "ipv6|quarantine|spam|will not accept delivery"),
            new Rule(OTHER_CAUSE, "5\\..*", "sender address rejected"),
            new Rule(OTHER_CAUSE, "5\\.4\\.4", "relay|connector"),
            new Rule(OTHER_CAUSE, "4\\.[0-7]\\..*|5\\.1\\.(7|8|90)|5\\.3\\.4|5\\.[67]\\..*", ANY_WORDS),
            // No such mailbox or domain, bad syntax, moved away, a domain that takes no mail, disabled, and no route.
            new Rule(DEAD_ADDRESS, "5\\.1\\.([1236]|10)|5\\.2\\.1|5\\.4\\.(4|310)", ANY_WORDS),
            // How Microsoft 365 and Outlook.com say that there is no such mailbox.
            new Rule(DEAD_ADDRESS, "5\\.4\\.1", "recipient address rejected"),
            new Rule(DEAD_ADDRESS, "5\\.5\\.0", "mailbox unavailable"),
            new Rule(OTHER_CAUSE, "5\\.4\\..*", ANY_WORDS));

    private static final int LONGEST = 2000;

    /** The codes that begin each line of a reply would split a phrase, and an address or link may hold any word. */
    private static final Pattern NOT_WORDS =
            Pattern.compile("(?:\\s++|(?<!\\S)(?:\\d{3}-)?[\\d.]++(?!\\S)|(?<!\\S)\\S*[@/]\\S*)++");

    public static Diagnosis of(String refusal) {
        String text = refusal.substring(0, Math.min(refusal.length(), LONGEST)).toLowerCase(Locale.ROOT);
        List<String> codes =
                EnhancedStatus.allWithin(text).map(EnhancedStatus::code).toList();
        String words = NOT_WORDS.matcher(text).replaceAll(" ");
        return RULES.stream()
                .filter(rule -> rule.fits(codes, words))
                .map(Rule::diagnosis)
                .findFirst()
                .orElse(UNKNOWN);
    }
}
