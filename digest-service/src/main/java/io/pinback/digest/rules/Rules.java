package io.pinback.digest.rules;

import static java.util.stream.Collectors.groupingBy;

import io.pinback.digest.domain.Cadence;
import io.pinback.digest.domain.ItemKind;
import io.pinback.digest.domain.SkipReason;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Decides which items are mailed. Only sequences are compared, so the order of arrival is of no account. */
public final class Rules {

    @FunctionalInterface
    private interface Condition {
        boolean holds(Preferences author, ThreadState thread, Item item);
    }

    private record Rule(SkipReason reason, Condition condition) {}

    /** The first that holds gives the reason. */
    private static final List<Rule> IN_ORDER = List.of(
            new Rule(SkipReason.NO_ADDRESS, (author, thread, item) -> !author.hasAddress()),
            new Rule(SkipReason.DIGESTS_OFF, (author, thread, item) -> author.cadence() == Cadence.OFF),
            new Rule(SkipReason.ADDRESS_BLOCKED, (author, thread, item) -> author.addressBlocked()),
            new Rule(SkipReason.NOT_MEMBER, (author, thread, item) -> item.revoked()),
            new Rule(SkipReason.DELETED, (author, thread, item) -> thread.deleted()),
            new Rule(SkipReason.REOPENED, (author, thread, item) -> !item.isReply() && thread.reopenedAfter(item)),
            new Rule(
                    SkipReason.ALREADY_READ, (author, thread, item) -> item.isReply() && thread.authorActedAfter(item)),
            new Rule(SkipReason.THREAD_RESOLVED, (author, thread, item) -> item.isReply() && thread.resolved()),
            new Rule(SkipReason.REPLIES_OFF, (author, thread, item) -> item.isReply() && !author.replies()));

    private Rules() {}

    /**
     * Gives a verdict on each of the chosen items: when their window closes, and again before they are sent.
     *
     * @param items all that is known of one author's threads, whichever window it came in
     */
    public static List<Verdict> judge(Preferences author, List<Item> items, Predicate<Item> chosen) {
        List<Verdict> verdicts = new ArrayList<>();
        for (List<Item> ofOneAnnotation :
                items.stream().collect(groupingBy(Item::annotationId)).values()) {
            ThreadState thread = ThreadState.of(ofOneAnnotation);
            for (Item item : ofOneAnnotation) {
                if (chosen.test(item)) {
                    verdicts.add(verdict(author, thread, item));
                }
            }
        }
        return verdicts;
    }

    private static Verdict verdict(Preferences author, ThreadState thread, Item item) {
        SkipReason reason = reasonToSkip(author, thread, item);
        if (reason != null) {
            return new Verdict.Skipped(item, reason);
        }
        return new Verdict.Listed(item, item.kind() == ItemKind.RESOLUTION ? thread.replyAfter(item) : null);
    }

    private static @Nullable SkipReason reasonToSkip(Preferences author, ThreadState thread, Item item) {
        for (Rule rule : IN_ORDER) {
            if (rule.condition().holds(author, thread, item)) {
                return rule.reason();
            }
        }
        return null;
    }

    static List<SkipReason> reasonsInOrder() {
        return IN_ORDER.stream().map(Rule::reason).toList();
    }
}
