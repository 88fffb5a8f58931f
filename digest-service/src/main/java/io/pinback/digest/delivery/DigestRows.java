package io.pinback.digest.delivery;

import static io.pinback.digest.database.Timestamps.instant;
import static java.util.stream.Collectors.toMap;

import io.pinback.addressmask.AddressMask;
import io.pinback.digest.database.Columns;
import io.pinback.digest.domain.Cadence;
import io.pinback.digest.domain.EnumCodes;
import io.pinback.digest.domain.ItemCounts;
import io.pinback.digest.domain.ItemKind;
import io.pinback.digest.domain.Section;
import io.pinback.digest.domain.Why;
import io.pinback.digest.domain.Zones;
import io.pinback.digest.mail.Digest;
import java.sql.ResultSet;
import java.sql.SQLException;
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
            select starts_with(author_id, 'guest/') as for_guest, key, sealed_at, window_end, mentions, resolutions,
                   reopenings, replies, annotations, approvals, projects, first_layout, as_typed, time_zone, cadence,
                   unsubscribe_url, settings_url
            from batch where key = any(:key::uuid[])""";

    private static final String ITEMS = """
            select i.* from unnest(:key::uuid[]) as chosen (key),
            lateral (select batch_key, section, kind, why, mute_url, wont_fix, after_resolution, happened_at, actor_name,
                            project_id, project_name, project_url, place_id, place_name, place_detail, annotation_id,
                            sequence, annotation_text, annotation_url, thumbnail_url, body_id, body, body_by, note_id,
                            note, fix_picture_url
                     from item where batch_key = chosen.key %s) i""";

    /** Nearly every batch is shown whole, and then the database need not sort its wide rows. */
    private static final String ALL_ITEMS = ITEMS.formatted("offset 0");

    /** In the order of {@link #AS_LISTED}. The first release's items have no section, and are resolutions or replies. */
    private static final String FIRST_ITEMS = ITEMS.formatted("""
            order by array_position('{mentions,resolutions,reopenings,replies,annotations,approvals}'::text[],
                                    coalesce(section, case kind when 'reply' then 'replies' else 'resolutions' end)),
                     project_id, annotation_id, sequence
            limit %d""".formatted(Digest.MOST_ENTRIES));

    private static final Comparator<Digest.Entry> AS_LISTED = Comparator.comparing(Digest.Entry::section)
            .thenComparingLong(entry -> entry.project().id())
            .thenComparingLong(entry -> entry.annotation().id())
            .thenComparingLong(Digest.Entry::sequence);

    private record Batch(Digest digest, boolean forGuest) {
        boolean isShownWhole() {
            return digest.counts().items() <= Digest.MOST_ENTRIES;
        }
    }

    private DigestRows() {}

    /** By key. An unknown key is left out. */
    public static Map<UUID, Digest> read(Handle db, List<UUID> keys) {
        List<Batch> batches = Columns.of(keys, db.createQuery(BATCHES))
                .with("key", key -> key)
                .bound()
                .map((row, context) -> new Batch(withoutEntries(row), row.getBoolean("for_guest")))
                .list();
        addEntries(db, ALL_ITEMS, batches.stream().filter(Batch::isShownWhole));
        addEntries(db, FIRST_ITEMS, batches.stream().filter(batch -> !batch.isShownWhole()));
        batches.forEach(batch -> batch.digest().entries().sort(AS_LISTED));
        return batches.stream()
                .map(Batch::digest)
                .filter(digest -> !digest.entries().isEmpty())
                .collect(toMap(Digest::key, digest -> digest));
    }

    private static void addEntries(Handle db, String query, Stream<Batch> batches) {
        Map<UUID, Batch> byKey = batches.collect(toMap(batch -> batch.digest().key(), batch -> batch));
        if (byKey.isEmpty()) {
            return;
        }
        Columns.of(byKey.keySet(), db.createQuery(query))
                .with("key", key -> key)
                .bound()
                .reduceResultSet(byKey, (all, row, context) -> {
                    Batch batch = Objects.requireNonNull(all.get(row.getObject("batch_key", UUID.class)));
                    batch.digest().entries().add(entry(row, batch.forGuest()));
                    return all;
                });
    }

    private static Digest withoutEntries(ResultSet row) throws SQLException {
        return new Digest(
                row.getObject("key", UUID.class),
                instant(row, "sealed_at"),
                instant(row, "window_end"),
                row.getBoolean("first_layout"),
                row.getBoolean("as_typed"),
                new ItemCounts(
                        row.getInt("mentions"),
                        row.getInt("resolutions"),
                        row.getInt("reopenings"),
                        row.getInt("replies"),
                        row.getInt("annotations"),
                        row.getInt("approvals"),
                        row.getInt("projects")),
                new Digest.Reader(
                        Zones.orUtc(row.getString("time_zone")),
                        EnumCodes.parse(Cadence.class, row.getString("cadence")),
                        row.getString("unsubscribe_url"),
                        row.getString("settings_url")),
                new ArrayList<>());
    }

    private static Digest.Entry entry(ResultSet row, boolean forGuest) throws SQLException {
        ItemKind kind = EnumCodes.parse(ItemKind.class, row.getString("kind"));
        Section section = Objects.requireNonNullElse(
                EnumCodes.parseNullable(Section.class, row.getString("section")), Section.of(kind));
        return new Digest.Entry(
                section,
                kind,
                row.getLong("sequence"),
                Objects.requireNonNullElse(
                        section == Section.MENTIONS ? null : EnumCodes.parseNullable(Why.class, row.getString("why")),
                        Why.MENTION),
                row.getBoolean("wont_fix"),
                row.getBoolean("after_resolution"),
                instant(row, "happened_at"),
                words(row, "actor_name", forGuest),
                new Digest.Project(
                        row.getLong("project_id"), words(row, "project_name", forGuest), row.getString("project_url")),
                new Digest.Place(
                        row.getString("place_id"),
                        words(row, "place_name", forGuest),
                        words(row, "place_detail", forGuest)),
                new Digest.Annotation(
                        row.getLong("annotation_id"),
                        words(row, "annotation_text", forGuest),
                        row.getString("annotation_url"),
                        row.getString("thumbnail_url"),
                        row.getString("fix_picture_url"),
                        row.getString("mute_url")),
                new Digest.Remark(
                        row.getObject("body_id", Long.class),
                        words(row, "body", forGuest),
                        words(row, "body_by", forGuest)),
                new Digest.Remark(
                        row.getObject("note_id", Long.class),
                        words(row, "note", forGuest),
                        words(row, "actor_name", forGuest)));
    }

    /** People's words, in which a guest is shown no address. That is done here, since edits overwrite stored texts. */
    private static String words(ResultSet row, String column, boolean forGuest) throws SQLException {
        String text = row.getString(column);
        return text != null && forGuest ? AddressMask.apply(text) : text;
    }
}
