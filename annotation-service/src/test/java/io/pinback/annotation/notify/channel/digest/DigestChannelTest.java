package io.pinback.annotation.notify.channel.digest;

import static io.pinback.annotation.support.Client.idOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.Events;
import io.pinback.annotation.support.Team;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.Map;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DigestChannelTest {
    private static final String USUAL = "actor annotation audience author author_is_member ";

    /** The schema allows more fields than it requires, so it cannot tell that one was added or that a null was left out. */
    @Test
    void eachTypeHasExactlyItsDocumentedFields() {
        var team = new Team();
        String thread = team.pin(team.reviewer, Samples.TEXT);
        team.reviewer.patch(thread, "comment", "Trop pâle").statusCode(200);
        String reply = thread + "/comments/" + idOf(team.owner.post(thread + "/comments", "body", "Oui"), "comment.id");
        team.owner.patch(reply, "body", "D’accord").statusCode(200);
        team.owner.delete(reply).statusCode(204);
        team.agent.post(thread + "/resolve").statusCode(200);
        team.reviewer.post(thread + "/reopen", "reason", "Pas encore").statusCode(200);
        team.reviewer.delete(thread).statusCode(204);

        assertThat(Events.allAbout(team.reviewer))
                .extracting(event ->
                        event.getString("type") + ": " + fields(event, "data") + "; " + fields(event, "data.comment"))
                .containsExactly(
                        "annotation.created: " + USUAL + "place project; ",
                        "annotation.edited: " + USUAL + "mentioned place project; ",
                        "comment.added: " + USUAL + "comment place project; body id",
                        "comment.edited: " + USUAL + "comment mentioned place project; body id previous_sha256",
                        "comment.deleted: annotation author comment project; id previous_sha256",
                        "annotation.resolved: " + USUAL + "comment outcome place project reply; body id",
                        "annotation.reopened: " + USUAL + "comment place project; body id",
                        "annotation.deleted: annotation author project; ");
    }

    private static String fields(JsonPath event, String path) {
        Map<String, Object> object = event.getMap(path);
        return object == null ? "" : String.join(" ", new TreeSet<>(object.keySet()));
    }
}
