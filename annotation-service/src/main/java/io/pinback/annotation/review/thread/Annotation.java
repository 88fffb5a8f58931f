package io.pinback.annotation.review.thread;

import io.pinback.annotation.content.element.PickedElements;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.db.StoredEntity;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.project.Project;
import io.pinback.annotation.project.access.InProject;
import io.pinback.annotation.review.anchor.Anchor;
import io.pinback.annotation.review.anchor.CurrentPlacement;
import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.Formula;
import org.jspecify.annotations.Nullable;

/** A piece of feedback and the state of its thread. Every change raises its sequence, under a lock on its row. */
@Entity
@DynamicUpdate
class Annotation extends StoredEntity implements InProject {
    /** Loads all that a view or an event shows, so that a list is one query. */
    static final String WITH_CONTEXT = """
            from Annotation a join fetch a.project
            left join fetch a.author.person left join fetch a.author.agentKey left join fetch a.author.guest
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

    /** {@link PickedElements}, as JSON. */
    private @Nullable String elements;

    @Embedded
    private @Nullable CurrentPlacementColumns latest;

    /** Only ever emptied here, which has the spot placed anew. */
    @Column
    private @Nullable String latestBasis;

    /** Whose sync last wrote the text of a marker's annotation. The author is only who that caller said it was. */
    private @Nullable String syncedById;

    private @Nullable String syncedByName;

    @Embedded
    private @Nullable Claim claim;

    /** Who wrote the last entry that has words, with their name at the time. Null while that is the author's own text. */
    private @Nullable String lastSpeakerId;

    private @Nullable String lastSpeakerName;
    private boolean needsReply;

    private int number;

    private long sequence = 1;

    /** Higher than any sequence that a restore may have undone, which digest-service would take for a repeat. */
    @Formula("coalesce((select c.skipped from continuity c where c.skipped_at > created_at), 0)")
    private long skippedSequences;

    private int entryCount;
    private UUID thumbnailToken = UUID.randomUUID();
    private Instant createdAt = now();

    protected Annotation() {}

    Annotation(long projectId, Actor author, Anchor anchor, @Nullable String text) {
        this.project = getEntityManager().getReference(Project.class, projectId);
        this.author = author;
        this.text = Input.text("comment", text);
        this.anchor = AnchorColumns.of(anchor);
        this.needsReply = !author.isAgent();
    }

    @Override
    public long projectId() {
        return project.id();
    }

    @Override
    public Optional<Long> onPage() {
        return anchor().picture().flatMap(image -> image.screenshot().onPage());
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

    PickedElements picked() {
        return PickedElements.fromJson(elements);
    }

    @Nullable
    CurrentPlacement latest() {
        return latest == null ? null : latest.read();
    }

    boolean isResolved() {
        return status == Status.RESOLVED;
    }

    long sequence() {
        return sequence;
    }

    int entryCount() {
        return entryCount;
    }

    ThumbnailSecret thumbnailSecret() {
        return new ThumbnailSecret(id(), thumbnailToken);
    }

    /** Empty once its time is up. */
    Optional<Claim> claim() {
        return Optional.ofNullable(claim).filter(held -> held.claimedUntil().isAfter(now()));
    }

    void claimFor(Actor actor) {
        requireNoClaimByOtherThan(actor);
        if (isResolved() && !needsReply) {
            throw Refusal.conflict("Annotation %d is resolved, and awaits no reply.".formatted(id()));
        }
        claim = new Claim(actor.id(), actor.name(), now().plus(Claim.LENGTH));
    }

    void requireNoClaimByOtherThan(Actor actor) {
        claim().filter(held -> !held.isBy(actor)).ifPresent(held -> {
            throw held.refusalOfOthers(id());
        });
    }

    void endClaim() {
        claim = null;
    }

    Entry reply(Actor actor, String body) {
        ThreadLimits.requireRoomForReply(this);
        return add(new Entry(id(), actor, Action.COMMENT, body, null));
    }

    Entry resolve(Actor actor, @Nullable String note, Threads.@Nullable Outcome stated) {
        if (isResolved()) {
            throw Refusal.conflict("Annotation %d is resolved already.".formatted(id()));
        }
        status = Status.RESOLVED;
        outcome = stated;
        endClaim();
        return add(new Entry(id(), actor, Action.RESOLVED, note, stated));
    }

    Entry reopen(Actor actor, String reason) {
        if (!isResolved()) {
            throw Refusal.conflict("Annotation %d is open already. To add to it, reply.".formatted(id()));
        }
        ThreadLimits.requireRoomForReopening(this);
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
        latest = null;
        latestBasis = null;
        countChange();
    }

    void number(int given) {
        number = given;
    }

    void pick(PickedElements picked) {
        elements = picked.toJson();
    }

    void remove(Entry reply) {
        reply.delete();
        entryCount--;
        lastSpeakerId = null;
        lastSpeakerName = null;
        needsReply = !author.isAgent();
        Entry.of(List.of(id())).forEach(this::noteSpeakerOf);
        countChange();
    }

    void countChange() {
        sequence = Math.max(sequence, skippedSequences) + 1;
    }

    AnnotationView view(Links links) {
        Anchor place = anchor();
        Optional<Anchor.OnImage> image = place.picture();
        PickedElements picked = picked();
        Optional<Claim> held = claim();
        return new AnnotationView(
                id(),
                number,
                project.id(),
                image.map(on -> on.screenshot().id()).orElse(null),
                image.map(on -> on.screenshot().page().name()).orElse(null),
                image.map(Anchor.OnImage::viewport).orElse(null),
                place.type(),
                image.map(Anchor.OnImage::spot).orElse(null),
                picked.first(),
                picked.elements(),
                latest(),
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
                createdAt,
                held.map(Claim::claimedByName).orElse(null),
                held.map(Claim::claimedById).orElse(null),
                held.map(Claim::claimedUntil).orElse(null),
                lastSpeakerName == null ? author.name() : lastSpeakerName,
                lastSpeakerId == null ? author.id() : lastSpeakerId,
                needsReply);
    }

    private Entry add(Entry entry) {
        entry.persist();
        entryCount++;
        noteSpeakerOf(entry);
        if (isResolved() && !needsReply) {
            endClaim();
        }
        countChange();
        return entry;
    }

    /** A resolution without a note says nothing. One with an outcome is an answer, whoever's token it came with. */
    private void noteSpeakerOf(Entry entry) {
        boolean hasWords = entry.body() != null;
        needsReply = hasWords && !entry.isAnswer() && !entry.author().isAgent();
        if (hasWords) {
            lastSpeakerId = entry.author().id();
            lastSpeakerName = entry.author().name();
        }
    }
}
