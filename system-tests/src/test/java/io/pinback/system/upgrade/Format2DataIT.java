package io.pinback.system.upgrade;

import static io.pinback.system.harness.Patience.await;
import static io.pinback.system.upgrade.Format2Recorder.GUEST;
import static io.pinback.system.upgrade.Format2Recorder.TYPED;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpServer;
import io.pinback.embedded.Database;
import io.pinback.embedded.Loopback;
import io.pinback.embedded.Mail;
import io.pinback.embedded.ServiceProcess;
import io.pinback.local.api.ApiClient;
import io.pinback.system.harness.Repository;
import io.pinback.system.harness.Sql;
import io.pinback.system.harness.Stack;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Starts today's services on all that format 2 stored. The README beside the recording says how it was made. */
@Tag("deployment")
class Format2DataIT {
    private static final Recording RECORDING = new Recording(
            Repository.ROOT.resolve("system-tests/src/test/resources/io/pinback/system/upgrade/format-2"));

    /** The second byte of a curly apostrophe, which stays however often that is garbled. */
    private static final String GARBLED = "\u0080";

    private static final Map<String, String> webhookBodies = new ConcurrentHashMap<>();
    private static HttpServer receiver;
    private static Stack stack;
    private static JsonNode facts;
    private static ApiClient owner;
    private static List<ServiceProcess> services;

    @BeforeAll
    static void upgrade() throws IOException {
        receiver = HttpServer.create(Loopback.address(0), 0);
        receiver.createContext("/", call -> {
            webhookBodies.merge(
                    call.getRequestURI().getPath(),
                    new String(call.getRequestBody().readAllBytes(), UTF_8),
                    String::concat);
            call.sendResponseHeaders(204, -1);
            call.close();
        });
        receiver.start();
        stack = new Stack("upgrade-format-2");
        facts = RECORDING.restore(stack);
        owner = stack.admin().as(fact("owner_token"));
        var database = new Sql(stack.servers().annotationDatabase());
        database.run("update webhook set url = regexp_replace(url, ':\\d+', ':%d')"
                .formatted(receiver.getAddress().getPort()));
        services = List.of(
                stack.addAnnotationService(Map.of(
                        "PINBACK_BASE_URL", Format2Recorder.BASE_URL, "PINBACK_WEBHOOK_ALLOWED_HOSTS", Loopback.HOST)),
                stack.addDigestService(Map.of()));
        services.forEach(ServiceProcess::awaitReady);
        stack.awaitIntake();
        stack.ops().flush();
        stack.awaitQuiet();
    }

    @AfterAll
    static void stop() {
        stack.close();
        receiver.stop(0);
    }

    @Test
    void theApiAnswersAsItDidButWithTextAsItWasTyped() throws IOException {
        String recorded = facts.required("answers")
                .toString()
                .replace(garble(garble(TYPED)), TYPED)
                .replace(garble(TYPED), TYPED)
                .replace(garble(GUEST), GUEST)
                .replaceAll(garble("Résumé") + "(?!\\.html)", "Résumé")
                .replace(garble("The title says cafÃ©"), "The title says cafÃ©");
        JsonNode answers = new ObjectMapper().readTree(recorded);
        // A crop's bytes are its encoder's business, and the others move on with use.
        Stream.of("cropped_image_base64", "latest", "last_used_at", "guest_count")
                .forEach(field -> answers.findParents(field).forEach(parent -> ((ObjectNode) parent).remove(field)));

        RecordedAnswers.assertStillGiven(owner, answers);
        assertThat(owner.get("/projects/1/annotations").findValuesAsText("comment"))
                .startsWith("Edited " + TYPED, "The title says cafÃ©", "The agent found rÃ©sumÃ©", "Prints Ã¼");
        assertThat(owner.get("/annotations/2").findValuesAsText("body")).containsExactly("it shows Ã© for é");
    }

    @Test
    void noTableOfEitherDatabaseHoldsGarbledText() {
        assertThat(Stream.of(
                        stack.servers().annotationDatabase(), stack.servers().digestDatabase()))
                .allSatisfy(database ->
                        assertThat(everyRow(database)).contains(TYPED).doesNotContain(GARBLED));
        assertThat(services)
                .allSatisfy(service ->
                        assertThat(service.log()).content(UTF_8).containsPattern("Repaired [1-9]\\d+ stored values"));
    }

