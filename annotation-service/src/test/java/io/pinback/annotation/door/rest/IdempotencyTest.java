package io.pinback.annotation.door.rest;

import static io.pinback.annotation.support.Client.idOf;
import static io.pinback.annotation.support.Client.invalid;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Events;
import io.pinback.annotation.support.Rows;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.TestImages;
import io.pinback.annotation.support.Together;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Supplier;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class IdempotencyTest {
    @Inject
    Jdbi jdbi;

    @Inject
    StoredAnswers answers;

    private Team team;
    private String thread;

    @BeforeEach
    void pin() {
        team = new Team();
        thread = team.pin(team.reviewer, "Too faint");
    }

    @Test
    void repeatsGetTheFirstAnswerEvenWhenTheyRace() {
        List<Response> repeats = Together.run(8, i -> reply(team.agent, "Done"));

        assertThat(repeats).extracting(Response::statusCode).containsOnly(201);
        assertThat(repeats)
                .extracting(Response::asString)
                .containsOnly(repeats.get(0).asString());
        assertThat(repeats)
                .filteredOn(repeat -> repeat.header("Idempotent-Replayed") == null)
                .hasSize(1);
        assertThat(Events.types(Events.about(team.reviewer))).containsExactly("comment.added");
    }

    @Test
    void anotherBodyOrAddressUnderTheSameKeyIsRefused() {
        reply(team.agent, "Done");

        assertThat(invalid(reply(team.agent, "Not done").then())).contains("Idempotency-Key");
        thread = team.pin(team.reviewer, "Another");
        assertThat(invalid(reply(team.agent, "Done").then())).contains("Idempotency-Key");
    }

    @Test
    void eachTokenHasItsOwnKeys() {
        reply(team.agent, "Done");
        reply(team.owner, "Done");

        assertThat(replies()).isEqualTo(2);
    }

    @Test
    void aRefusedRequestLeavesItsKeyUnused() {
        invalid(reply(team.agent, " ").then());

        reply(team.agent, "Done").then().statusCode(201);
    }

    @Test
    void aKeyLastsADay() {
        reply(team.agent, "Done");
        age(23);
        answers.prune();
        reply(team.agent, "Done");
        assertThat(replies()).isEqualTo(1);

        age(1);
        reply(team.agent, "Done");
        assertThat(replies()).isEqualTo(2);

        age(24);
        answers.prune();
        assertThat(Rows.select("select 1 from idempotent_request")).isEmpty();
    }

    @Test
    void anUploadIsComparedByItsFile() {
        long first = idOf(upload(TestImages.png(20, 20)), "screenshot_id");

        assertThat(idOf(upload(TestImages.png(20, 20)), "screenshot_id")).isEqualTo(first);
        assertThat(invalid(upload(TestImages.png(20, 22)))).contains("Idempotency-Key");
    }

    @Test
    void aStoredAnswerDoesNotGiveAwayItsToken() {
        Supplier<String> newToken =
                () -> keyed(team.owner.json("name", "CI")).post("/me/tokens").path("token");
        String token = newToken.get();

        assertThat(newToken.get()).isEqualTo(token);
        assertThat(Rows.select("select encode(answer, 'escape') from idempotent_request"))
                .isNotEmpty()
                .noneMatch(stored -> stored.contains(token));
    }

    private Response reply(Client caller, String body) {
        return keyed(caller.json("body", body)).post(thread + "/comments");
    }

    private ValidatableResponse upload(byte[] image) {
        return keyed(team.agent.request())
                .multiPart("image", "a.png", image)
                .multiPart("title", "Home")
                .post("/screenshots")
                .then();
    }

    private int replies() {
        return team.owner.read(thread).getInt("comments_count");
    }

    private void age(int hours) {
        Rows.change("update idempotent_request set created_at = created_at - make_interval(hours => ?)", hours);
    }

    private static RequestSpecification keyed(RequestSpecification request) {
        return request.header("Idempotency-Key", "attempt-1");
    }
}
