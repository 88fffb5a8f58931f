package io.pinback.annotation.review.thread;

import io.pinback.annotation.platform.error.Refusal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How much of each thread a page shows: its latest entries, and more where the reader has asked for them.
 *
 * @param mostHidden by annotation id, how many of its first entries may be left out. Counting from the start keeps what
 *     is being read in view as replies arrive.
 */
public record ShownEntries(Map<Long, Integer> mostHidden) {
    public static final ShownEntries LATEST = new ShownEntries(Map.of());
    private static final int AT_FIRST = 20;
    private static final Pattern ID_AND_COUNT = Pattern.compile("([0-9]{1,18})-([0-9]{1,9})");

    /** Each value is an annotation's id and a count, as in {@code 12-300}. */
    public static ShownEntries parse(List<String> values) {
        Map<Long, Integer> mostHidden = new HashMap<>();
        for (String value : values) {
            Matcher parts = ID_AND_COUNT.matcher(value);
            if (!parts.matches()) {
                throw Refusal.invalid("hidden must be a thread's id and a count, as in 12-300.");
            }
            mostHidden.put(Long.valueOf(parts.group(1)), Integer.valueOf(parts.group(2)));
        }
        return new ShownEntries(mostHidden);
    }

    int countIn(Annotation annotation) {
        int all = annotation.entryCount();
        return Math.max(AT_FIRST, all - mostHidden.getOrDefault(annotation.id(), all));
    }
}
