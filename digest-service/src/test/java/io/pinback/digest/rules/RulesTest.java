package io.pinback.digest.rules;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.digest.domain.Cadence;
import io.pinback.digest.domain.EnumCodes;
import io.pinback.digest.domain.SkipReason;
import io.pinback.digest.domain.Why;
import io.pinback.digest.kind.Kind;
import io.pinback.digest.kind.Section;
import io.pinback.digest.kind.Subject;
import io.pinback.digest.testing.ThreadAction;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RulesTest {

    private static final String AUTHOR = "user/1";
    private static final Instant CLOSE = Instant.parse("2030-01-01T11:00:00Z");
    private static final Preferences WANTS_ALL = new Preferences(true, false, Cadence.HOURLY, true, true);

    @Property(seed = "10")
    void theOrderOfArrivalChangesNoVerdict(@ForAll("histories") List<ThreadEvent> events, @ForAll Random random) {
        List<ThreadEvent> shuffled = new ArrayList<>(events);
        Collections.shuffle(shuffled, random);
        assertThat(judge(shuffled)).containsExactlyInAnyOrderElementsOf(judge(events));
    }

    @Property(seed = "11")
    void everyPendingItemGetsOneVerdict(@ForAll("histories") List<ThreadEvent> events) {
        assertThat(judge(events)).extracting(Verdict::item).containsExactlyInAnyOrderElementsOf(pending(events));
    }

    @Property(seed = "12")
    void nothingFromBeforeAListedResolutionIsListedAndEveryUnreadReplyAfterItIs(
            @ForAll("histories") List<ThreadEvent> events) {
        List<Verdict> verdicts = judge(events);
        for (Verdict.Listed resolution : Verdict.only(Verdict.Listed.class, verdicts)) {
            if (resolution.section() != Section.RESOLUTIONS) {
                continue;
            }
            ThreadEvent resolved = resolution.item().event();
            for (Verdict verdict : verdicts) {
                ThreadEvent event = verdict.item().event();
                if (event.subject().equals(resolved.subject()) && !event.equals(resolved)) {
                    boolean read = events.stream()
                            .anyMatch(own ->
                                    own.subject().equals(event.subject()) && own.isBy(AUTHOR) && own.isAfter(event));
                    assertThat(verdict instanceof Verdict.Listed).isEqualTo(event.isAfter(resolved) && !read);
                }
            }
        }
    }

    @Example
    void theManualListsTheReasonsInTheOrderThatTheyApply() throws IOException {
        String manual = Files.readString(Path.of("../docs/operators/digest-rules.md"));
        String table =
                manual.substring(manual.indexOf("| When the window closes |")).split("\n\n", 2)[0];
        assertThat(Pattern.compile("(?m)^\\| `(\\w+)`").matcher(table).results())
                .extracting(row -> EnumCodes.parse(SkipReason.class, row.group(1)))
                .containsExactlyElementsOf(Rules.ALL.reasons());
    }

    @Property(seed = "13")
    void optOutsSkipOnlyWhatThePersonDoesNotWantWhateverBecameOfTheThread(
            @ForAll("histories") List<ThreadEvent> events) {
        var histories = events.stream().collect(groupingBy(ThreadEvent::subject));
        var wantsNone = new Preferences(true, false, Cadence.OFF, true, true);

        assertThat(Rules.OPT_OUTS.judge(WANTS_ALL, pending(events), histories))
                .allMatch(Verdict.Listed.class::isInstance);
        assertThat(Rules.OPT_OUTS.judge(wantsNone, pending(events), histories))
                .allMatch(verdict -> verdict.equals(new Verdict.Skipped(verdict.item(), SkipReason.DIGESTS_OFF)));
    }

    @Provide
    Arbitrary<List<ThreadEvent>> histories() {
        return ThreadAction.windows().map(RulesTest::events);
    }

    private static List<Verdict> judge(List<ThreadEvent> events) {
        return Rules.ALL.judge(WANTS_ALL, pending(events), events.stream().collect(groupingBy(ThreadEvent::subject)));
    }

    private static List<Item> pending(List<ThreadEvent> events) {
        return events.stream()
                .filter(event -> !event.isBy(AUTHOR))
                .filter(event -> event.kind() == Kind.REPLY || event.kind() == Kind.RESOLUTION)
                .map(event -> new Item(event, AUTHOR, 1, true, false, Why.AUTHOR, false, false, false, null, CLOSE))
                .toList();
    }

    private static List<ThreadEvent> events(List<ThreadAction> actions) {
        boolean[] resolved = new boolean[ThreadAction.THREADS];
        List<ThreadEvent> events = new ArrayList<>();
        for (ThreadAction action : actions) {
            Kind kind = action.what() == ThreadAction.What.DELETE ? Kind.DELETION : Kind.REPLY;
            if (action.what() == ThreadAction.What.TOGGLE) {
                kind = resolved[action.thread()] ? Kind.REOPEN : Kind.RESOLUTION;
                resolved[action.thread()] = !resolved[action.thread()];
            }
            long sequence = events.size() + 1L;
            String actor = action.byAgent() ? "agent/1" : AUTHOR;
            events.add(new ThreadEvent(
                    new UUID(0, sequence), Subject.annotation(action.thread()), sequence, kind, actor, sequence, null));
        }
        return events;
    }
}
