package io.pinback.system.upgrade;

import static io.pinback.system.harness.Patience.await;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.embedded.Loopback;
import io.pinback.embedded.ServiceProcess;
import io.pinback.local.api.ApiClient;
import io.pinback.system.harness.Annotation;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Sql;
import io.pinback.system.harness.Stack;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;

/**
 * Uses the services under {@code -Dpinback.root} through their forms and API, stops them with work waiting in every
 * queue, and writes a {@link Recording} to the folder that the argument names.
 */
public final class Format2Recorder {
    /** Every text that goes through a form ends with this, unless it quotes garbled text. */
    static final String TYPED = "it’s café — 5 € 円 👍";

    /** A guest's name lost the bytes that read as control characters, so only Latin-1's own letters can be repaired. */
    static final String GUEST = "Invité";

    static final String BASE_URL = "https://pinback.test";
    static final String WEBHOOK_PATH = "/hooks/";

    private static final String FIRST_PASSWORD = "the first password";

    private final Stack stack;
    private final Sql database;
    private final Person owner;
    private final Person reviewer;
    private final ApiClient agent;
    private final WebSession ownersBrowser;
    private final WebSession reviewersBrowser;
    private final ObjectNode facts = JsonNodeFactory.instance.objectNode();

    private Format2Recorder(Stack stack) {
        this.stack = stack;
        database = new Sql(stack.servers().annotationDatabase());
        owner = Person.create(stack.admin(), "Owner", FIRST_PASSWORD).withWindowHeldOpen();
        reviewer = Person.create(stack.admin(), "Reviewer", FIRST_PASSWORD).withWindowHeldOpen();
        ownersBrowser = WebSession.signIn(stack.appUrl(), owner.email(), FIRST_PASSWORD);
        reviewersBrowser = WebSession.signIn(stack.appUrl(), reviewer.email(), FIRST_PASSWORD);
        ownersBrowser.post("/projects", Map.of("name", "Shop " + TYPED));
        agent = owner.api()
                .as(owner.api()
                        .post("/projects/1/agent_keys", Map.of("name", "Build agent"))
                        .required("token")
                        .asText());
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (var stack = new Stack("format-2-recorder")) {
            ServiceProcess digest = stack.addDigestService(Map.of());
            ServiceProcess annotation = stack.addAnnotationService(
                    Map.of("PINBACK_BASE_URL", BASE_URL, "PINBACK_WEBHOOK_ALLOWED_HOSTS", Loopback.HOST));
            digest.awaitReady();
            annotation.awaitReady();
            var recorder = new Format2Recorder(stack);
            var recording = new Recording(Path.of(arguments[0]));

            recorder.setUpProject();
            recorder.discuss();
            recorder.publishDeck();
            recorder.leaveMailUnsent();
            digest.kill();
            recorder.pinAndResolve("In Kafka");
            await("an empty outbox").until(() -> stack.outboxSize() == 0);
            recording.saveTopic(stack);
            stack.servers().kafka().close();
            recorder.pinAndResolve("In the outbox");
            recorder.leavePlacementWaiting();
            recorder.askTheApi();
            annotation.kill();
            recording.save(stack, recorder.facts);
        }
    }

    private void setUpProject() throws IOException {
        ownersBrowser.post("/settings/name", Map.of("name", "Owner " + TYPED));
        reviewersBrowser.post("/settings/name", Map.of("name", "Reviewer " + TYPED));
        ownersBrowser.post("/settings/tokens", Map.of("name", "Token " + TYPED));
        ownersBrowser.post("/projects/1/keys", Map.of("name", "Key " + TYPED));
        owner.api().post("/projects/1/members", Map.of("email", reviewer.email()));
        owner.api().put("/projects/1/subscription", Map.of("level", "watching"));
        URI nobodyListens = Loopback.url(Loopback.freePort());
        for (String format : List.of("json", "slack")) {
            owner.api()
                    .post(
                            "/projects/1/webhooks",
                            Map.of("url", nobodyListens + WEBHOOK_PATH + format, "format", format));
        }
        upload("/checkout");
        ownersBrowser.post("/pages/1/name", Map.of("name", "Page " + TYPED));
        ownersBrowser.post("/screenshots/1/title", Map.of("title", "Title " + TYPED));
        upload("/cart");
        ownersBrowser.post("/pages/2/name", Map.of("name", "Twin " + TYPED));
        upload("TWIN " + TYPED);
    }

