package io.pinback.annotation.review.thread;

import static java.util.Objects.requireNonNull;

import io.pinback.annotation.content.imaging.Spot;
import io.pinback.annotation.content.screenshot.Screenshot;
import io.pinback.annotation.content.screenshot.Viewport;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.db.StoredEntity;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.project.Project;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A piece of feedback and the state of its thread. Every change raises its sequence, under a lock on its row. */
@Entity
@DynamicUpdate
class Annotation extends StoredEntity {
    /** Loads all that a view or an event shows, so that a list is one query. */
    static final String WITH_CONTEXT = """
            from Annotation a join fetch a.project
            left join fetch a.author.person left join fetch a.author.agentKey
            left join fetch a.screenshot s left join fetch s.page
            """;

    @ManyToOne(fetch = FetchType.LAZY)
    private Project project;

    @Embedded
    private Actor author;

    private String text;

    @Enumerated(EnumType.STRING)
    private Status status = Status.OPEN;

    @Enumerated(EnumType.STRING)
    private Anchor.Type type;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Screenshot screenshot;

    @Enumerated(EnumType.STRING)
    private @Nullable Viewport viewport;

    @Embedded
    private @Nullable Spot spot;

    @Embedded
    private Anchor.@Nullable InCode code;

    private long sequence = 1;
    private int entryCount;
    private UUID thumbnailToken = UUID.randomUUID();
    private Instant createdAt = now();

    protected Annotation() {}

    Annotation(long projectId, Actor author, Anchor anchor, @Nullable String text) {
        this.project = getEntityManager().getReference(Project.class, projectId);
        this.author = author;
        this.text = Input.text("comment", text);
        this.type = anchor.type();
        if (anchor instanceof Anchor.OnImage image) {
            screenshot = image.screenshot();
            viewport = image.viewport();
            spot = image.spot();
        } else if (anchor instanceof Anchor.InCode line) {
            code = line;
        }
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
        return code != null
                ? code
                : new Anchor.OnImage(requireNonNull(screenshot), requireNonNull(viewport), requireNonNull(spot));
    }

    boolean isResolved() {
        return status == Status.RESOLVED;
    }

    long sequence() {
        return sequence;
    }

    @Nullable
    String thumbnailUrl(Links links) {
        return spot == null ? null : links.thumbnail(thumbnailToken);
    }

    Entry reply(Actor actor, String body) {
        return add(new Entry(id(), actor, Action.COMMENT, body));
    }

    Entry resolve(Actor actor, @Nullable String note) {
        if (isResolved()) {
            throw Refusal.conflict("Annotation %d is resolved already.".formatted(id()));
        }
        status = Status.RESOLVED;
        return add(new Entry(id(), actor, Action.RESOLVED, note));
    }

    Entry reopen(Actor actor, String reason) {
        if (!isResolved()) {
            throw Refusal.conflict("Annotation %d is open already. To add to it, reply.".formatted(id()));
        }
        status = Status.OPEN;
        return add(new Entry(id(), actor, Action.REOPENED, reason));
    }

    void edit(@Nullable String newText) {
        text = Input.text("comment", newText);
        countChange();
    }

    void moveTo(Anchor.InCode line) {
        code = line;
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
        return new AnnotationView(
                id(),
                project.id(),
                screenshot == null ? null : screenshot.id(),
                screenshot == null ? null : screenshot.page().name(),
                viewport,
                type,
                spot,
                code,
                text,
                status,
                author.handle(),
                author.id(),
                author.name(),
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
