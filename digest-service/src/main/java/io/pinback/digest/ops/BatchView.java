package io.pinback.digest.ops;

import static io.pinback.digest.database.Timestamps.instant;
import static io.pinback.digest.database.Timestamps.instantOrNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import io.pinback.digest.delivery.DigestRows;
import io.pinback.digest.domain.EnumCodes;
import io.pinback.digest.kind.Section;
import io.pinback.digest.mail.ItemCounts;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * A batch as the ops API shows it.
 *
 * @param author the recipient's id
 * @param recipient the address of the last attempt
 * @param itemsBySection a field for each section, such as {@code "replies": 2}
 * @param contents the same in words, such as "1 mention, 2 new replies"
 * @param reason why it was cancelled
 */
record BatchView(
        UUID key,
        String author,
        @Nullable String recipient,
        String state,
        Instant windowEnd,
        Instant sealedAt,
        @JsonAnyGetter Map<String, Integer> itemsBySection,
        String contents,
        int attempts,
        @Nullable Instant nextAttemptAt,
        @Nullable Instant finishedAt,
        @Nullable String lastError,
        @Nullable String reason) {

    static BatchView of(Handle db, ResultSet row) throws SQLException {
        UUID key = row.getObject("key", UUID.class);
        ItemCounts counts = DigestRows.count(db, key);
        String state = row.getString("state");
        String problem = row.getString("problem");
        boolean cancelled = state.equals("cancelled");
        return new BatchView(
                key,
                row.getString("recipient_id"),
                row.getString("recipient"),
                state,
                instant(row, "window_end"),
                instant(row, "sealed_at"),
                itemsBySection(counts),
                contents(counts),
                row.getInt("attempts"),
                state.equals("unsent") ? instant(row, "next_attempt_at") : null,
                instantOrNull(row, "finished_at"),
                cancelled ? null : problem,
                cancelled ? problem : null);
    }

    private static Map<String, Integer> itemsBySection(ItemCounts counts) {
        Map<String, Integer> items = new LinkedHashMap<>();
        for (Section section : Section.values()) {
            items.put(EnumCodes.of(section), counts.in(section));
        }
        return items;
    }

    private static String contents(ItemCounts counts) {
        return Stream.of(Section.values())
                .filter(section -> counts.in(section) > 0)
                .map(section -> section.heading(counts.in(section)))
                .collect(joining(", "));
    }
}
