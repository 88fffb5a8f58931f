package io.pinback.annotation.review.marker;

import static io.pinback.annotation.review.marker.Checkout.counts;
import static io.pinback.annotation.review.marker.Checkout.thread;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.LongThreads;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FullThreadSyncTest {
    private static final String ASKED = "// @feedback: Arrondir à 5 €\n";
    private static final String ANSWERED = ASKED + "// @agent-response: C’est arrondi\n";

    @Test
    void aResponseToAFullThreadResolvesItAsItsNoteAndTheSyncGoesOn() {
        var checkout = new Checkout();
        JsonPath first = checkout.sync("", "a.js", ASKED + "a();\n", "b.js", ASKED + "b();\n");
        LongThreads.addReplies(thread(first, 0), checkout.team.owner, 1_000);

        JsonPath report = checkout.sync("", "a.js", ANSWERED + "a();\n", "b.js", ANSWERED + "b();\n");

        assertThat(counts(report)).isEqualTo("2 resolved");
        assertThat(report.getList("warnings.path")).containsExactly("a.js");
        assertThat(report.getString("warnings[0].cause")).contains("limit of replies");
        JsonPath full = checkout.team.agent.read(thread(first, 0) + "?last=1");
        assertThat(full.getInt("comments_count")).isEqualTo(1_001);
        assertThat(full.getMap("comments[0]"))
                .containsEntry("action", "resolved")
                .containsEntry("outcome", "fixed")
                .containsEntry("body", "C’est arrondi");
        assertThat(checkout.team.agent.read(thread(first, 1)).getList("comments.action"))
                .containsExactly("comment", "resolved");
    }
}