    @Test
    void aRepairedPageIsFoundByItsNameAndTakesNoOtherPagesName() {
        assertThat(owner.get("/projects/1/pages").findValuesAsText("name"))
                .containsExactlyInAnyOrder(
                        "Page " + TYPED, "Twin " + TYPED + " (2)", "TWIN " + TYPED, "Résumé · 1. Slide 1");
        assertThat(new Sql(stack.servers().annotationDatabase()).run("select name_key from page where id = 1"))
                .containsExactly("page " + TYPED);
    }

    @Test
    void passwordsSessionsAndLinksStillOpen() {
        List<WebSession> sessions = List.of(
                WebSession.signIn(stack.appUrl(), fact("locked_out"), "Password " + TYPED),
                WebSession.signIn(stack.appUrl(), fact("reviewer"), "Password " + TYPED),
                WebSession.start(
                        stack.appUrl(), fact("share_link"), Map.of("name", "Client", "password", "Link " + TYPED)),
                new WebSession(stack.appUrl(), fact("owner_session")),
                new WebSession(stack.appUrl(), fact("guest_session")));

        assertThat(sessions.get(0).get("/settings").statusCode()).isEqualTo(200);
        assertThat(sessions.subList(1, sessions.size())).allSatisfy(session -> {
            assertThat(session.get("/screenshots/1").body()).contains("Edited " + TYPED);
            assertThat(Stream.of("/images/1", "/annotations/1/images/1"))
                    .allSatisfy(file -> assertThat(session.get(file).body()).contains("PNG", "IEND"));
        });
    }

    @Test
    void mailThatWaitedAnywhereIsSentOnceAndReadsAsTyped() {
        assertThat(mailTo(fact("reviewer")))
                .containsOnlyOnce("Edited " + TYPED)
                .containsOnlyOnce("The agent saw naÃ¯ve")
                .containsOnlyOnce("In Kafka, done " + TYPED)
                .containsOnlyOnce("In the outbox, done " + TYPED)
                .contains("it shows Ã© for é", "A guest's reply " + TYPED, GUEST, "Shop " + TYPED, "Owner " + TYPED)
                .doesNotContain(GARBLED);
        assertThat(mailTo(fact("owner")))
                .containsOnlyOnce("The agent found rÃ©sumÃ©")
                .contains("Reason " + TYPED, "Page " + TYPED, "Title " + TYPED, "Résumé, version 1")
                .doesNotContain(GARBLED);
        await("the invitation")
                .untilAsserted(() -> assertThat(mailTo("invited@example.test")).contains("Shop " + TYPED));
    }

    @Test
    void webhooksThatWaitedAreDeliveredAsTyped() {
        var database = new Sql(stack.servers().annotationDatabase());
        await("every delivery")
                .until(() -> database.number("select count(*) from webhook_delivery where status = 'PENDING'")
                                + database.number("select count(*) from webhook_event where delivery_id is null")
                        == 0);

        assertThat(Stream.of("json", "slack"))
                .allSatisfy(format -> assertThat(webhookBodies.get(Format2Recorder.WEBHOOK_PATH + format))
                        .contains("Edited " + TYPED, "Reply " + TYPED, "The agent saw naÃ¯ve", "The title says cafÃ©")
                        .doesNotContain(GARBLED));
    }

    @Test
    void pinsThatWaitedArePlacedOnTheNewestVersion() {
        await("the placement")
                .until(() -> owner.get("/annotations/2").at("/latest/match").asText(), "exact"::equals);
    }

    private static String fact(String name) {
        return facts.required(name).asText();
    }

    private static String mailTo(String address) {
        return stack.smtp().mailTo(address).stream().map(Mail::text).collect(joining());
    }

    private static String everyRow(Database database) {
        var sql = new Sql(database);
        return sql.run("select tablename from pg_tables where schemaname = 'public'").stream()
                .flatMap(table -> sql.run("select t::text from " + table + " t").stream())
                .collect(joining("\n"));
    }

    private static String garble(String text) {
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }
}
