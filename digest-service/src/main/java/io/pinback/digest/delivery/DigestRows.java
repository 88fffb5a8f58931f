package io.pinback.digest.delivery;

import static io.pinback.digest.database.Timestamps.instant;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import io.pinback.addressmask.AddressMask;
import io.pinback.digest.database.Columns;
import io.pinback.digest.domain.Cadence;
import io.pinback.digest.domain.EnumCodes;
import io.pinback.digest.domain.Why;
import io.pinback.digest.domain.Zones;
import io.pinback.digest.kind.Kind;
import io.pinback.digest.kind.Section;
import io.pinback.digest.kind.Subject;
import io.pinback.digest.kind.Variant;
import io.pinback.digest.mail.Digest;
import io.pinback.digest.mail.ItemCounts;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** Reads the content of sealed batches. */
public final class DigestRows {

    private static final String BATCHES = """
            select key, starts_with(recipient_id, 'guest/') as for_guest, items, sealed_at, window_end, time_zone,
                   cadence, unsubscribe_url, settings_url
            from batch where key = any(:key::uuid[])""";

    private static final String ITEMS = """
            select i.* from unnest(:key::uuid[]) as chosen (key),
            lateral (select batch_key, section, kind, variant, why, mute_url, after_resolution, happened_at, actor_name,
                            project_id, project_name, project_url, place_id, place_name, place_detail, subject_id,
                            sequence, subject_text, subject_url, thumbnail_url, body_id, body, body_by, note_id, note,
                            fix_picture_url
                     from item where batch_key = chosen.key %s) i""";

    /** Nearly every batch is shown whole, and then the database need not sort its wide rows. */
    private static final String ALL_ITEMS = ITEMS.formatted("offset 0");

    /** In the order of {@link #AS_LISTED}. */
    private static final String FIRST_ITEMS = ITEMS.formatted(
            "order by array_position('{%s}'::text[], section), project_id, subject_id, sequence limit %d"
                    .formatted(
                            Stream.of(Section.values()).map(EnumCodes::of).collect(joining(",")), Digest.MOST_ENTRIES));

    private static final String COUNTS = """
            select section, project_id, count(*) as items from item where batch_key = ? group by section, project_id""";

    private static final Comparator<Digest.Entry> AS_LISTED = Comparator.comparing(Digest.Entry::section)
            .thenComparingLong(entry -> entry.project().id())
            .thenComparingLong(entry -> entry.subject().id())
            .thenComparingLong(Digest.Entry::sequence);

    /** A batch's row, and the entries that have been read for it. */
    private record Batch(
            UUID key,
            boolean forGuest,
            boolean isShownWhole,
            Instant sealedAt,
            Instant windowEnd,
            Digest.Recipient recipient,
            List<Digest.Entry> entries) {}

    private DigestRows() {}

    /** By key. An unknown key is left out. */
    public static Map<UUID, Digest> read(Handle db, List<UUID> keys) {
        List<Batch> batches = Columns.of(keys, db.createQuery(BATCHES))
                .with("key", key -> key)
                .bound()
                .map((row, context) -> batch(row))
                .list();
        addEntries(db, ALL_ITEMS, batches.stream().filter(Batch::isShownWhole));
        addEntries(db, FIRST_ITEMS, batches.stream().filter(batch -> !batch.isShownWhole()));
        return batches.stream()
                .filter(batch -> !batch.entries().isEmpty())
                .collect(toMap(Batch::key, batch -> digest(db, batch)));
    }

    /** Counts all of a batch's items, however many they are. */
    public static ItemCounts count(Handle db, UUID key) {
        return new ItemCounts(db.select(COUNTS, key)
                .map((row, context) ->
                        new ItemCounts.Group(section(row), row.getLong("project_id"), row.getInt("items")))
                .list());
    }

    private static Digest digest(Handle db, Batch batch) {
        List<Digest.Entry> entries = batch.entries().stream().sorted(AS_LISTED).toList();
        ItemCounts counts = batch.isShownWhole() ? ItemCounts.of(entries) : count(db, batch.key());
        return new Digest(batch.key(), batch.sealedAt(), batch.windowEnd(), counts, batch.recipient(), entries);
    }

    private static void addEntries(Handle db, String query, Stream<Batch> batches) {
        Map<UUID, Batch> byKey = batches.collect(toMap(Batch::key, batch -> batch));
        if (byKey.isEmpty()) {
            return;
        }
        Columns.of(byKey.keySet(), db.createQuery(query))
                .with("key", key -> key)
                .bound()
                .reduceResultSet(byKey, (all, row, context) -> {
                    Batch batch = Objects.requireNonNull(all.get(row.getObject("batch_key", UUID.class)));
                    batch.entries().add(entry(row, batch.forGuest()));
                    return all;
                });
    }

    private static Batch batch(ResultSet row) throws SQLException {
        return new Batch(
                row.getObject("key", UUID.class),
                row.getBoolean("for_guest"),
                row.getInt("items") <= Digest.MOST_ENTRIES,
                instant(row, "sealed_at"),
                instant(row, "window_end"),
                new Digest.Recipient(
                        Zones.orUtc(row.getString("time_zone")),
                        EnumCodes.parse(Cadence.class, row.getString("cadence")),
                        row.getString("unsubscribe_url"),
                        row.getString("settings_url")),
                new ArrayList<>());
    }

    private static Digest.Entry entry(ResultSet row, boolean forGuest) throws SQLException {
        Kind kind = EnumCodes.parse(Kind.class, row.getString("kind"));
        Section section = section(row);
        String actor = words(row, "actor_name", forGuest);
        return new Digest.Entry(
                section,
                kind,
                EnumCodes.parseNullable(Variant.class, row.getString("variant")),
                new Subject(kind.subjectType(), row.getLong("subject_id")),
                row.getLong("sequence"),
                Objects.requireNonNullElse(
                        section == Section.MENTIONS ? null : EnumCodes.parseNullable(Why.class, row.getString("why")),
                        Why.MENTION),
                row.getBoolean("after_resolution"),
                instant(row, "happened_at"),
                actor,
                new Digest.Project(
                        row.getLong("project_id"), words(row, "project_name", forGuest), row.getString("project_url")),
                new Digest.Place(
                        row.getString("place_id"),
                        words(row, "place_name", forGuest),
                        words(row, "place_detail", forGuest)),
                words(row, "subject_text", forGuest),
                new Digest.Links(
                        row.getString("subject_url"),
                        row.getString("thumbnail_url"),
                        row.getString("fix_picture_url"),
                        row.getString("mute_url")),
                new Digest.Comment(
                        row.getLong("body_id"), words(row, "body", forGuest), words(row, "body_by", forGuest)),
                new Digest.Comment(row.getLong("note_id"), words(row, "note", forGuest), actor));
    }

    private static Section section(ResultSet row) throws SQLException {
        return EnumCodes.parse(Section.class, row.getString("section"));
    }

    /** People's words, in which a guest is shown no address. That is done here, since edits overwrite stored texts. */
    private static String words(ResultSet row, String column, boolean forGuest) throws SQLException {
        String text = row.getString(column);
        return text != null && forGuest ? AddressMask.apply(text) : text;
    }
}
