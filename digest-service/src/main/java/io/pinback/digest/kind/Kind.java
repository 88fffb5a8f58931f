package io.pinback.digest.kind;

import static java.util.Objects.requireNonNull;

import io.pinback.digest.domain.SkipReason;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an item tells of. The other packages ask a kind what to do, so a new one needs only its constant here, and a
 * {@link Section} if none fits. A constant's name is stored with each item, so renaming one takes a migration.
 */
public enum Kind {
    CREATION("annotation.created", Subject.Type.ANNOTATION, TextType.ANNOTATION, Section.ANNOTATIONS) {
        @Override
        public Status status(@Nullable Variant variant) {
            return Status.neutral("Added");
        }
    },

    REPLY("comment.added", Subject.Type.ANNOTATION, TextType.REPLY, Section.REPLIES) {
        @Override
        public List<SkipRule> skipRules() {
            return List.of(
                    new SkipRule(SkipReason.THREAD_RESOLVED, Situation::isCoveredByResolution),
                    new SkipRule(SkipReason.REPLIES_OFF, item -> !item.wantsReplies() && !item.isBesideResolution()));
        }
    },

    RESOLUTION("annotation.resolved", Subject.Type.ANNOTATION, TextType.NOTE, Section.RESOLUTIONS) {
        @Override
        public Status status(@Nullable Variant variant) {
            return variant == Variant.WONT_FIX ? Status.neutral("Won't fix, decided") : Status.good("Resolved");
        }

        @Override
        public String linkText() {
            return "View thread";
        }

        /** A later resolution proves a reopening, even one that has not arrived yet. */
        @Override
        public List<SkipRule> skipRules() {
            return List.of(new SkipRule(SkipReason.REOPENED, item -> item.isFollowedBy(REOPEN, RESOLUTION)));
        }

        @Override
        public boolean isSkippedOnceAnswered() {
            return false;
        }
    },

    REOPEN("annotation.reopened", Subject.Type.ANNOTATION, TextType.NOTE, Section.REOPENINGS) {
        @Override
        public Status status(@Nullable Variant variant) {
            return Status.neutral("Reopened");
        }

        /** A later reopening proves a resolution, even one that has not arrived yet. */
        @Override
        public List<SkipRule> skipRules() {
            return List.of(new SkipRule(SkipReason.THREAD_RESOLVED, item -> item.isFollowedBy(RESOLUTION, REOPEN)));
        }
    },

    ANNOTATION_EDIT("annotation.edited", Subject.Type.ANNOTATION, TextType.ANNOTATION, Section.MENTIONS) {
        @Override
        public Status status(@Nullable Variant variant) {
            return Status.neutral("Edited");
        }
    },

    REPLY_EDIT("comment.edited", Subject.Type.ANNOTATION, TextType.REPLY, Section.MENTIONS),

    DELETION("annotation.deleted", Subject.Type.ANNOTATION, TextType.ANNOTATION, null),

    REPLY_DELETION("comment.deleted", Subject.Type.ANNOTATION, TextType.REPLY, null),

    APPROVAL("approval.given", Subject.Type.APPROVAL, TextType.NONE, Section.APPROVALS) {
        @Override
        public Status status(@Nullable Variant variant) {
            return variant == Variant.OVERRIDDEN
                    ? Status.neutral("Approved despite blockers")
                    : Status.good("Approved");
        }
    },

    STALE_APPROVAL("approval.stale", Subject.Type.APPROVAL, TextType.NONE, Section.APPROVALS) {
        @Override
        public Status status(@Nullable Variant variant) {
            return Status.neutral("No longer approved: changed");
        }
    };

    /** Which of a thread's texts an event writes, edits or deletes. */
    public enum TextType {
        ANNOTATION,
        REPLY,
        /** The comment that goes with a change of status, such as the reason for a reopening. */
        NOTE,
        NONE
    }

    private final String eventType;
    private final Subject.Type subjectType;
    private final TextType textType;
    private final @Nullable Section section;

    /** A kind without a section is never mailed, and only decides about other items. */
    Kind(String eventType, Subject.Type subjectType, TextType textType, @Nullable Section section) {
        this.eventType = eventType;
        this.subjectType = subjectType;
        this.textType = textType;
        this.section = section;
    }

    public static Optional<Kind> ofEventType(String type) {
        return Stream.of(values()).filter(kind -> kind.eventType.equals(type)).findFirst();
    }

    public String eventType() {
        return eventType;
    }

    public Subject.Type subjectType() {
        return subjectType;
    }

    public TextType textType() {
        return textType;
    }

    /** Where an item is listed, unless it mentions its recipient. */
    public Section section() {
        return requireNonNull(section, "This kind is never mailed");
    }

    /** The line that says what happened. Null if the item's text says it all. */
    public @Nullable Status status(@Nullable Variant variant) {
        return null;
    }

    /** The words of the link under a card that ends with this kind. */
    public String linkText() {
        return subjectType == Subject.Type.ANNOTATION ? "View and reply" : "View";
    }

    /** The rules beyond those for every kind. They never skip an item that mentions its recipient. */
    public List<SkipRule> skipRules() {
        return List.of();
    }

    /** Whether an item counts as read once its recipient has acted on the subject after it. */
    public boolean isSkippedOnceAnswered() {
        return true;
    }

    /** Whether an annotation's author hears of it as a rule, so that there is a reason to record if they do not. */
    public boolean isNewsToAuthor() {
        return this == REPLY || this == RESOLUTION;
    }

    /** An edit is news only to those whom it newly mentions. */
    public boolean isEdit() {
        return this == ANNOTATION_EDIT || this == REPLY_EDIT;
    }

    public boolean isDeletion() {
        return this == DELETION || this == REPLY_DELETION;
    }
}
