package io.pinback.system.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.embedded.Mail;
import io.pinback.local.api.ApiClient;
import io.pinback.local.bundle.Bundled;
import io.pinback.system.harness.Sql;
import io.pinback.system.harness.Stack;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens what format 1 of annotation-service stored. {@code record.sh}, beside the data, says how it was made. */
@Tag("deployment")
class AnnotationDataIT {
    private static final Duration INVITATION_EXTENDED_BY = Duration.ofDays(36_500);

    /** Makes the recording as young as it was, so that nothing in it has expired. */
    private static final String AS_OF_NOW = """
            update session set expires_at = now() + interval '1 day';
            update invitation set expires_at = expires_at + interval '%s';
            update idempotent_request set created_at = now();
            update outbox set payload = jsonb_set(payload::jsonb, '{time}',
                to_jsonb(to_char(now() at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS"Z"')))::text
            """.formatted(INVITATION_EXTENDED_BY);

    /** As an invitation made them: with a password, and no first token. */
    private static final String INVITED_PERSON = """
            insert into person (email, name, password_hash, administrator, disabled, time_zone, cadence, last_cadence,
                                daily_at, replies, unsubscribe_token, version, created_at)
            values ('invited@example.test', 'Invited', 'a hash', false, false, 'UTC', 'HOURLY', 'HOURLY', '08:00', true,
                    gen_random_uuid(), 1, now())
            """;

    /** Format 1's forms were sound, so this reply quotes garbled text on purpose. */
    private static final String QUOTING_REPLY = """
            insert into project (name) values ('Blog');
            insert into annotation (project_id, person_id, text, type, path, line, sequence, entry_count)
            values (2, 3, 'Check the title', 'CODE', 'a.js', 1, 2, 1);
            insert into entry (annotation_id, person_id, action, body, created_at)
            select 5, 3, 'COMMENT', 'It says cafÃ©', max(created_at) from entry
            """;

    @ParameterizedTest
    @ValueSource(strings = "format-1")
    void everythingOpensAndItsUnsentEventsAreMailed(String release) throws IOException {
        JsonNode recorded = new ObjectMapper().readTree(Bundled.file(getClass(), release + ".json"));
        ObjectNode invitation = recorded.withObject("/answers/~1projects~11~1members/pending_invitations/0");
        Instant expiry = Instant.parse(invitation.required("expires_at").asText());
        invitation.put("expires_at", expiry.plus(INVITATION_EXTENDED_BY).toString());
        try (var stack = new Stack("upgrade-annotation-" + release)) {
            var database = new Sql(stack.servers().annotationDatabase());
            database.run(new String(Bundled.file(getClass(), release + ".sql"), UTF_8));
            database.run(AS_OF_NOW);
            database.run(INVITED_PERSON);
            database.run(QUOTING_REPLY);
            var services = List.of(
                    stack.addAnnotationService(Map.of("PINBACK_BASE_URL", "https://pinback.test")),
                    stack.addDigestService(Map.of("PINBACK_DIGEST_WINDOW", "P1000D")));
            services.forEach(service -> service.awaitReady());
            ApiClient owner = stack.admin().as(recorded.required("owner").asText());

            RecordedAnswers.assertStillGiven(owner, recorded.required("answers"));
            assertThat(WebSession.signIn(stack.appUrl(), "owner@example.test", "the owner’s password")
                            .get("/projects/1")
                            .statusCode())
                    .isEqualTo(200);
            assertThat(owner.get("/projects/1/annotations").findValuesAsText("outcome"))
                    .containsExactly("fixed", "wont_fix", "null", "null");
            assertThat(database.number("select count(*) from person where address_proof = 'PROVEN'"))
                    .isEqualTo(3);
            assertThat(database.number(
                            "select count(*) from person where address_proof = 'ASSUMED' and email like 'invited@%'"))
                    .isOne();
            assertThat(database.run("select body from entry where annotation_id = 5"))
                    .containsExactly("It says cafÃ©");
            recorded.required("links")
                    .forEach(link -> assertThat(
                                    send(request(stack, link.asText())).statusCode())
                            .as(link.asText())
                            .isEqualTo(200));
            assertThat(send(request(stack, "/projects/1")
                                    .header(
                                            "Cookie",
                                            recorded.required("session").asText()))
                            .statusCode())
                    .isEqualTo(200);
            assertThat(send(request(stack, "/api/v1/annotations/3/comments")
                                    .headers("Authorization", "Bearer " + owner.token(), "Idempotency-Key", "reply")
                                    .POST(HttpRequest.BodyPublishers.ofString("{\"body\": \"The usual one\"}")))
                            .headers()
                            .firstValue("Idempotent-Replayed"))
                    .contains("true");

            // The owner replied before there were participants, and is one all the same.
            owner.as(recorded.required("agent").asText()).post("/annotations/3/comments", Map.of("body", "Inter"));
            stack.awaitIntake();
            stack.ops().flush();
            stack.awaitQuiet();

            assertThat(stack.smtp().mailTo("reviewer@example.test"))
                    .singleElement()
                    .extracting(Mail::text)
                    .asString()
                    .contains("Too faint ✨", "Fixed: darker", "It is meant to be", "The usual one", "Inter");
            assertThat(stack.smtp().mailTo("owner@example.test"))
                    .singleElement()
                    .extracting(Mail::text)
                    .asString()
                    .contains("Inter");
        }
    }

    private static HttpRequest.Builder request(Stack stack, String path) {
        return HttpRequest.newBuilder(stack.appUrl().resolve(path)).version(HttpClient.Version.HTTP_1_1);
    }

    private static HttpResponse<Void> send(HttpRequest.Builder request) {
        return HttpClient.newHttpClient()
                .sendAsync(request.build(), HttpResponse.BodyHandlers.discarding())
                .join();
    }
}
