package io.pinback.digest.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.digest.testing.Annotation;
import io.pinback.digest.testing.Author;
import io.pinback.digest.testing.ServiceTest;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ApprovalsTest extends ServiceTest {
    @Test
    void anApprovalAndItsGoingStaleShareACardAndNoThreadOfTheSameId() {
        var owner = new Author(clock);
        Annotation deleted = owner.annotates("Gone");
        publish(
                deleted.delete(),
                owner.annotates("Too faint").resolve(AGENT),
                author.approval("approval.stale", deleted.id(), AGENT, owner, "The client is waiting"),
                author.approval("approval.given", deleted.id(), author.asActor(), owner, "The client is waiting"));

        closeWindow();

        assertThat(onlyMailTo(owner).text())
                .containsOnlyOnce("Pitch, version 3")
                .containsSubsequence(
                        "Too faint",
                        "2 approval updates",
                        "The client is waiting",
                        "Approved despite blockers by",
                        "No longer approved: changed by " + Samples.AGENT,
                        "https://pinback.test/decks/4");
        assertThat(onlyMail().subject()).isEqualTo("[Pinback] 1 approval update in " + Samples.PROJECT);
        assertThat(onlyMail().text()).contains("You approved this.").doesNotContain("Approved despite");
    }
}
