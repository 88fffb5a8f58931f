package io.pinback.digest.rules;

import io.pinback.digest.kind.Kind;
import io.pinback.digest.kind.Situation;
import java.util.List;

/** One item, with all that the rules judge it by. */
record Case(Preferences recipient, ThreadState thread, Item item, boolean isBesideResolution) implements Situation {

    @Override
    public boolean isFollowedBy(Kind... kinds) {
        return thread.hasEventAfter(item, List.of(kinds));
    }

    @Override
    public boolean isCoveredByResolution() {
        return thread.resolutionCovers(item);
    }

    @Override
    public boolean wantsReplies() {
        return recipient.replies();
    }

    /**
     * Without its mention an edit is skipped, since the thread's followers already had an item for the original text.
     */
    boolean hasLostItsMention() {
        return !item.mentioned() && (item.why() == null || item.kind().isEdit());
    }

    boolean isRead() {
        return (item.seen() && recipient.skipSeen())
                || (item.kind().isSkippedOnceAnswered() && thread.recipientActedAfter(item));
    }
}
