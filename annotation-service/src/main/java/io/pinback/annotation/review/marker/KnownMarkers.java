package io.pinback.annotation.review.marker;

import io.pinback.annotation.platform.db.AdvisoryLocks;
import io.pinback.annotation.project.ProjectLocks;
import io.pinback.annotation.review.anchor.Anchor;
import io.pinback.annotation.review.thread.Status;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;

/** The markers that earlier syncs saw. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class KnownMarkers {
    private final Jdbi jdbi;
    private final AdvisoryLocks locks;
    private final ProjectLocks projectLocks;

    KnownMarkers(Jdbi jdbi, AdvisoryLocks locks, ProjectLocks projectLocks) {
        this.jdbi = jdbi;
        this.locks = locks;
        this.projectLocks = projectLocks;
    }

    /**
     * The markers of a source, and those that only other branches of its repository have had. Syncs of one repository
     * take turns, and none of these threads changes between this and the commit.
     */
    List<KnownMarker> lock(long projectId, String source) {
        String repository = Branches.repositoryOf(source);
        projectLocks.share(projectId);
        locks.hold("markers/" + projectId + "/" + repository);
        return jdbi.withHandle(db -> db.createQuery("""
                select a.id, a.text, a.status, m.*, others.*,
                       array(select distinct unnest(response_hashes) from marker where annotation_id = a.id) as responses
                from annotation a
                cross join lateral (
                    select * from marker where annotation_id = a.id and repository = :repository
                    order by source = :source desc, removed, source = a.source desc, source limit 1) m
                cross join lateral (
                    select min(source) filter (where not removed) as held_on, bool_or(removed) as was_removed
                    from marker where annotation_id = a.id and source <> :source) others
                where a.project_id = :project and a.source is not null and not (m.source = :source and m.removed)
                order by m.path, m.line, a.id
                for no key update of a
                """)
                .bind("project", projectId)
                .bind("repository", repository)
                .bind("source", source)
                .map((row, context) -> read(row))
                .list());
    }

    void remember(long annotationId, PresentMarker marker) {
        Fingerprint seen = marker.found().fingerprint();
        jdbi.useHandle(db -> db.createUpdate("""
                insert into marker (annotation_id, source, repository, path, line, convention, kind, scope, excerpt,
                                    excerpt_line, name, text_hash, subject_hash, neighbours_hash, response_hashes,
                                    code_lines, elisions, open_braces)
                values (:id, :source, :repository, :path, :line, :convention, :kind, :scope, :excerpt,
                        :excerptLine, :name, :textHash, :subjectHash, :neighboursHash, :responses,
                        :codeLines, :elisions, :openBraces)
                on conflict (annotation_id, source) do update
                set path = :path, line = :line, convention = :convention, kind = :kind, scope = :scope,
                    excerpt = :excerpt, excerpt_line = :excerptLine, name = :name, text_hash = :textHash,
                    subject_hash = :subjectHash, neighbours_hash = :neighboursHash, response_hashes = :responses,
                    code_lines = :codeLines, elisions = :elisions, open_braces = :openBraces
                """)
                .bind("id", annotationId)
                .bind("repository", Branches.repositoryOf(seen.anchor().source()))
                .bindMethods(seen.anchor())
                .bind("name", seen.name())
                .bind("textHash", seen.textHash())
                .bind("subjectHash", seen.subjectHash())
                .bind("neighboursHash", seen.neighboursHash())
                .bindArray("responses", String.class, marker.responseHashes())
                .bind("codeLines", marker.outline().codeLines())
                .bind("elisions", marker.outline().elisions())
                .bind("openBraces", marker.outline().openBraces())
                .execute());
    }

    void markRemoved(List<KnownMarker> markers) {
        change("update marker set removed = true where annotation_id = any (?) and source = ?", markers);
    }

    void forget(List<KnownMarker> markers) {
        change("delete from marker where annotation_id = any (?) and source = ?", markers);
    }

    /** The markers are all of one source. */
    private void change(String statement, List<KnownMarker> markers) {
        if (!markers.isEmpty()) {
            Object ids = markers.stream().mapToLong(KnownMarker::annotationId).toArray();
            String source = markers.get(0).fingerprint().anchor().source();
            jdbi.useHandle(db -> db.execute(statement, ids, source));
        }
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
        String[] responses = (String[]) row.getArray("responses").getArray();
        var outline = new FileOutline(row.getInt("code_lines"), row.getInt("elisions"), row.getInt("open_braces"));
        return new KnownMarker(
                row.getLong("id"),
                seen,
                row.getString("text"),
                Status.valueOf(row.getString("status")),
                List.of(responses),
                outline,
                new KnownMarker.Elsewhere(
                        Optional.ofNullable(row.getString("held_on")), row.getBoolean("was_removed")));
    }
}
