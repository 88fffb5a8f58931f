package io.pinback.digest.window;

import io.pinback.digest.rules.Item;
import io.pinback.digest.rules.Rules;
import io.pinback.digest.rules.ThreadRows;
import io.pinback.digest.rules.Verdict;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What sealing does for one recipient: the verdicts on their items, and the batch that the listed ones go into.
 *
 * @param batch null if there is nothing to mail
 * @param dueAt when sealing must check the recipient again; null if nothing is left pending
 */
record SealingPlan(
        String recipientId,
        List<Verdict> verdicts,
        @Nullable NewBatch batch,
        @Nullable Instant dueAt) {

    private static final Duration SHORTEST_WAIT = Duration.ofSeconds(1);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);

    static SealingPlan of(DueRecipient recipient, ThreadRows.Facts<String> pending, Instant now) {
        if (recipient.unsentFor() != null && recipient.pendingItems() > 0) {
            return new SealingPlan(recipient.id(), List.of(), null, now.plus(waitForDelivery(recipient.unsentFor())));
        }
        Instant end = recipient.windowToSeal(now).orElse(Instant.MIN);
        List<Item> items = pending.itemsOf(recipient.id());
        List<Item> inWindow = items.stream().filter(item -> item.waitsIn(end)).toList();
        List<Verdict> verdicts = Rules.ALL.judge(recipient.preferences(), inWindow, pending.histories());
        int listed = Verdict.only(Verdict.Listed.class, verdicts).size();
        boolean leftOver = inWindow.size() < items.size();
        return new SealingPlan(
                recipient.id(),
                verdicts,
                listed == 0 ? null : NewBatch.of(listed, end),
                leftOver ? recipient.schedule().nextClose(now) : null);
    }

    /** The longer a batch has been stuck, the less often its recipient is looked at, so that an outage costs little. */
    private static Duration waitForDelivery(Duration unsentFor) {
        Duration wait = SHORTEST_WAIT.plus(unsentFor.dividedBy(20));
        return wait.compareTo(LONGEST_WAIT) < 0 ? wait : LONGEST_WAIT;
    }
}
