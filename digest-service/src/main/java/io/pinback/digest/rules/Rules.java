package io.pinback.digest.rules;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import io.pinback.digest.domain.Cadence;
import io.pinback.digest.domain.SkipReason;
import io.pinback.digest.kind.Kind;
import io.pinback.digest.kind.Section;
import io.pinback.digest.kind.SkipRule;
import io.pinback.digest.kind.Subject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which items are mailed, by the rules for every kind, which stand here, and by each {@link Kind}'s own. Only
 * sequences are compared, so the order in which events arrived changes nothing.
 */
public final class Rules {

    /** For a window that closes, and again before each attempt to send its batch. */
    public static final Rules ALL = new Rules(EnumSet.range(SkipReason.NO_ADDRESS, SkipReason.SAME_TEXT));

    /** Only the rules by which a person does not want an item or may not get it, whatever has become of its subject. */
    public static final Rules OPT_OUTS = new Rules(EnumSet.of(
            SkipReason.NO_ADDRESS,
            SkipReason.DIGESTS_OFF,
            SkipReason.ADDRESS_BLOCKED,
            SkipReason.NOT_MEMBER,
            SkipReason.REPLIES_OFF));

    private record Rule(SkipReason reason, Predicate<Case> holds) {}

    private static final List<Rule> FOR_EVERY_KIND = List.of(
            new Rule(SkipReason.NO_ADDRESS, c -> !c.recipient().hasAddress()),
            new Rule(SkipReason.DIGESTS_OFF, c -> c.recipient().cadence() == Cadence.OFF),
            new Rule(SkipReason.ADDRESS_BLOCKED, c -> c.recipient().addressBlocked()),
            new Rule(SkipReason.NOT_MEMBER, c -> c.item().revoked()),
            new Rule(SkipReason.DELETED, c -> c.item().erased() || c.thread().deleted(c.item())),
            new Rule(SkipReason.MENTION_REMOVED, Case::hasLostItsMention),
            new Rule(SkipReason.ALREADY_READ, Case::isRead));

    private final Set<SkipReason> reasons;

    private Rules(Set<SkipReason> reasons) {
        this.reasons = reasons;
    }

    /**
     * Gives a verdict on each of one recipient's items.
     *
     * @param histories all that is known of the items' subjects, whichever window it came in
     */
    public List<Verdict> judge(Preferences recipient, List<Item> items, Map<Subject, List<ThreadEvent>> histories) {
        List<Verdict> verdicts = new ArrayList<>();
        items.stream()
                .sorted(Comparator.comparing(Item::event, ThreadEvent.IN_SEQUENCE))
                .collect(groupingBy(item -> item.event().subject()))
                .forEach((subject, ofThread) ->
                        verdicts.addAll(judgeThread(recipient, ofThread, histories.getOrDefault(subject, List.of()))));
        return verdicts;
    }

    Set<SkipReason> reasons() {
        return reasons;
    }

    /**
     * Where an edit adds a mention to a text that is waiting too, the text's first item becomes the mention. So it still
     * has its own reason to fall back on, should the mention be edited away again.
     */
    private List<Verdict> judgeThread(Preferences recipient, List<Item> items, List<ThreadEvent> history) {
        // An item may arrive before the record that tells the history of its event.
        var thread = new ThreadState(
                items.get(0).recipientId(),
                Stream.concat(history.stream(), items.stream().map(Item::event)));
        List<Item> mentionsAndResolutions = items.stream()
                .filter(item -> item.mentioned() || item.kind() == Kind.RESOLUTION)
                .filter(item -> reasonToSkip(new Case(recipient, thread, item, false)) == null)
                .toList();
        boolean besideResolution = mentionsAndResolutions.stream().anyMatch(item -> item.kind() == Kind.RESOLUTION);
        Set<Long> mentioningTexts = mentionsAndResolutions.stream()
                .filter(Item::mentioned)
                .map(item -> item.event().textId())
                .filter(Objects::nonNull)
                .collect(toSet());

        Set<Long> listedTexts = new HashSet<>();
        List<Verdict> verdicts = new ArrayList<>();
        for (Item stored : items) {
            Long text = stored.event().textId();
            Item item = text != null && mentioningTexts.contains(text) ? stored.asMention() : stored;
            SkipReason reason = reasonToSkip(new Case(recipient, thread, item, besideResolution));
            boolean repeatsText = reason == null && text != null && !listedTexts.add(text);
            if (repeatsText && item.kind().isEdit() && reasons.contains(SkipReason.SAME_TEXT)) {
                reason = SkipReason.SAME_TEXT;
            }
            verdicts.add(reason == null ? listed(item, thread) : new Verdict.Skipped(item, reason));
        }
        return verdicts;
    }

    private static Verdict listed(Item item, ThreadState thread) {
        return new Verdict.Listed(
                item,
                item.mentioned() ? Section.MENTIONS : item.kind().section(),
                item.kind() == Kind.REPLY && thread.resolvedBefore(item),
                thread.showsOwnReply(item));
    }

    /** The first of the reasons that hold, in the order of {@link SkipReason}. */
    private @Nullable SkipReason reasonToSkip(Case judged) {
        Set<SkipReason> holding = EnumSet.noneOf(SkipReason.class);
        for (Rule rule : FOR_EVERY_KIND) {
            if (rule.holds().test(judged)) {
                holding.add(rule.reason());
            }
        }
        for (SkipRule rule : judged.item().kind().skipRules()) {
            if (!judged.item().mentioned() && rule.holds().test(judged)) {
                holding.add(rule.reason());
            }
        }
        holding.retainAll(reasons);
        return holding.isEmpty() ? null : Collections.min(holding);
    }
}
