package io.pinback.system.memory;

import static io.pinback.system.harness.Patience.await;
import static io.pinback.system.memory.Largest.MEGABYTE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.embedded.ServiceProcess;
import io.pinback.local.api.ApiClient;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Project;
import io.pinback.system.harness.Stack;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The largest legal files, over slow lines, in a heap of 512 MB. The service has only 96 MB of direct memory, and fewer
 * worker threads than there are readers.
 */
@Tag("deployment")
class SlowClientsIT {
    private static final int READERS = 100;
    private static final int UPLOADS = 50;
    private static final String API = "/api/v1";
    private static final String JSON = "application/json";
    private static final String BYTES = "application/octet-stream";

    private static final String PASSWORD = "a long enough password";
    private static final Pattern FRAME = Pattern.compile("/deck-files/[^\"]+");

    @SuppressWarnings("ArrayRecordComponent") // It is only ever passed on.
    private record Upload(String call, String type, byte[] body) {}

    private static Stack stack;

    @TempDir
    Path temporary;

    private final byte[] image = Largest.image();
    private final List<SlowCall> calls = new ArrayList<>();
    private ServiceProcess service;
    private Project project;
    private ApiClient agent;

    @BeforeAll
    static void startServers() {
        stack = new Stack("slow-clients");
    }

    @AfterAll
    static void stopServers() {
        stack.close();
    }

    @AfterEach
    void nothingRanOutAndNothingIsLeft() throws IOException {
        try {
            for (SlowCall call : calls) {
                call.close();
            }
            await("an empty spool").untilAsserted(() -> assertThat(spooled()).isEmpty());
            assertThat(service.isAlive()).isTrue();
            assertThat(service.log()).content().doesNotContain("OutOfMemoryError", "OutOfDirectMemoryError", " ERROR ");
        } finally {
            service.kill();
        }
    }

    @Test
    void aHundredReadersAndFiftyUploadsFromPostgres() throws IOException {
        start(Map.of());
        readAndUploadSlowly();
    }

    @Test
    void aHundredReadersAndFiftyUploadsFromABucket(@TempDir Path files) throws IOException {
        try (var bucket = new ObjectStore(files)) {
            start(bucket.settings());
            readAndUploadSlowly();
        }
    }

    @Test
    void everyExportOfTheLargestDeck() throws IOException {
        start(Map.of());
        byte[] picture = Largest.slidePicture();
        String draft = draft(project, "everything.zip", Largest.deck());
        IntStream.rangeClosed(1, Largest.SLIDES)
                .parallel()
                .forEach(slide -> agent.put(draft + "/slides/" + slide, Largest.rendering(picture, slide)));
        String export = API
                + "/decks/%s/export?format="
                        .formatted(agent.post(draft + "/publish", Map.of()).required("deck_id"));

        List<SlowCall> withPictures = new ArrayList<>();
        for (String format : List.of("html", "pdf", "pptx", "review")) {
            withPictures.add(read(export + format));
        }

        assertThat(read(export + "json").body()).asString(UTF_8).contains("Größe 299");
        for (SlowCall download : withPictures) {
            assertThat(download.skipBody()).isGreaterThan(512L * MEGABYTE);
        }
    }

    @Test
    void theLargestSlideAndItsExportForManyAtOnce() throws Exception {
        start(Map.of());
        String html = "<section class=slide><h1>字</h1><img src='data:image/png;base64,%s'></section>"
                .formatted("A".repeat(25 * MEGABYTE - 100));
        String draft = draft(project, "inline.html", html.getBytes(UTF_8));
        agent.put(draft + "/slides/1", Largest.rendering(Largest.slidePicture(), 1));
        String deck = "/decks/" + agent.post(draft + "/publish", Map.of()).required("deck_id");
        String frame = firstFrameOf(deck);

        for (String path : List.of(frame, frame, frame, frame, API + deck + "/export?format=html")) {
            calls.add(SlowCall.get(agent, path));
            calls.add(SlowCall.get(agent, path));
        }

        for (SlowCall reader : calls) {
            assertThat(reader.status()).isEqualTo(200);
        }
        assertThat(calls.get(0).skipBody()).isGreaterThan(24L * MEGABYTE);
    }

