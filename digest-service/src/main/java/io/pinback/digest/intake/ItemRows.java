package io.pinback.digest.intake;

import io.pinback.digest.database.Columns;
import io.pinback.digest.domain.EnumCodes;
import io.pinback.digest.domain.ItemKind;
import io.pinback.digest.domain.SkipReason;
import io.pinback.digest.intake.Event.Change;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** One item for each change. Those that can never be mailed are kept too, since they decide about the others. */
final class ItemRows {

    private static final String ADD = """
            insert into item (skip_reason, event_id, annotation_id, sequence, kind, author_id, author_version,
                              happened_at, actor_id, actor_name, project_id, project_name, project_url, place_id,
                              place_name, place_detail, annotation_text, annotation_url, thumbnail_url, body, body_by,
                              received_at, skipped_at)
            select new.*, :now, case when skip_reason is not null then now() end
            from unnest(:skip, :id::uuid[], :annotation::bigint[], :sequence::bigint[], :kind, :author,
                        :version::bigint[], :time::timestamptz[], :actor, :actorName, :project::bigint[], :projectName,
                        :projectUrl, :place, :placeName, :placeDetail, :text, :url, :thumbnail, :body, :by)
                 as new (skip_reason)
            on conflict (event_id) do nothing
            returning skip_reason""";

    private ItemRows() {}

    /** Returns one entry for each change that was new: the reason, if it was skipped on arrival. */
    static List<Optional<SkipReason>> add(Handle db, List<Change> changes, Instant now, Instant historyBefore) {
        return Columns.of(changes, db.createQuery(ADD).bind("now", now))
                .with("skip", c -> EnumCodes.ofNullable(skipOnArrival(c, historyBefore)))
                .with("id", Change::id)
                .with("annotation", c -> c.annotation().id())
                .with("sequence", c -> c.annotation().sequence())
                .with("kind", c -> EnumCodes.of(c.kind()))
                .with("author", c -> c.author().id())
                .with("version", c -> c.author().version())
                .with("time", Change::time)
                .with("actor", c -> c.actor() == null ? null : c.actor().id())
                .with("actorName", c -> c.actor() == null ? null : c.actor().name())
                .with("project", c -> c.project().id())
                .with("projectName", c -> c.project().name())
                .with("projectUrl", c -> c.project().url())
                .with("place", c -> c.place() == null ? null : c.place().id())
                .with("placeName", c -> c.place() == null ? null : c.place().name())
                .with("placeDetail", c -> c.place() == null ? null : c.place().detail())
                .with("text", c -> c.annotation().text())
                .with("url", c -> c.annotation().url())
                .with("thumbnail", c -> c.annotation().thumbnailUrl())
                .with("body", c -> c.remark() == null ? null : c.remark().body())
                .with("by", c -> c.remark() == null ? null : c.remark().by())
                .bound()
                .map((row, context) ->
                        Optional.ofNullable(row.getString(1)).map(code -> EnumCodes.parse(SkipReason.class, code)))
                .list();
    }

    /** The rules that need no other event. The rest are applied when the window closes. */
    private static @Nullable SkipReason skipOnArrival(Change change, Instant historyBefore) {
        if (change.time().isBefore(historyBefore)) {
            return SkipReason.HISTORY;
        }
        if (change.kind() == ItemKind.REOPEN || change.kind() == ItemKind.DELETION) {
            return SkipReason.NOT_NEWS;
        }
        if (change.byAuthor()) {
            return SkipReason.OWN_ACTION;
        }
        return change.authorIsMember() ? null : SkipReason.NOT_MEMBER;
    }
}
