package io.pinback.smtp;

import java.time.Instant;
import java.util.Map;
import java.util.UUID;

/**
 * A finished mail, but for its sender and recipient.
 *
 * @param id becomes the {@code Message-ID}, at the sender's domain
 * @param subject any text: the transport encodes and folds it
 * @param headers further headers, each of which must be {@linkplain #canCarry fit to send} as it is
 */
public record Message(UUID id, Instant date, String subject, String html, String text, Map<String, String> headers) {

    /** The limit of RFC 5322. */
    private static final int LONGEST_LINE = 998;

    public Message {
        headers.forEach((name, value) -> {
            if (!canCarry(name, value)) {
                throw new IllegalArgumentException("The header " + name + " is not one line of printable ASCII");
            }
        });
    }

    /** An upper bound for its size as sent. Quoted-printable takes up to nine bytes for a character, and breaks lines. */
    long mostBytes() {
        return 10L * (subject.length() + html.length() + text.length()) + (long) LONGEST_LINE * (headers.size() + 10);
    }

    /** Whether the header makes one line of printable ASCII that is not too long. */
    public static boolean canCarry(String name, String value) {
        String line = name + ": " + value;
        return line.length() <= LONGEST_LINE && HeaderText.isPrintable(line);
    }
}