    @Test
    void slowAgentsHoldOnlySoManyPictures() throws IOException {
        start(Map.of());
        long thread = project.annotate(agent, "It’s 👍").id();
        byte[] photo = Largest.slidePicture();
        for (int i = 0; i < 6; i++) {
            agent.upload("/annotations/" + thread + "/images", Map.of(), photo);
        }
        var get = new Upload("POST /mcp", JSON, Largest.toolCall("get_annotation", "\"annotation_id\": " + thread));

        for (int i = 0; i < 10; i++) {
            assertThat(begin(get).finishSending().status()).isEqualTo(200);
        }

        assertThat(calls.get(9).body()).asString().contains("Too many large pictures");
        for (SlowCall gone : calls) {
            gone.close();
        }
        for (int i = 0; i < 5; i++) {
            begin(get).finishSending().close();
        }
        await("room for pictures")
                .atMost(Duration.ofSeconds(30))
                .until(() -> begin(get).finishSending().skipBody(), size -> size > 5 * MEGABYTE);
        for (int i = 0; i < 10; i++) {
            assertThat(begin(get).finishSending().skipBody()).isGreaterThan(5 * MEGABYTE);
        }
    }

    @Test
    void aCrashLeavesNoFilesAndAFullSpoolIsA503() throws IOException {
        start(Map.of());
        var form = new Upload("POST " + API + "/screenshots", Largest.FORM, Largest.form("title", image));
        begin(form);
        await("the upload in the spool").until(() -> spooled().stream().anyMatch(file -> file.length() > MEGABYTE));
        service.kill();

        start(Map.of("PINBACK_SPOOL_LIMIT", "10M"));

        await("an empty spool").untilAsserted(() -> assertThat(spooled()).isEmpty());
        for (Upload upload : List.of(form, new Upload("PUT " + uploadLink(), BYTES, image), inBase64())) {
            SlowCall refused = begin(upload).finishSending();
            assertThat(refused.status()).isEqualTo(503);
            assertThat(refused.body()).asString().contains("no room for temporary files");
        }
    }

    private void readAndUploadSlowly() throws IOException {
        JsonNode uploaded = agent.upload("/screenshots", Map.of("title", "Große", "page", Project.PAGE), image);
        String original =
                API + "/projects/%d/screenshot_images/%s".formatted(project.id(), uploaded.requiredAt("/image/id"));
        String replies = "/annotations/" + project.annotate(agent, "It’s 👍").id() + "/images";
        String pasted =
                API + replies + "/" + agent.upload(replies, Map.of(), image).requiredAt("/comment/images/0/id");
        String review = API + "/pages/" + uploaded.required("page_id") + "/export";
        byte[] map = Largest.elementMap();
        agent.put(original.substring(API.length()) + "/elements", map);

        List<SlowCall> images = new ArrayList<>();
        for (int i = 0; i < READERS; i++) {
            images.add(read(i % 2 == 0 ? original : pasted));
        }
        for (int i = 0; i < READERS / 10; i++) {
            read(review);
            read(original + "/elements");
        }
        List<SlowCall> uploads = beginUploads(replies, new Upload("PUT " + original + "/elements", JSON, map));

        Project other = Project.create(Person.create(admin(), "Zoë"), "Another");
        draft(other, "pitch.zip", Largest.zip("index.html", "<section class=slide><h1>Café</h1></section>", 1, 1));
        for (SlowCall upload : uploads) {
            upload.finishSending();
        }
        for (SlowCall upload : uploads) {
            assertThat(upload.body()).asString().doesNotContain("\"error\"", "\"isError\":true");
            assertThat(upload.status()).isBetween(200, 204);
        }
        for (SlowCall reader : images.subList(0, 4)) {
            assertThat(Arrays.mismatch(reader.body(), image)).isEqualTo(-1);
        }
        assertThat(read(review).skipBody()).isGreaterThan(512L * MEGABYTE);
    }

