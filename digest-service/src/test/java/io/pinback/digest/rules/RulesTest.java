package io.pinback.digest.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.digest.domain.Cadence;
import io.pinback.digest.domain.EnumCodes;
import io.pinback.digest.domain.ItemKind;
import io.pinback.digest.domain.SkipReason;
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

    private static final Instant CLOSE = Instant.parse("2030-01-01T11:00:00Z");
    private static final Preferences WANTS_ALL = new Preferences(true, false, Cadence.HOURLY, true);

    @Property(seed = "10")
    void theOrderOfArrivalChangesNoVerdict(@ForAll("histories") List<Item> items, @ForAll Random random) {
        List<Item> shuffled = new ArrayList<>(items);
        Collections.shuffle(shuffled, random);
        assertThat(Rules.judge(WANTS_ALL, shuffled, Item::pending))
                .containsExactlyInAnyOrderElementsOf(Rules.judge(WANTS_ALL, items, Item::pending));
    }

    @Property(seed = "11")
    void everyPendingItemGetsOneVerdict(@ForAll("histories") List<Item> items) {
        assertThat(Rules.judge(WANTS_ALL, items, Item::pending))
                .extracting(Verdict::item)
                .containsExactlyInAnyOrderElementsOf(
                        items.stream().filter(Item::pending).toList());
    }

    @Property(seed = "12")
    void aThreadIsListedAsResolvedOnceOrAsOpenButNeverBoth(@ForAll("histories") List<Item> items) {
        List<Item> listed = Rules.judge(WANTS_ALL, items, Item::pending).stream()
                .filter(Verdict.Listed.class::isInstance)
                .map(Verdict::item)
                .toList();
        for (Item item : listed) {
            if (item.kind() == ItemKind.RESOLUTION) {
                assertThat(listed)
                        .filteredOn(other -> other.annotationId() == item.annotationId())
                        .hasSize(1);
            }
        }
    }

    @Example
    void theManualListsTheReasonsInTheOrderThatTheyApply() throws IOException {
        String manual = Files.readString(Path.of("../docs/digest-rules.md"));
        String table =
                manual.substring(manual.indexOf("| When the window closes |")).split("\n\n", 2)[0];
        assertThat(Pattern.compile("(?m)^\\| `(\\w+)`").matcher(table).results())
                .extracting(row -> EnumCodes.parse(SkipReason.class, row.group(1)))
                .containsExactlyElementsOf(Rules.reasonsInOrder());
    }

    @Provide
    Arbitrary<List<Item>> histories() {
        return ThreadAction.windows().map(RulesTest::items);
    }

    private static List<Item> items(List<ThreadAction> actions) {
        boolean[] resolved = new boolean[ThreadAction.THREADS];
        List<Item> items = new ArrayList<>();
        for (ThreadAction action : actions) {
            ItemKind kind = action.what() == ThreadAction.What.DELETE ? ItemKind.DELETION : ItemKind.REPLY;
            if (action.what() == ThreadAction.What.TOGGLE) {
                kind = resolved[action.thread()] ? ItemKind.REOPEN : ItemKind.RESOLUTION;
                resolved[action.thread()] = !resolved[action.thread()];
            }
            boolean news = !action.byAuthor() && (kind == ItemKind.REPLY || kind == ItemKind.RESOLUTION);
            int sequence = items.size() + 1;
            items.add(new Item(
                    new UUID(0, sequence),
                    "user/1",
                    1,
                    action.thread(),
                    sequence,
                    kind,
                    action.byAuthor(),
                    false,
                    news,
                    null,
                    CLOSE.minusSeconds(1)));
        }
        return items;
    }
}
