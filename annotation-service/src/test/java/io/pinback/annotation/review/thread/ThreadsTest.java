package io.pinback.annotation.review.thread;

import static io.pinback.annotation.support.Client.BASE_URL;
import static io.pinback.annotation.support.Client.idOf;
import static io.pinback.annotation.support.Client.invalid;
import static io.pinback.annotation.support.Client.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.Events;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.Together;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class ThreadsTest {
    Team team;
    String annotation;

    @BeforeEach
    void pin() {
        team = new Team();
        annotation = team.pin(team.reviewer, "The button is too faint");
    }

    @Test
    void aResolutionCarriesAllThatTheDigestShows() {
        team.agent
                .post(annotation + "/comments", "body", "Fixed: darker button")
                .statusCode(201);
        team.agent.post(annotation + "/resolve", "comment", "Done").statusCode(200);

        List<JsonPath> events = Events.about(team.reviewer);

        assertThat(Events.types(events)).containsExactly("comment.added", "annotation.resolved");
        JsonPath resolved = events.get(1).setRootPath("data");
        assertThat(resolved.getString("author.email")).isEqualTo(team.reviewer.email());
        assertThat(resolved.getBoolean("author_is_member")).isTrue();
        assertThat(resolved.getMap("actor")).isEqualTo(Map.of("id", "agent/" + team.agent.id(), "name", Samples.AGENT));
        assertThat(resolved.getString("project.name")).isEqualTo(Samples.PROJECT);
        assertThat(resolved.getMap("place"))
                .isEqualTo(
                        Map.of("id", "screenshot/" + team.screenshot, "name", Samples.PAGE, "detail", Samples.TITLE));
        assertThat(resolved.getString("annotation.text")).isEqualTo("The button is too faint");
        assertThat(resolved.getString("annotation.url")).isEqualTo(BASE_URL + annotation);
        assertThat(resolved.getLong("annotation.sequence"))
                .isEqualTo(events.get(0).getLong("data.annotation.sequence") + 1);
        assertThat(resolved.getString("comment.body")).isEqualTo("Done");
        assertThat(resolved.getString("reply.body")).isEqualTo("Fixed: darker button");
        assertThat(resolved.getString("reply.by")).isEqualTo(Samples.AGENT);
    }

    @Test
    void twentyResolvesAtOnceMakeOneEntryAndOneEvent() {
        List<JsonPath> answers = Together.run(
                20,
                i -> team.agent
                        .post(annotation + "/resolve")
                        .statusCode(200)
                        .extract()
                        .jsonPath());

        assertThat(answers)
                .extracting(answer -> answer.getString("operation"))
                .containsOnlyOnce("resolved")
                .containsOnly("resolved", "already_resolved");
        assertThat(answers.stream().map(answer -> answer.getLong("comment.id")).distinct())
                .hasSize(1);
        assertThat(team.agent.read(annotation).getList("comments")).hasSize(1);
        assertThat(Events.types(Events.about(team.reviewer))).containsExactly("annotation.resolved");
    }

    @Test
    void anAnswerRepliesAndResolvesOnce() {
        for (String expected : List.of("resolved", "already_resolved")) {
            JsonPath answer = team.agent
                    .post(annotation + "/answer", "reply", "Won't fix: brand colour", "outcome", "wont_fix")
                    .extract()
                    .jsonPath();
            assertThat(answer.getString("operation")).isEqualTo(expected);
            assertThat(answer.getString("annotation.status")).isEqualTo("resolved");
        }

        assertThat(team.agent.read(annotation).getList("comments.body"))
                .containsExactly("Won't fix: brand colour", "Won't fix");
        assertThat(Events.types(Events.about(team.reviewer))).containsExactly("comment.added", "annotation.resolved");
    }

    @Test
    void aRefusedAnswerLeavesNothing() {
        assertThat(invalid(team.agent.post(annotation + "/answer", "reply", "Fixed", "outcome", "maybe")))
                .isEqualTo("outcome must be one of: fixed, wont_fix.");

        assertThat(team.agent.read(annotation).getList("comments")).isEmpty();
        assertThat(Events.about(team.reviewer)).isEmpty();
    }

    @Test
    void theReplyIsTheLatestBySomeoneElseSinceTheLastReopen() {
        team.agent.post(annotation + "/comments", "body", "First try").statusCode(201);
        team.owner.post(annotation + "/comments", "body", "Second try").statusCode(201);
        team.reviewer.post(annotation + "/comments", "body", "Thanks").statusCode(201);
        team.agent.post(annotation + "/resolve").statusCode(200);
        team.reviewer.post(annotation + "/reopen", "reason", "Still faint").statusCode(200);
        team.agent.post(annotation + "/resolve").statusCode(200);

        List<JsonPath> events = Events.about(team.reviewer);

        assertThat(Events.types(events).subList(3, 6))
                .containsExactly("annotation.resolved", "annotation.reopened", "annotation.resolved");
        assertThat(events.get(3).getString("data.reply.body")).isEqualTo("Second try");
        assertThat(events.get(5).getString("data.reply")).isNull();
    }

    @Test
    void anOpenAnnotationCannotBeReopened() {
        assertThat(refusal(team.reviewer.post(annotation + "/reopen", "reason", "Again"), 409, "conflict"))
                .contains("open already");
    }

    @Test
    void anAgentKeyAsAuthorHasNoAddress() {
        team.owner.post(team.pin(team.agent, "Found by a bot") + "/resolve").statusCode(200);

        JsonPath event =
                JsonPath.from(Events.firstWithKey("agent/" + team.agent.id()).value());

        assertThat(event.getMap("data.author")).containsEntry("email", null).containsEntry("name", Samples.AGENT);
    }

    @Test
    void aRemovedAuthorIsReportedAsNoMember() {
        team.owner.delete(team.path + "/members/" + team.reviewerMembership).statusCode(204);
        team.agent.post(annotation + "/resolve").statusCode(200);

        List<JsonPath> events = Events.about(team.reviewer);

        assertThat(Events.types(events)).containsExactly("access.revoked", "annotation.resolved");
        assertThat(events.get(1).getBoolean("data.author_is_member")).isFalse();
    }

    @Test
    void rejoiningRaisesTheAuthorsVersionPastTheRevocation() {
        team.owner.delete(team.path + "/members/" + team.reviewerMembership).statusCode(204);
        team.add(team.reviewer);
        team.agent.post(annotation + "/resolve").statusCode(200);

        List<JsonPath> events = Events.about(team.reviewer);

        assertThat(events.get(1).getLong("data.author.version"))
                .isGreaterThan(events.get(0).getLong("data.author.version"));
        assertThat(events.get(1).getBoolean("data.author_is_member")).isTrue();
    }

    @Test
    void onlyTheAuthorOrAnOwnerDeletes() {
        String owners = team.pin(team.owner, "Mine");
        refusal(team.reviewer.delete(owners), 403, "forbidden");
        refusal(team.agent.delete(annotation), 403, "forbidden");

        team.owner.delete(annotation).statusCode(204);
        team.reviewer.delete(team.pin(team.reviewer, "A slip")).statusCode(204);

        refusal(team.reviewer.get(annotation), 404, "not_found");
        assertThat(Events.types(Events.about(team.reviewer)))
                .containsExactly("annotation.deleted", "annotation.deleted");
    }

    @ParameterizedTest
    @CsvSource({"screenshot, annotation.deleted", "page, annotation.deleted", "project, access.revoked"})
    void deletingWhatHoldsAnAnnotationTellsTheDigest(String holder, String type) {
        team.agent.post(annotation + "/resolve").statusCode(200);
        team.agent.post(team.pin(team.agent, "By a key") + "/resolve").statusCode(200);
        long page = team.owner.read(team.path + "/pages").getLong("pages[0].id");
        long id = Map.of("screenshot", team.screenshot, "page", page, "project", team.project)
                .get(holder);

        refusal(team.reviewer.delete("/" + holder + "s/" + id), 403, "forbidden");
        team.owner.delete("/" + holder + "s/" + id).statusCode(204);

        team.owner.get(annotation).statusCode(404);
        assertThat(Events.types(Events.about(team.reviewer))).containsExactly("annotation.resolved", type);
    }

    @Test
    void peopleEditAndDeleteOnlyTheirOwnWords() {
        String reply = annotation + "/comments/"
                + idOf(team.agent.post(annotation + "/comments", "body", "Typo"), "comment.id");
        String record = annotation + "/comments/" + idOf(team.agent.post(annotation + "/resolve"), "comment.id");
        refusal(team.owner.patch(annotation, "comment", "Not mine"), 403, "forbidden");
        refusal(team.owner.patch(reply, "body", "Not mine"), 403, "forbidden");
        refusal(team.owner.delete(reply), 403, "forbidden");
        refusal(team.agent.delete(record), 409, "conflict");

        team.reviewer.patch(annotation, "comment", "Far too faint").statusCode(200);
        team.agent.patch(reply, "body", "Mended").statusCode(200);
        assertThat(team.owner.read(annotation).getString("comment")).isEqualTo("Far too faint");
        assertThat(team.owner.read(annotation).getString("comments[0].body")).isEqualTo("Mended");

        team.agent.delete(reply).statusCode(204);
        assertThat(team.owner.read(annotation).getInt("comments_count")).isEqualTo(1);
    }
}