    /** Twenty pasted images, which make a review larger than the heap, and five of each other kind. */
    private List<SlowCall> beginUploads(String replies, Upload map) throws IOException {
        var reply = new Upload("POST " + API + replies, Largest.FORM, Largest.form("body", image));
        var form = new Upload("POST " + API + "/screenshots", Largest.FORM, Largest.form("title", image));
        byte[] archive = Largest.zip("a.js", "// @anno: Größer\nround();\n", 1, 31);
        var markers = new Upload("POST " + API + "/projects/" + project.id() + "/markers/sync", BYTES, archive);
        Upload base64 = inBase64();
        List<SlowCall> begun = new ArrayList<>();
        while (begun.size() < UPLOADS) {
            var link = new Upload("PUT " + uploadLink(), BYTES, image);
            var part = new Upload("PUT " + API + openDraft(project, "a.zip") + "/parts/1", BYTES, archive);
            for (Upload upload : List.of(reply, reply, reply, reply, form, link, base64, part, markers, map)) {
                begun.add(begin(upload));
            }
        }
        return begun;
    }

    private void start(Map<String, String> settings) {
        var all = new HashMap<>(settings);
        all.put("QUARKUS_THREAD_POOL_MAX_THREADS", "80");
        service = stack.addAnnotationService(
                all,
                Stack.deployedJvm("-Xmx512m", List.of("-XX:MaxDirectMemorySize=96m", "-Djava.io.tmpdir=" + temporary)));
        service.awaitReady();
        project = Project.create(Person.create(admin(), "Renée"), "Posters");
        agent = project.agent();
    }

    private ApiClient admin() {
        return new ApiClient(service.url().resolve(API), stack.admin().token());
    }

    private SlowCall read(String path) throws IOException {
        SlowCall call = SlowCall.get(agent, path);
        calls.add(call);
        assertThat(call.status()).as(path).isEqualTo(200);
        return call;
    }

    private SlowCall begin(Upload upload) throws IOException {
        SlowCall call = SlowCall.sending(agent, upload.call(), upload.type(), upload.body());
        calls.add(call);
        return call;
    }

    /** Only the viewer in the web UI has the addresses of a deck's files. */
    private String firstFrameOf(String deck) throws IOException {
        Person person = Person.create(admin(), "Zoë", PASSWORD);
        project.add(person);
        String viewer = Jsoup.connect(service.url() + "/sign-in")
                .data("email", person.email(), "password", PASSWORD, "next", deck)
                .post()
                .html();
        return FRAME.matcher(viewer).results().findFirst().orElseThrow().group();
    }

    private Upload inBase64() {
        String arguments = "\"title\": \"Café\", \"image_base64\": \""
                + Base64.getEncoder().encodeToString(image) + '"';
        return new Upload("POST /mcp", JSON, Largest.toolCall("create_screenshot", arguments));
    }

    private String uploadLink() {
        Map<String, Object> wanted = Map.of("title", "Größe", "viewports", List.of(Map.of("viewport", "mobile")));
        return URI.create(agent.post("/projects/" + project.id() + "/screenshot_uploads", wanted)
                        .requiredAt("/uploads/0/upload_url")
                        .asText())
                .getPath();
    }

    private static String openDraft(Project in, String name) {
        return "/deck_drafts/"
                + in.agent()
                        .post("/projects/" + in.id() + "/deck_drafts", Map.of("name", name))
                        .required("draft_id");
    }

    /** A draft that has been sent and read. */
    private static String draft(Project in, String name, byte[] file) {
        String draft = openDraft(in, name);
        int size = 32 * MEGABYTE;
        for (int part = 0; part * size < file.length; part++) {
            in.agent()
                    .put(
                            draft + "/parts/" + (part + 1),
                            Arrays.copyOfRange(file, part * size, Math.min(file.length, (part + 1) * size)));
        }
        in.agent().post(draft + "/read", Map.of());
        return draft;
    }

    private List<File> spooled() {
        return Stream.of(temporary
                        .toFile()
                        .listFiles(file -> file.isDirectory() && file.getName().startsWith("pinback-spool-")))
                .flatMap(spool -> Stream.of(spool.listFiles()))
                .toList();
    }
}