    private void discuss() throws IOException {
        Annotation edited = pin("Edited " + TYPED);
        String asShown = agent.get(edited.path()).required("comment").asText();
        reviewersBrowser.post(edited.path(), Map.of("text", asShown));
        ownersBrowser.post(edited.path() + "/replies", Map.of("text", "Reply " + TYPED));
        agent.upload(edited.path() + "/images", Map.of("body", "With an image " + TYPED), png(8, 8));
        edited.answer(agent, "The agent saw naÃ¯ve");

        Annotation quoting = pin("The title says cafÃ©");
        quoting.reply(owner.api(), "it shows Ã© for é");
        agent.post(
                "/screenshots/1/annotations",
                Map.of("comment", "The agent found rÃ©sumÃ©", "x_percent", 10, "y_percent", 10));
        owner.api()
                .post(
                        "/projects/1/markers/sync",
                        Map.of("files", List.of(Map.of("path", "a.js", "content", "// @feedback: Prints Ã¼\nf();\n"))));

        String page = ownersBrowser
                .post("/projects/1/share_links", Map.of("can", "comment", "password", "Link " + TYPED))
                .body();
        String link = Pattern.compile("/share/[\\w-]+")
                .matcher(page)
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElseThrow();
        WebSession guest = WebSession.start(stack.appUrl(), link, Map.of("name", GUEST, "password", "Link " + TYPED));
        Annotation reopened = pin("Reopened " + TYPED);
        guest.post(reopened.path() + "/replies", Map.of("text", "A guest's reply " + TYPED));
        reopened.resolve(agent);
        ownersBrowser.post(reopened.path() + "/reopen", Map.of("text", "Not yet " + TYPED));
        facts.put("share_link", link).put("guest_session", guest.cookie());
    }

    /** It has no title but its file's name, and a blocker that its approval overrides. */
    private void publishDeck() throws IOException {
        ownersBrowser.post("/projects/1/deck_drafts", Map.of("name", "Résumé.html"));
        String picture = Base64.getEncoder().encodeToString(png(1920, 1080));
        owner.api().put("/deck_drafts/1/parts/1", "<section class=slide><p>Hello</section>".getBytes(UTF_8));
        owner.api().post("/deck_drafts/1/read", Map.of());
        owner.api().put("/deck_drafts/1/slides/1", """
                {"picture": "%1$s", "artwork": "%1$s", "placeholders": [], "elements": [], "lines": [], "texts": [], "links": [],
                 "findings": [{"severity": "blocker", "kind": "overflow", "message": "Too wide."}]}
                """.formatted(picture).getBytes(UTF_8));
        owner.api().post("/deck_drafts/1/publish", Map.of());
        String hash = agent.get("/decks/1/readiness").required("hash").asText();
        reviewersBrowser.post("/decks/1/approvals", Map.of("hash", hash, "override_reason", "Reason " + TYPED));
    }

    /** The owner's digest is sealed and has failed once, the reviewer's is pending, and an invitation waits. */
    private void leaveMailUnsent() {
        stack.smtp().close();
        owner.api().post("/projects/1/invitations", Map.of("email", "invited@example.test"));
        stack.awaitIntake();
        stack.ops().flush(owner);
        await("a failed attempt")
                .until(() -> stack.ops().batchesOf(owner).at("/0/attempts").asInt() > 0);
    }

    private void pinAndResolve(String label) {
        ownersBrowser.post(pin(label + " " + TYPED).path() + "/resolve", Map.of("text", label + ", done " + TYPED));
    }

    /** As if a replica had died while it held the page's task. */
    private void leavePlacementWaiting() throws IOException {
        database.run("insert into placement_task (page_id, leased_until) values (1, now() + interval '1 hour')");
        upload(agent.get("/pages/1").requiredAt("/page/name").asText());
    }

    private void askTheApi() {
        reviewersBrowser.post(
                "/settings/password", Map.of("current_password", FIRST_PASSWORD, "password", "Password " + TYPED));
        facts.put("owner_token", owner.api().token())
                .put("owner_session", ownersBrowser.cookie())
                .put("owner", owner.email())
                .put("reviewer", reviewer.email())
                .put(
                        "locked_out",
                        Person.create(stack.admin(), "Member", "Password " + TYPED)
                                .email());
        List<String> paths = List.of(
                "/me",
                "/me/tokens",
                "/projects",
                "/projects/1/members",
                "/projects/1/agent_keys",
                "/projects/1/share_links",
                "/projects/1/decks",
                "/projects/1/annotations",
                "/screenshots/1",
                "/decks/1/readiness",
                "/annotations/1",
                "/annotations/2",
                "/annotations/5",
                "/me/notifications");
        paths.forEach(path -> facts.withObject("/answers").set(path, owner.api().get(path)));
    }

    private Annotation pin(String text) {
        return new Annotation(reviewersBrowser
                .post("/screenshots/1/annotations", Map.of("comment", text, "x", 50, "y", 50))
                .headers()
                .firstValueAsLong("Pinback-Thread")
                .orElseThrow());
    }

    private void upload(String page) throws IOException {
        agent.upload("/screenshots", Map.of("page", page, "title", "First look"), png(320, 200));
    }

    private static byte[] png(int width, int height) throws IOException {
        var file = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_BYTE_BINARY), "png", file);
        return file.toByteArray();
    }
}
