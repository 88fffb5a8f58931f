package io.pinback.annotation.review.thread;

import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.db.StoredEntity;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.project.Project;
import io.pinback.annotation.project.access.InProject;
import io.pinback.annotation.review.anchor.Anchor;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A piece of feedback and the state of its thread. Every change raises its sequence, under a lock on its row. */
@Entity
@DynamicUpdate
class Annotation extends StoredEntity implements InProject {
    /** Loads all that a view or an event shows, so that a list is one query. */
    static final String WITH_CONTEXT = """
            from Annotation a join fetch a.project
            left join fetch a.author.person left join fetch a.author.agentKey
            left join fetch a.anchor.screenshot s left join fetch s.page
            """;

    @ManyToOne(fetch = FetchType.LAZY)
    private Project project;

    @Embedded
    private Actor author;

    private String text;

    @Enumerated(EnumType.STRING)
    private Status status = Status.OPEN;

    @Enumerated(EnumType.STRING)
    private Threads.@Nullable Outcome outcome;

    @Embedded
    private AnchorColumns anchor;

    /** Whose sync last wrote the text of a marker's annotation. The author is only who that caller said it was. */
    private @Nullable String syncedById;

    private @Nullable String syncedByName;

    private long sequence = 1;
    private int entryCount;
    private UUID thumbnailToken = UUID.randomUUID();
    private Instant createdAt = now();

    protected Annotation() {}

    Annotation(long projectId, Actor author, Anchor anchor, @Nullable String text) {
        this.project = getEntityManager().getReference(Project.class, projectId);
        this.author = author;
        this.text = Input.text("comment", text);
        this.anchor = AnchorColumns.of(anchor);
    }

    @Override
    public long projectId() {
        return project.id();
    }

    Project project() {
        return project;
    }

    Actor author() {
        return author;
    }

    String text() {
        return text;
    }

    Anchor anchor() {
        return anchor.read();
    }

    boolean isResolved() {
        return status == Status.RESOLVED;
    }

    long sequence() {
        return sequence;
    }

    ThumbnailSecret thumbnailSecret() {
        return new ThumbnailSecret(id(), thumbnailToken);
    }

    Entry reply(Actor actor, String body) {
        return add(new Entry(id(), actor, Action.COMMENT, body, null));
    }

    Entry resolve(Actor actor, @Nullable String note, Threads.@Nullable Outcome stated) {
        if (isResolved()) {
            throw Refusal.conflict("Annotation %d is resolved already.".formatted(id()));
        }
        status = Status.RESOLVED;
        outcome = stated;
        return add(new Entry(id(), actor, Action.RESOLVED, note, stated));
    }

    Entry reopen(Actor actor, String reason) {
        if (!isResolved()) {
            throw Refusal.conflict("Annotation %d is open already. To add to it, reply.".formatted(id()));
        }
        status = Status.OPEN;
        outcome = null;
        return add(new Entry(id(), actor, Action.REOPENED, reason, null));
    }

    void edit(@Nullable String newText) {
        text = Input.text("comment", newText);
        countChange();
    }

    void recordSyncBy(Actor caller) {
        syncedById = caller.id();
        syncedByName = caller.name();
    }

    void moveTo(Anchor place) {
        anchor = AnchorColumns.of(place);
        countChange();
    }

    void remove(Entry reply) {
        reply.delete();
        entryCount--;
        countChange();
    }

    void countChange() {
        sequence++;
    }

    AnnotationView view(Links links) {
        Anchor place = anchor();
        Optional<Anchor.OnImage> image = place.picture();
        return new AnnotationView(
                id(),
                project.id(),
                image.map(on -> on.screenshot().id()).orElse(null),
                image.map(on -> on.screenshot().page().name()).orElse(null),
                image.map(Anchor.OnImage::viewport).orElse(null),
                place.type(),
                image.map(Anchor.OnImage::spot).orElse(null),
                place.<Optional<Anchor.InCode>>match(on -> Optional.empty(), Optional::of)
                        .orElse(null),
                text,
                status,
                isResolved() ? outcome : null,
                author.handle(),
                author.id(),
                author.name(),
                syncedById,
                syncedByName,
                entryCount,
                sequence,
                links.annotation(id()),
                createdAt);
    }

    private Entry add(Entry entry) {
        entry.persist();
        entryCount++;
        countChange();
        return entry;
    }
}
