package io.pinback.digest.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.digest.testing.Author;
import io.pinback.digest.testing.Discussion;
import io.pinback.digest.testing.ServiceTest;
import io.pinback.digest.testing.ThreadAction;
import io.pinback.embedded.Mail;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.sessions.JqwikSession;
import org.junit.jupiter.api.Test;

/** Any duplication, splitting and reordering of a window's events gives everyone the same digest, through Kafka, Postgres and SMTP. */
@QuarkusTest
class AnyOrderTest extends ServiceTest {

    private static final long SEED = 20;
    private static final int WINDOWS = 60;
    private static final int POLLS = 4;

    private record Pair(List<ThreadAction> actions, PlayedWindow ordered, PlayedWindow shuffled) {}

    /** jqwik's engine cannot host a Quarkus test, so its generators run in a session of their own. */
    @Test
    void duplicatesAndReorderingChangeNoDigest() {
        List<List<ThreadAction>> windows = new ArrayList<>();
        JqwikSession.run(
                String.valueOf(SEED),
                () -> ThreadAction.windows().sampleStream().limit(WINDOWS).forEach(windows::add));
        Random random = new Random(SEED);
        List<Pair> pairs = new ArrayList<>();
        List<ObjectNode> inOrder = new ArrayList<>();
        List<ObjectNode> shuffled = new ArrayList<>();
        for (List<ThreadAction> actions : windows) {
            String name = "w" + pairs.size();
            Pair pair =
                    new Pair(actions, new PlayedWindow(name, actions, clock), new PlayedWindow(name, actions, clock));
            pairs.add(pair);
            inOrder.addAll(pair.ordered().events());
            pair.shuffled().events().stream()
                    .flatMap(event -> Discussion.split(event, 1 + random.nextInt(2)).stream())
                    .forEach(record -> shuffled.addAll(Collections.nCopies(1 + random.nextInt(2), record)));
        }
        Collections.shuffle(shuffled, random);

        publish(inOrder);
        for (int poll = 0; poll < POLLS; poll++) {
            publish(shuffled.subList(shuffled.size() * poll / POLLS, shuffled.size() * (poll + 1) / POLLS));
        }
        closeWindow();

        String stored = storedTexts();
        for (Pair pair : pairs) {
            List<String> digests = digests(pair.ordered());
            assertThat(digests(pair.shuffled())).as("after %s", pair.actions()).isEqualTo(digests);
            assertThat(pair.ordered().erased()).noneMatch(stored::contains).noneMatch(digests.toString()::contains);
            pair.ordered().people().forEach(person -> assertNoTextTwice(person, pair));
        }
        assertThat(jdbi.<List<String>, RuntimeException>withHandle(
                        db -> db.select("select distinct coalesce(skip_reason, section) from item")
                                .mapTo(String.class)
                                .list()))
                .as("the cases that the generated windows reach")
                .contains("mentions", "resolutions", "reopenings", "replies", "annotations", "muted", "not_member")
                .contains("deleted", "mention_removed", "already_read", "thread_resolved", "same_text");
    }

    private void assertNoTextTwice(Author person, Pair pair) {
        for (Mail mail : smtp.accepted(person.email())) {
            assertThat(pair.ordered().written())
                    .as("after %s", pair.actions())
                    .allMatch(text -> mail.text().indexOf(text) == mail.text().lastIndexOf(text));
        }
    }

    private List<String> digests(PlayedWindow window) {
        return window.people().stream()
                .map(person -> smtp.accepted(person.email()).stream()
                        .map(mail -> mail.subject() + mail.text() + mail.html())
                        .collect(Collectors.joining())
                        .replaceAll("(annotations|user)/\\d+", "$1"))
                .toList();
    }
}
