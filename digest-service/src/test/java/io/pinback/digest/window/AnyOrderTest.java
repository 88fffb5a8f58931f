package io.pinback.digest.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.digest.testing.Actor;
import io.pinback.digest.testing.Annotation;
import io.pinback.digest.testing.Author;
import io.pinback.digest.testing.Project;
import io.pinback.digest.testing.ServiceTest;
import io.pinback.digest.testing.ThreadAction;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.sessions.JqwikSession;
import org.junit.jupiter.api.Test;

/** Any duplication and reordering of a window's events gives the same digest, through Kafka, Postgres and SMTP. */
@QuarkusTest
class AnyOrderTest extends ServiceTest {

    private static final long SEED = 20;
    private static final int WINDOWS = 100;
    private static final int POLLS = 4;

    private record AuthorPair(List<ThreadAction> actions, Author ordered, Author shuffled) {}

    /** jqwik's engine cannot host a Quarkus test, so its generators run in a session of their own. */
    @Test
    void duplicatesAndReorderingChangeNoDigest() {
        List<List<ThreadAction>> windows = new ArrayList<>();
        JqwikSession.run(
                String.valueOf(SEED),
                () -> ThreadAction.windows().sampleStream().limit(WINDOWS).forEach(windows::add));
        Random random = new Random(SEED);
        List<AuthorPair> pairs = new ArrayList<>();
        List<ObjectNode> inOrder = new ArrayList<>();
        List<ObjectNode> shuffled = new ArrayList<>();
        for (List<ThreadAction> actions : windows) {
            AuthorPair pair = new AuthorPair(actions, new Author(clock), new Author(clock));
            pairs.add(pair);
            inOrder.addAll(play(actions, pair.ordered()));
            play(actions, pair.shuffled())
                    .forEach(event -> shuffled.addAll(Collections.nCopies(1 + random.nextInt(3), event)));
        }
        Collections.shuffle(shuffled, random);

        publish(inOrder);
        for (int poll = 0; poll < POLLS; poll++) {
            publish(shuffled.subList(shuffled.size() * poll / POLLS, shuffled.size() * (poll + 1) / POLLS));
        }
        closeWindow();

        assertThat(pairs).filteredOn(pair -> !digests(pair.ordered()).isEmpty()).hasSizeGreaterThan(WINDOWS / 2);
        for (AuthorPair pair : pairs) {
            assertThat(digests(pair.shuffled())).as("after %s", pair.actions()).isEqualTo(digests(pair.ordered()));
        }
    }

    private List<String> digests(Author reader) {
        return smtp.accepted(reader.email()).stream()
                .map(mail -> (mail.subject() + mail.text() + mail.html()).replaceAll("annotations/\\d+", "annotations"))
                .toList();
    }

    private static List<ObjectNode> play(List<ThreadAction> actions, Author author) {
        List<Annotation> threads = IntStream.range(0, ThreadAction.THREADS)
                .mapToObj(i -> author.annotates("Thread " + i).in(project(i)))
                .toList();
        boolean[] resolved = new boolean[ThreadAction.THREADS];
        boolean[] deleted = new boolean[ThreadAction.THREADS];
        boolean replies = true;
        List<ObjectNode> events = new ArrayList<>();
        for (ThreadAction action : actions) {
            int i = action.thread();
            if (deleted[i]) {
                continue;
            }
            Annotation thread = threads.get(i);
            Actor actor = action.byAuthor() ? author.asActor() : AGENT;
            String words = "Entry " + events.size();
            switch (action.what()) {
                case REPLY -> events.add(thread.reply(actor, words));
                case TOGGLE -> {
                    events.add(resolved[i] ? thread.reopen(actor) : thread.resolve(actor, words));
                    resolved[i] = !resolved[i];
                }
                case DELETE -> {
                    events.add(thread.delete());
                    deleted[i] = true;
                }
                case TOGGLE_REPLIES -> {
                    replies = !replies;
                    events.add(author.sets("replies", replies));
                }
                case LEAVE_AND_REJOIN -> {
                    events.add(author.leaves(project(i)));
                    author.rejoins();
                }
            }
        }
        return events;
    }

    private static Project project(int thread) {
        return thread % 2 == 0 ? Project.SHOP : Project.BLOG;
    }
}
