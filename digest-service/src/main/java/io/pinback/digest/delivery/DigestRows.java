package io.pinback.digest.delivery;

import static io.pinback.digest.database.Timestamps.instant;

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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/** Reads the content of sealed batches. */
public final class DigestRows {

    /** The first release's items have no section, and are resolutions or replies. */
    private static final String READ = """
            select b.key, b.sealed_at, b.window_end, b.mentions, b.resolutions, b.reopenings, b.replies, b.annotations,
                   b.projects, b.first_layout, b.time_zone, b.cadence, b.unsubscribe_url, b.settings_url, i.*
            from batch b,
            lateral (select array_position('{mentions,resolutions,reopenings,replies,annotations}'::text[],
                                           coalesce(section, case kind when 'reply' then 'replies'
                                                                       else 'resolutions' end)) as rank,
                            section, kind, why, mute_url, wont_fix, after_resolution, happened_at, actor_name,
                            project_id, project_name, project_url, place_id, place_name, place_detail, annotation_id,
                            sequence, annotation_text, annotation_url, thumbnail_url, body_id, body, body_by, note_id,
                            note
                     from item where batch_key = b.key
                     order by rank, project_id, annotation_id, sequence limit :most) i
            where b.key = any(:key::uuid[])
            order by rank, project_id, annotation_id, sequence""";

    private DigestRows() {}

    /** By key. An unknown key is left out. */
    public static Map<UUID, Digest> read(Handle db, List<UUID> keys) {
        return Columns.of(keys, db.createQuery(READ).bind("most", Digest.MOST_ENTRIES))
                .with("key", key -> key)
                .bound()
                .reduceResultSet(new HashMap<>(), (digests, row, context) -> {
                    UUID key = row.getObject("key", UUID.class);
                    Digest digest = digests.get(key);
                    if (digest == null) {
                        digest = withoutEntries(key, row);
                        digests.put(key, digest);
                    }
                    digest.entries().add(entry(row));
                    return digests;
                });
    }

    private static Digest withoutEntries(UUID key, ResultSet row) throws SQLException {
        return new Digest(
                key,
                instant(row, "sealed_at"),
                instant(row, "window_end"),
                row.getBoolean("first_layout"),
                new ItemCounts(
                        row.getInt("mentions"),
                        row.getInt("resolutions"),
                        row.getInt("reopenings"),
                        row.getInt("replies"),
                        row.getInt("annotations"),
                        row.getInt("projects")),
                new Digest.Reader(
                        Zones.orUtc(row.getString("time_zone")),
                        EnumCodes.parse(Cadence.class, row.getString("cadence")),
                        row.getString("unsubscribe_url"),
                        row.getString("settings_url")),
                new ArrayList<>());
    }

    private static Digest.Entry entry(ResultSet row) throws SQLException {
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
                row.getString("actor_name"),
                new Digest.Project(
                        row.getLong("project_id"), row.getString("project_name"), row.getString("project_url")),
                new Digest.Place(row.getString("place_id"), row.getString("place_name"), row.getString("place_detail")),
                new Digest.Annotation(
                        row.getLong("annotation_id"),
                        row.getString("annotation_text"),
                        row.getString("annotation_url"),
                        row.getString("thumbnail_url"),
                        row.getString("mute_url")),
                new Digest.Remark(
                        row.getObject("body_id", Long.class), row.getString("body"), row.getString("body_by")),
                new Digest.Remark(
                        row.getObject("note_id", Long.class), row.getString("note"), row.getString("actor_name")));
    }
}
