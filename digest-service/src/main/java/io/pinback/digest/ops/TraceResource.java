package io.pinback.digest.ops;

import static io.pinback.digest.database.Timestamps.instant;
import static io.pinback.digest.database.Timestamps.instantOrNull;

import io.pinback.digest.domain.EnumCodes;
import io.pinback.digest.domain.ItemKind;
import io.pinback.digest.domain.SkipReason;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Answers "why did I not get a mail?" for one annotation. */
@Path("/ops/annotations")
public class TraceResource {

    private static final String AUTHOR = """
            select * from author where id = (select author_id from item where annotation_id = ? limit 1)""";

    record Trace(long annotationId, Author author, List<SeenEvent> events) {}

    record Author(
            String id,
            String name,
            @Nullable String email,
            String cadence,
            String dailyAt,
            String timeZone,
            boolean replies,
            @Nullable Instant dueAt) {}

    record SeenEvent(
            UUID eventId,
            String type,
            long sequence,
            @Nullable String actor,
            Instant time,
            Instant receivedAt,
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
        return jdbi.withHandle(db -> new Trace(
                id,
                db.select(AUTHOR, id)
                        .map((row, context) -> author(row))
                        .findOne()
                        .orElseThrow(() -> OpsError.notFound("No event of annotation " + id + " is on record. "
                                + "Nobody has answered it, the event is still on its way, or it has been pruned.")),
                db.select("select * from item_outcome where annotation_id = ? order by sequence", id)
                        .map((row, context) -> event(row))
                        .list()));
    }

    private static Author author(ResultSet row) throws SQLException {
        return new Author(
                row.getString("id"),
                row.getString("name"),
                row.getString("email"),
                row.getString("cadence"),
                row.getObject("daily_at", LocalTime.class).toString(),
                row.getString("time_zone"),
                row.getBoolean("replies"),
                instantOrNull(row, "due_at"));
    }

    private static SeenEvent event(ResultSet row) throws SQLException {
        String reason = row.getString("reason");
        return new SeenEvent(
                row.getObject("event_id", UUID.class),
                EnumCodes.parse(ItemKind.class, row.getString("kind")).eventType(),
                row.getLong("sequence"),
                row.getString("actor_name"),
                instant(row, "happened_at"),
                instant(row, "received_at"),
                row.getString("state"),
                reason,
                reason == null
                        ? null
                        : EnumCodes.parse(SkipReason.class, reason).explanation(),
                row.getObject("batch_key", UUID.class),
                instantOrNull(row, "notified_at"));
    }
}
