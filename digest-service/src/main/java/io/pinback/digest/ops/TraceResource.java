package io.pinback.digest.ops;

import static io.pinback.digest.database.Timestamps.instant;
import static io.pinback.digest.database.Timestamps.instantOrNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.pinback.digest.domain.EnumCodes;
import io.pinback.digest.domain.SkipReason;
import io.pinback.digest.kind.Kind;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.transaction.TransactionIsolationLevel;
import org.jspecify.annotations.Nullable;

/** Answers "why did I not get a mail?" for one annotation. */
@Path("/ops/annotations")
public class TraceResource {

    private static final String ITEMS_OF_ANNOTATION =
            "from item_outcome where subject_type = 'annotation' and subject_id = ?";

    private static final String ITEMS = "select * " + ITEMS_OF_ANNOTATION + " order by sequence";

    private static final String PEOPLE = """
            select * from recipient where id = any(array(select recipient_id %s))
            order by lower(name), id""".formatted(ITEMS_OF_ANNOTATION);

    /** The author's list has these even where they were no news to the author, since they explain other items. */
    private static final Set<Kind> ALWAYS_LISTED = Set.of(Kind.REOPEN, Kind.DELETION);

    /**
     * What is on record of one annotation.
     *
     * @param author null while only items of other people are on record
     * @param events the author's
     * @param recipients everyone who has an item, the author first
     */
    record Trace(long annotationId, @Nullable Person author, List<TracedEvent> events, List<Recipient> recipients) {}

    record Recipient(@JsonUnwrapped Person person, List<TracedEvent> events) {}

    private record Row(String recipientId, boolean forAuthor, Kind kind, TracedEvent event) {

        boolean inAuthorsList() {
            return forAuthor
                    && (ALWAYS_LISTED.contains(kind)
                            || !EnumCodes.of(SkipReason.NOT_NEWS).equals(event.reason()));
        }
    }

    record Person(
            String id,
            String name,
            @Nullable String email,
            String cadence,
            String dailyAt,
            String timeZone,
            boolean replies,
            boolean skipSeen,
            @Nullable Instant dueAt) {}

    record TracedEvent(
            UUID eventId,
            String type,
            long sequence,
            @Nullable String actor,
            Instant time,
            Instant receivedAt,
            @Nullable String why,
            String state,
            @Nullable String reason,
            @Nullable String explanation,
            @Nullable UUID batch,
            @Nullable Instant notifiedAt) {}

    private final Jdbi jdbi;

    TraceResource(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    @GET
    @Path("/{id}")
    public Trace trace(long id) {
        return jdbi.inTransaction(
                TransactionIsolationLevel.REPEATABLE_READ,
                db -> trace(
                        id,
                        db.select(PEOPLE, id).map((row, context) -> person(row)).list(),
                        db.select(ITEMS, id).map((row, context) -> row(row)).list()));
    }

    private static Trace trace(long id, List<Person> people, List<Row> rows) {
        if (rows.isEmpty()) {
            throw OpsError.notFound("No event of annotation " + id + " is on record. "
                    + "There is no such annotation, its events are still on their way, or they have been pruned.");
        }
        Set<String> authorId =
                rows.stream().filter(Row::forAuthor).map(Row::recipientId).collect(toSet());
        Map<String, List<TracedEvent>> events =
                rows.stream().collect(groupingBy(Row::recipientId, mapping(Row::event, toList())));
        return new Trace(
                id,
                people.stream()
                        .filter(person -> authorId.contains(person.id()))
                        .findFirst()
                        .orElse(null),
                rows.stream().filter(Row::inAuthorsList).map(Row::event).toList(),
                people.stream()
                        .sorted(Comparator.comparing(person -> !authorId.contains(person.id())))
                        .map(person -> new Recipient(person, events.getOrDefault(person.id(), List.of())))
                        .toList());
    }

    private static Row row(ResultSet row) throws SQLException {
        Kind kind = EnumCodes.parse(Kind.class, row.getString("kind"));
        return new Row(row.getString("recipient_id"), row.getBoolean("for_author"), kind, event(row, kind));
    }

    private static Person person(ResultSet row) throws SQLException {
        return new Person(
                row.getString("id"),
                row.getString("name"),
                row.getString("email"),
                row.getString("cadence"),
                row.getObject("daily_at", LocalTime.class).toString(),
                row.getString("time_zone"),
                row.getBoolean("replies"),
                row.getBoolean("skip_seen"),
                instantOrNull(row, "due_at"));
    }

    private static TracedEvent event(ResultSet row, Kind kind) throws SQLException {
        String reason = row.getString("reason");
        return new TracedEvent(
                row.getObject("event_id", UUID.class),
                kind.eventType(),
                row.getLong("sequence"),
                row.getString("actor_name"),
                instant(row, "happened_at"),
                instant(row, "received_at"),
                row.getString("why"),
                row.getString("state"),
                reason,
                reason == null
                        ? null
                        : EnumCodes.parse(SkipReason.class, reason).explanation(),
                row.getObject("batch_key", UUID.class),
                instantOrNull(row, "notified_at"));
    }
}
