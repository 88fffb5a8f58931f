package io.pinback.digest.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.digest.testing.Annotation;
import io.pinback.digest.testing.Author;
import io.pinback.digest.testing.Discussion;
import io.pinback.digest.testing.ServiceTest;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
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

    @Test
    void whatHappensToAnAnnotationLeavesTheApprovalWithItsIdAlone() {
        var owner = new Author(clock);
        var edited = new Discussion(owner, "Too faint");
        Annotation deleted = owner.annotates("Gone");
        publish(
                author.approval("approval.given", edited.annotation().id(), author.asActor(), owner, "Déjà vu"),
                author.approval("approval.given", deleted.id(), author.asActor(), owner, null),
                edited.create());
        ObjectNode edit = edited.editAnnotation("Far too faint");
        publish(edit, owner.hasSeen(edit), deleted.delete());
        closeWindow();

        assertThat(onlyMailTo(owner).subject()).isEqualTo("[Pinback] 2 approval updates in " + Samples.PROJECT);
        assertThat(onlyMailTo(owner).text())
                .containsSubsequence("Pitch", "Déjà vu", "Approved despite blockers by", "Pitch", "Approved by")
                .doesNotContain("too faint");
        assertThat(trace(deleted).<String>getList("recipients.events.type.flatten()"))
                .containsExactly("annotation.deleted");
    }

    @Test
    void aDeletedApprovalLeavesTheAnnotationWithItsIdAlone() {
        Annotation button = author.annotates("Too faint");
        publish(
                button.resolve(AGENT, "Déjà fait"),
                author.reports("approval.deleted", Map.of("id", button.id())),
                author.reports("approval_reason.deleted", Map.of("id", button.id())));
        eventually().until(() -> count("erasure_sweep where due_at <= now()") == 0);
        closeWindow();

        assertThat(onlyMail().text()).contains("Too faint", "Déjà fait");
    }
}
