package io.pinback.system.benchmark;

import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The mail that one measurement brought. */
final class Arrivals {

    private final Set<String> recipients = new HashSet<>();
    private final Set<String> subjects = new HashSet<>();
    private volatile int count;
    private Instant first = Instant.MAX;
    private String firstMail = "";

    synchronized void add(String recipient, String subjectLine, @Nullable CharSequence wholeMail) {
        if (count == 0) {
            first = Instant.now();
            firstMail = String.valueOf(wholeMail);
        }
        recipients.add(recipient);
        subjects.add(subjectLine);
        count = count + 1;
    }

    int count() {
        return count;
    }

    synchronized Instant first() {
        return first;
    }

    /** As it was on the wire, without the closing dot. */
    synchronized String firstMail() {
        return firstMail;
    }

    /** Fails unless each of so many authors got exactly one mail, which counts all of their items. */
    void verify(int authors, int itemsEach) {
        verify(authors, itemsEach + " annotations resolved in Shop");
    }

    /** Fails unless each of so many people got exactly one mail, with that headline. */
    synchronized void verify(int people, String headline) {
        Set<String> expected = Set.of("Subject: [Pinback] " + headline);
        if (count != people || recipients.size() != people || !subjects.equals(expected)) {
            throw new IllegalStateException("Expected one mail each for %s people, and got %s for %s, with %s"
                    .formatted(people, count, recipients.size(), subjects));
        }
    }
}
