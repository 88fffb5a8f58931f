package io.pinback.digest.intake;

import static java.util.stream.Collectors.toCollection;

import io.pinback.digest.database.Columns;
import io.pinback.digest.domain.EnumCodes;
import io.pinback.digest.intake.Event.Actor;
import io.pinback.digest.intake.Event.Comment;
import io.pinback.digest.intake.Event.Place;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Stores items. Those that can never be mailed are kept too, without their texts, since they decide about others. */
final class ItemRows {

    /** Each row repeats its event's texts, so a poll of large audiences would not fit the heap as one statement. */
    private static final int ROWS_IN_A_STATEMENT = 1000;

    private static final String ADD = """
            insert into item (skip_reason, event_id, subject_type, subject_id, sequence, kind, variant, recipient_id,
                              recipient_version, for_author, mentioned, why, mute_url, thumbnail_url, fix_picture_url,
                              happened_at, actor_id, actor_name, project_id, project_name, project_url, place_id,
                              place_name, place_detail, subject_text, subject_url, body_id, body, body_by, body_by_id,
                              note_id, note, received_at, skipped_at)
            select new.*, :now, case when skip_reason is not null then now() end
            from unnest(:skip, :id::uuid[], :subjectType, :subject, :sequence, :kind, :variant, :recipient, :version,
                        :forAuthor, :mentioned, :why, :mute, :thumbnail, :fixPicture, :time::timestamptz[], :actor,
                        :actorName, :project, :projectName, :projectUrl, :place, :placeName, :placeDetail, :text, :url,
                        :bodyId::bigint[], :body, :by, :byId, :noteId::bigint[], :note)
                 as new (skip_reason)
            on conflict (event_id, recipient_id) do nothing
            returning event_id, recipient_id""";

    private ItemRows() {}

    /** Returns the items that were new, each once. */
    static List<NewItem> add(Handle db, List<NewItem> items, Corrections corrections, Instant now) {
        List<NewItem> added = new ArrayList<>();
        for (int from = 0; from < items.size(); from += ROWS_IN_A_STATEMENT) {
            List<NewItem> some = items.subList(from, Math.min(from + ROWS_IN_A_STATEMENT, items.size()));
            Set<NewItem.Key> inserted = insert(db, some, corrections, now);
            for (NewItem item : some) {
                if (inserted.remove(item.key())) {
                    added.add(item);
                }
            }
        }
        return added;
    }

    private static Set<NewItem.Key> insert(Handle db, List<NewItem> items, Corrections texts, Instant now) {
        return Columns.of(items, db.createQuery(ADD).bind("now", now))
                .with("skip", i -> EnumCodes.ofNullable(i.skip()))
                .with("id", i -> i.change().id())
                .with("subjectType", i -> EnumCodes.of(i.change().subject().type()))
                .withNumbers("subject", i -> i.change().subject().id())
                .withNumbers("sequence", i -> i.change().sequence())
                .with("kind", i -> EnumCodes.of(i.change().kind()))
                .with("variant", i -> EnumCodes.ofNullable(i.change().variant()))
                .with("recipient", i -> i.entry().recipient().id())
                .withNumbers("version", i -> i.entry().recipient().version())
                .withFlags("forAuthor", NewItem::forAuthor)
                .withFlags("mentioned", i -> i.entry().mentioned())
                .with("why", i -> EnumCodes.ofNullable(i.entry().why()))
                .with("mute", i -> i.entry().muteUrl())
                .with("thumbnail", i -> i.entry().thumbnailUrl())
                .with("fixPicture", i -> i.entry().fixPictureUrl())
                .with("time", i -> i.change().time())
                .with("actor", i -> field(i.change().actor(), Actor::id))
                .with("actorName", i -> field(i.change().actor(), Actor::name))
                .withNumbers("project", i -> i.change().project().id())
                .with("projectName", i -> i.change().project().name())
                .with("projectUrl", i -> i.links().project())
                .with("place", i -> field(texts.place(i.change()), Place::id))
                .with("placeName", i -> field(texts.place(i.change()), Place::name))
                .with("placeDetail", i -> field(texts.place(i.change()), Place::detail))
                .with("text", i -> i.skip() == null ? texts.subjectText(i.change()) : null)
                .with("url", i -> i.links().subject())
                .with("bodyId", i -> field(i.change().reply(), Comment::id))
                .with(
                        "body",
                        i -> i.skip() == null
                                ? texts.body(i.change(), i.change().reply())
                                : null)
                .with("by", i -> field(i.change().reply(), Comment::by))
                .with("byId", i -> field(i.change().reply(), Comment::byId))
                .with("noteId", i -> field(i.change().note(), Comment::id))
                .with(
                        "note",
                        i -> i.skip() == null
                                ? texts.body(i.change(), i.change().note())
                                : null)
                .bound()
                .map((row, context) -> new NewItem.Key(row.getObject(1, UUID.class), row.getString(2)))
                .collect(toCollection(HashSet::new));
    }

    private static <T> @Nullable Object field(@Nullable T part, Function<T, ? extends @Nullable Object> field) {
        return part == null ? null : field.apply(part);
    }
}
