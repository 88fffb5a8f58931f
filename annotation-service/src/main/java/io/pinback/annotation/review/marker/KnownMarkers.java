package io.pinback.annotation.review.marker;

import io.pinback.annotation.platform.db.AdvisoryLocks;
import io.pinback.annotation.review.anchor.Anchor;
import io.pinback.annotation.review.thread.Status;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.jdbi.v3.core.Jdbi;

/** The markers that earlier syncs saw. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class KnownMarkers {
    private final Jdbi jdbi;
    private final AdvisoryLocks locks;

    KnownMarkers(Jdbi jdbi, AdvisoryLocks locks) {
        this.jdbi = jdbi;
        this.locks = locks;
    }

    /** Syncs of one source take turns, and no thread of it changes between this and the commit. */
    List<KnownMarker> lock(long projectId, String source) {
        locks.hold("markers/" + projectId + "/" + source);
        return jdbi.withHandle(db -> db.select("""
                select a.id, a.text, a.status, a.source, a.path, a.line, a.convention, a.kind, a.scope,
                       a.excerpt, a.excerpt_line, m.*
                from annotation a join marker m on m.annotation_id = a.id
                where a.project_id = ? and a.source = ?
                order by a.path, a.line, a.id
                for no key update of a
                """, projectId, source)
                .map((row, context) -> read(row))
                .list());
    }

    void remember(long annotationId, Fingerprint seen, List<String> responseHashes) {
        jdbi.useHandle(db -> db.execute(
                """
                insert into marker (annotation_id, name, text_hash, subject_hash, neighbours_hash, response_hashes)
                values (?, ?, ?, ?, ?, ?)
                on conflict (annotation_id) do update
                set name = excluded.name, text_hash = excluded.text_hash, subject_hash = excluded.subject_hash,
                    neighbours_hash = excluded.neighbours_hash, response_hashes = excluded.response_hashes
                """,
                annotationId,
                seen.name(),
                seen.textHash(),
                seen.subjectHash(),
                seen.neighboursHash(),
                responseHashes.toArray(String[]::new)));
    }

    void forget(List<KnownMarker> markers) {
        Object ids = markers.stream().mapToLong(KnownMarker::annotationId).toArray();
        jdbi.useHandle(db -> db.execute("delete from marker where annotation_id = any (?)", ids));
    }

    private static KnownMarker read(ResultSet row) throws SQLException {
        var anchor = new Anchor.InCode(
                row.getString("source"),
                row.getString("path"),
                row.getInt("line"),
                row.getString("convention"),
                row.getString("kind"),
                row.getString("scope"),
                row.getString("excerpt"),
                row.getInt("excerpt_line"));
        var seen = new Fingerprint(
                anchor,
                row.getString("name"),
                row.getString("text_hash"),
                row.getString("subject_hash"),
                row.getString("neighbours_hash"));
        String[] responses = (String[]) row.getArray("response_hashes").getArray();
        return new KnownMarker(
                row.getLong("id"),
                seen,
                row.getString("text"),
                Status.valueOf(row.getString("status")),
                List.of(responses));
    }
}
