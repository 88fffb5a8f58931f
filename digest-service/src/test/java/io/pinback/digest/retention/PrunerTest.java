package io.pinback.digest.retention;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.digest.testing.Annotation;
import io.pinback.digest.testing.Author;
import io.pinback.digest.testing.Discussion;
import io.pinback.digest.testing.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PrunerTest extends ServiceTest {

    @Inject
    Pruner pruner;

    @Test
    void finishedRowsGoAfterThirtyDaysAndPendingOnesStay() {
        Annotation old = author.annotates("Old");
        publish(old.reply(AGENT, "Fixed"), old.resolve(AGENT));
        closeWindow();
        Annotation waiting = author.annotates("Waiting");
        publish(waiting.resolve(AGENT));

        age("29 days 23 hours");
        pruner.step();
        assertThat(outcomes(old)).containsExactly("thread_resolved", "mailed");

        age("2 hours");
        pruner.step();
        eventually().until(() -> count("item where subject_id = ?", old.id()) == 0);
        assertThat(count("batch where recipient_id = ?", author.id())).isZero();
        assertThat(outcomes(waiting)).containsExactly("pending");
    }

    @Test
    void oneStepDeletesABoundedNumberOfRows() {
        publish(Stream.generate(() -> author.annotates("Mine").resolve(author.asActor()))
                .limit(Pruner.STEP + 1)
                .toList());
        jdbi.useTransaction(db -> {
            // Inside a transaction, where the service's own pruning cannot see the rows age.
            db.execute("update item set skipped_at = now() - interval '31 days' where recipient_id = ?", author.id());
            assertThat(pruner.step()).isTrue();
            assertThat(count("item where recipient_id = ?", author.id())).isOne();
            assertThat(pruner.step()).isFalse();
        });
        assertThat(count("item where recipient_id = ?", author.id())).isZero();
    }

    @Test
    void oneRecipientsOldItemGoesWithoutTheOthersAndSoDoOldEditsAndReadings() {
        Discussion thread = new Discussion(author, "Too faint").watchedBy(new Author(clock));
        ObjectNode created = thread.create();
        publish(created, thread.editAnnotation("Far too faint"), author.hasSeen(created));

        age("31 days");
        List.of("seen", "correction")
                .forEach(table -> sql("update " + table + " set recorded_at = now() - interval '31 days'"));
        pruner.step();

        eventually().until(() -> count("item where for_author") + count("seen") + count("correction") == 0);
        assertThat(trace(thread.annotation()).<String>getList("recipients.events.state.flatten()"))
                .containsExactly("pending");
    }

    private void age(String by) {
        sql("update batch set finished_at = finished_at - ?::interval where recipient_id = ?", by, author.id());
        sql("update item set skipped_at = skipped_at - ?::interval where recipient_id = ?", by, author.id());
    }
}
