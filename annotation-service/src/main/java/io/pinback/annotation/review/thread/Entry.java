package io.pinback.annotation.review.thread;

import io.pinback.annotation.platform.db.StoredEntity;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.json.Json;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One step in a thread: a reply, a resolution with its note, or a reopening with its reason. */
@Entity
class Entry extends StoredEntity {
    private static final String WITH_AUTHOR = """
            from Entry e left join fetch e.author.person left join fetch e.author.agentKey left join fetch e.author.guest
            """;

    record Images(List<CommentView.Attached> all) {}

    private long annotationId;

    @Embedded
    private Actor author;

    @Enumerated(EnumType.STRING)
    private Action action;

    private @Nullable String body;

    @Enumerated(EnumType.STRING)
    private Threads.@Nullable Outcome outcome;

    /** {@link Images}, as JSON. */
    private @Nullable String images;

    private Instant createdAt = now();

    protected Entry() {}

    Entry(long annotationId, Actor author, Action action, @Nullable String body, Threads.@Nullable Outcome outcome) {
        this.annotationId = annotationId;
        this.author = author;
        this.action = action;
        this.body = body;
        this.outcome = outcome;
    }

    /** The annotations' entries, oldest first. */
    static List<Entry> of(List<Long> annotationIds) {
        return list(WITH_AUTHOR + "where e.annotationId in ?1 order by e.id", annotationIds);
    }

    /** Oldest first. */
    static List<Entry> of(Annotation annotation, EntryRange range) {
        return Entry.<Entry>find(
                        WITH_AUTHOR + "where e.annotationId = ?1 and e.id < ?2 order by e.id desc",
                        annotation.id(),
                        range.before())
                .range(0, range.last() - 1)
                .list()
                .stream()
                .sorted(Comparator.comparingLong(Entry::id))
                .toList();
    }

    static List<Entry> newestFirst(Annotation annotation) {
        return list(WITH_AUTHOR + "where e.annotationId = ?1 order by e.id desc", annotation.id());
    }

    Actor author() {
        return author;
    }

    Action action() {
        return action;
    }

    @Nullable
    String body() {
        return body;
    }

    void edit(@Nullable String newBody) {
        body = Input.text("body", newBody);
    }

    void show(List<CommentView.Attached> attached) {
        images = Json.write(new Images(attached));
    }

    boolean isAnswer() {
        return outcome != null;
    }

    CommentView view() {
        return new CommentView(
                id(),
                annotationId,
                action,
                body,
                outcome,
                author.handle(),
                author.id(),
                author.name(),
                createdAt,
                images == null ? List.of() : Json.read(images, Images.class).all());
    }
}
