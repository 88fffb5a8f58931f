package io.pinback.digest.rules;

import io.pinback.digest.kind.Kind;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where one subject's thread stands for one recipient, by the events that have arrived. */
final class ThreadState {

    private final Map<Kind, ThreadEvent> lastOfKind = new EnumMap<>(Kind.class);
    private final Set<Long> deletedReplies = new HashSet<>();
    private final Set<Long> ownReplies = new HashSet<>();
    private @Nullable ThreadEvent lastStatusChange;
    private @Nullable ThreadEvent lastOwnAction;
    private @Nullable ThreadEvent lastReplyByOthers;
    private @Nullable ThreadEvent lastReplyBeforeStatusChange;

    /** The events may come in any order, and more than once. */
    ThreadState(String recipientId, Stream<ThreadEvent> events) {
        events.sorted(ThreadEvent.IN_SEQUENCE).distinct().forEach(event -> advance(event, event.isBy(recipientId)));
    }

    boolean deleted(Item item) {
        boolean ofAReply = item.kind().textType() == Kind.TextType.REPLY;
        return lastOfKind.containsKey(Kind.DELETION)
                || (ofAReply && deletedReplies.contains(item.event().replyId()));
    }

    boolean hasEventAfter(Item item, List<Kind> kinds) {
        for (Kind kind : kinds) {
            ThreadEvent last = lastOfKind.get(kind);
            if (last != null && last.isAfter(item.event())) {
                return true;
            }
        }
        return false;
    }

    boolean resolvedBefore(Item item) {
        return resolved() && !statusChangedAfter(item);
    }

    /**
     * Whether the resolution makes this reply needless. A resolution quotes the latest reply that the author did not
     * write, so other recipients still need the author's last reply, which may answer their question.
     */
    boolean resolutionCovers(Item reply) {
        if (lastStatusChange == null || !resolved() || !statusChangedAfter(reply)) {
            return false;
        }
        return reply.forAuthor()
                || !reply.event().equals(lastReplyBeforeStatusChange)
                || Objects.equals(reply.event().replyId(), lastStatusChange.replyId());
    }

    boolean recipientActedAfter(Item item) {
        return lastOwnAction != null && lastOwnAction.sequence() > item.event().sequence();
    }

    boolean showsOwnReply(Item item) {
        return item.kind() == Kind.RESOLUTION
                && ownReplies.contains(item.event().replyId());
    }

    private boolean statusChangedAfter(Item item) {
        return lastStatusChange != null && lastStatusChange.isAfter(item.event());
    }

    private boolean resolved() {
        return lastStatusChange != null && lastStatusChange.kind() == Kind.RESOLUTION;
    }

    private void advance(ThreadEvent event, boolean own) {
        Kind kind = event.kind();
        Long replyId = event.replyId();
        lastOfKind.put(kind, event);
        if (kind == Kind.REPLY_DELETION && replyId != null) {
            deletedReplies.add(replyId);
        } else if (kind == Kind.REPLY && !own) {
            lastReplyByOthers = event;
        } else if (kind == Kind.REPLY && replyId != null) {
            ownReplies.add(replyId);
        } else if (kind == Kind.RESOLUTION || kind == Kind.REOPEN) {
            lastStatusChange = event;
            lastReplyBeforeStatusChange = lastReplyByOthers;
            lastReplyByOthers = null;
        }
        // Editing one's own text does not show that one has read the others' texts.
        if (own && !kind.isEdit()) {
            lastOwnAction = event;
        }
    }
}
