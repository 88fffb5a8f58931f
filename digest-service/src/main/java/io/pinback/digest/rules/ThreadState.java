package io.pinback.digest.rules;

import io.pinback.digest.domain.ItemKind;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where one annotation's thread stands for one recipient, by the events that have arrived. */
final class ThreadState {

    private final Set<Long> deletedReplies = new HashSet<>();
    private final Set<Long> ownReplies = new HashSet<>();
    private boolean deleted;
    private @Nullable ThreadEvent lastStatusChange;
    private @Nullable ThreadEvent lastOwnAction;
    private @Nullable ThreadEvent lastReplyByOthers;
    private @Nullable ThreadEvent lastReplyBeforeStatusChange;

    /** The events may come in any order, and more than once. */
    ThreadState(String recipientId, Stream<ThreadEvent> events) {
        events.sorted(ThreadEvent.IN_SEQUENCE).distinct().forEach(event -> advance(event, event.isBy(recipientId)));
    }

    boolean deleted(Item item) {
        boolean ofAReply = item.is(ItemKind.REPLY) || item.is(ItemKind.REPLY_EDIT);
        return deleted || (ofAReply && deletedReplies.contains(item.event().replyId()));
    }

    /** A later resolution proves a reopen, and a later reopen a resolution, even one that has not arrived yet. */
    boolean statusChangedAfter(Item item) {
        return lastStatusChange != null && lastStatusChange.isAfter(item.event());
    }

    boolean resolvedBefore(Item item) {
        return resolved() && !statusChangedAfter(item);
    }

    /**
     * Whether the thread's resolution speaks for this reply. It shows the latest one that the author did not write, so
     * for anyone else it cannot speak for the author's last word, which may be the answer to their question.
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
        return item.is(ItemKind.RESOLUTION) && ownReplies.contains(item.event().replyId());
    }

    private boolean resolved() {
        return lastStatusChange != null && lastStatusChange.kind() == ItemKind.RESOLUTION;
    }

    private void advance(ThreadEvent event, boolean own) {
        ItemKind kind = event.kind();
        Long replyId = event.replyId();
        if (kind == ItemKind.DELETION) {
            deleted = true;
        } else if (kind == ItemKind.REPLY_DELETION && replyId != null) {
            deletedReplies.add(replyId);
        } else if (kind == ItemKind.REPLY && !own) {
            lastReplyByOthers = event;
        } else if (kind == ItemKind.REPLY && replyId != null) {
            ownReplies.add(replyId);
        } else if (kind.changesStatus()) {
            lastStatusChange = event;
            lastReplyBeforeStatusChange = lastReplyByOthers;
            lastReplyByOthers = null;
        }
        // To edit one's own text is no sign of having read the others'.
        if (own && !kind.isEdit()) {
            lastOwnAction = event;
        }
    }
}
