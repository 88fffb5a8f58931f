package io.pinback.system.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import io.pinback.embedded.Loopback;
import io.pinback.local.api.ApiClient;
import io.pinback.system.Cli;
import io.pinback.system.Command;
import io.pinback.system.Manual;
import io.pinback.system.SharedStack;
import io.pinback.system.harness.Patience;
import io.pinback.system.harness.Project;
import io.pinback.system.harness.Stack;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@Tag("deployment")
@ExtendWith({Chromium.class, SharedStack.class})
class CommandLineIT {
    private static final String PAGE = """
            <!doctype html><body style="margin:0">
            <style>@keyframes in { from { opacity: 0 } } #pay { animation: in 60s both; width: 200px; height: 50px; background: #f00; border: 0 }</style>
            <button id="pay" class="css-1x2y3z"></button><p id="who"></p><div style="height:9000px"></div>
            <img id="late" loading="lazy" src="/late.svg" width="100" height="100" style="display:block">
            <script>who.textContent = `${document.cookie} ${localStorage.theme}`</script>
            """;

    private final Stack stack;
    private final Review review;
    private final Map<String, String> settings = new HashMap<>();
    private HttpServer site;

    @TempDir
    private Path folder;

    CommandLineIT(Stack stack) {
        this.stack = stack;
        review = Review.on(stack);
        settings.putAll(Map.of(
                "PINBACK_URL",
                stack.appUrl().toString(),
                "PINBACK_TOKEN",
                review.project().agent().token()));
    }

    @BeforeEach
    void serveASite() throws IOException {
        site = HttpServer.create(Loopback.address(0), 0);
        site.createContext("/", call -> {
            String path = call.getRequestURI().getPath();
            boolean isImage = path.equals("/late.svg");
            byte[] body = (isImage
                            ? "<svg xmlns='http://www.w3.org/2000/svg'><rect width='100' height='100' fill='#00f'/></svg>"
                            : PAGE)
                    .getBytes(UTF_8);
            call.getResponseHeaders().add("Content-Type", isImage ? "image/svg+xml" : "text/html");
            call.sendResponseHeaders(path.equals("/missing") ? 404 : 200, body.length);
            call.getResponseBody().write(body);
            call.close();
        });
        site.start();
        settings.putAll(
                Map.of("SITE", Loopback.url(site.getAddress().getPort()).toString(), "HOME", folder.toString()));
    }

    @AfterEach
    void stopTheSite() {
        site.stop(0);
    }

    @Test
    void aCaptureIsWholeSettledSignedInAndMappedAndItsFeedbackIsAnswered() throws IOException {
        Files.writeString(folder.resolve("state.json"), """
                {"cookies": [{"name": "user", "value": "reviewer", "domain": "127.0.0.1", "path": "/", "expires": -1}],
                 "origins": [{"origin": "%s", "localStorage": [{"name": "theme", "value": "dark"}]}]}""".formatted(settings.get("SITE")));
        String commit =
                run("git init -q; git -c user.name=Test -c user.email=test@example.test commit -qm First --allow-empty; git rev-parse HEAD")
                        .strip();

        JsonNode captured = json(
                "pinback capture $SITE/cart $SITE/pay --viewport desktop,mobile --storage-state state.json --json");

        assertThat(captured.findValuesAsText("page_name")).containsExactly("/cart", "/pay");
        String screenshot = "/screenshots/" + captured.requiredAt("/screenshots/0/screenshot_id");
        ApiClient reviewer = review.reviewer().api();
        String image = review.home().getPath() + "/screenshot_images/"
                + reviewer.get(screenshot).requiredAt("/screenshot/viewports/0/id");
        assertThat(reviewer.get(image + "/elements").findValuesAsText("text")).contains("user=reviewer dark");
        run("curl -sS --fail-with-body -H \"Authorization: Bearer $PINBACK_TOKEN\" -o page.png $PINBACK_URL/api/v1"
                + image);
        BufferedImage page = ImageIO.read(folder.resolve("page.png").toFile());
        assertThat(List.of(page.getWidth(), page.getRGB(100, 25), page.getRGB(50, page.getHeight() - 50)))
                .containsExactly(1280, Color.RED.getRGB(), Color.BLUE.getRGB());

        String cursor = json("pinback feedback wait --timeout 0 --json")
                .required("cursor")
                .asText();
        JsonNode id = reviewer.post(
                        screenshot + "/annotations",
                        Map.of("comment", "No label", "x_percent", 5, "y_percent", 0.2, "viewport", "desktop"))
                .requiredAt("/annotation/id");
        assertThat(run("pinback feedback wait --after " + cursor)).contains("#" + id + "  annotation.created");
        assertThat(run("pinback feedback list; pinback feedback show --images . " + id))
                .contains("/cart (desktop)  No label", "#pay  <button>", commit, id + ".png");
        assertThat(run("pinback capture $SITE/cart; pinback feedback show --images . " + id))
                .contains("exact, unchanged");
        run("pinback feedback answer " + id + " '@ is no file, and it has a **label** now'");
        assertThat(stack.awaitMail(review.reviewer(), "is no file").html()).contains("<strong>label</strong>");
    }

    @Test
    void aPageThatScrollsInAPaneIsCapturedToItsEnd() throws IOException {
        Files.writeString(folder.resolve("shell.html"), """
                <!doctype html><body style="margin:0; height:100vh; display:flex; flex-direction:column">
                <header style="flex:0 0 100px">Shop</header><main style="overflow:auto"><div style="height:2400px"></div></main>""");

        JsonNode id = json("pinback capture shell.html --json").requiredAt("/screenshots/0/screenshot_id");

        assertThat(review.reviewer()
                        .api()
                        .get("/screenshots/" + id)
                        .requiredAt("/screenshot/viewports/0/height")
                        .asInt())
                .isEqualTo(2500);
    }

    @Test
    void aFailureNamesItsCauseAndPublishesNothing() throws IOException {
        Files.writeString(folder.resolve("notes.png"), "No image");
        Map.of(
                        "pinback capture $SITE/cart $SITE/missing", "/missing answered 404",
                        "PINBACK_BROWSER=nowhere pinback capture $SITE", "PINBACK_BROWSER names nowhere",
                        "PINBACK_TOKEN=wrong pinback feedback list", "The token is unknown",
                        "pinback feedback show 0 --json", "\"code\":\"not_found\"",
                        "pinback upload notes.png", "notes.png: image",
                        "pinback upload absent.png", "There is no file absent.png")
                .forEach((script, cause) -> assertThat(Cli.shell(folder, settings, script))
                        .returns(1, Command::exitCode)
                        .extracting(Command::output)
                        .asString()
                        .contains(cause)
                        .doesNotContain("\tat "));
        assertThat(review.project()
                        .agent()
                        .get(review.home().getPath() + "/pages")
                        .required("pages"))
                .hasSize(1);
    }

    @Test
    void markersAreSyncedAndClearedOnDiskAndIgnoredFilesAreLeftOut() throws IOException {
        Path script = Files.writeString(
                Files.createDirectories(folder.resolve("src")).resolve("a.ps1"),
                "\uFEFF# @feedback: Größer\r\n# Adds tax\r\n$a = 1 # @anno: Hier\r\n",
                StandardCharsets.UTF_16LE);
        Charset polish = Charset.forName("windows-1250");
        Path legacy = Files.writeString(
                folder.resolve("src/b.c"), "say(\"Błąd\"); // @anno: Shorter\n\n// @anno: Błąd\n", polish);
        run(
                "git init -q; echo build/ > .gitignore; mkdir build; echo '// @anno: Built' > build/a.js; echo '// @anno: Stays' > b.js");

        assertThat(json("pinback markers sync --json").required("created").asInt())
                .isEqualTo(4);
        assertThat(Cli.shell(folder, settings, "pinback markers clear src").output())
                .contains("Add --yes");
        assertThat(json("pinback markers clear src --yes --json")
                        .required("deleted")
                        .asInt())
                .isEqualTo(3);

        assertThat(Files.readString(legacy, polish)).isEqualTo("say(\"Błąd\");\n\n// @anno: Błąd\n");
        assertThat(Files.readString(script, StandardCharsets.UTF_16LE)).isEqualTo("\uFEFF# Adds tax\r\n$a = 1\r\n");
        assertThat(json("pinback feedback list --status all --json").findValuesAsText("comment"))
                .containsExactly("Stays");
    }

    @Test
    void theDownloadedJarSignsInRefreshesAndSignsOut(Tab tab) throws Exception {
        settings.remove("PINBACK_TOKEN");
        Files.write(folder.resolve("Panier.png"), Project.image());
        String install = Manual.commands("docs/agents/cli.md", "## Install");
        tab.openAs(review.reviewer(), review.site());

        logIn(tab, install);
        logIn(tab, "");

        assertThat(review.reviewer().api().get("/me/grants").required("grants")).hasSize(1);
        settings.remove("PINBACK_URL");
        Path stored = folder.resolve(".config/pinback/login.json");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(stored)))
                .isEqualTo("rw-------");
        String first = Files.readString(stored).replaceFirst("\"expiresAt\" : \\d+", "\"expiresAt\" : 0");
        Files.writeString(stored, first);
        assertThat(run("pinback upload Panier.png; pinback capture $SITE/cart"))
                .contains("Panier  " + stack.appUrl(), "/cart  " + stack.appUrl());
        assertThat(Files.readString(stored))
                .doesNotContain(new ObjectMapper()
                        .readTree(first)
                        .required("refreshToken")
                        .asText());
        run("pinback logout");
        assertThat(review.reviewer().api().get("/me/grants").required("grants")).isEmpty();
    }

    @Test
    void anArchivedProjectIsExportedOverNoFileButTheOneNamed() throws IOException {
        settings.put("PINBACK_TOKEN", review.reviewer().api().token());
        review.reviewer().api().post(review.home().getPath() + "/archive", Map.of());
        settings.put("LC_ALL", "C");
        Files.writeString(folder.resolve("taken.zip"), "");

        JsonNode first = json("pinback export --json");
        JsonNode second = json("pinback export --json");

        assertThat(second.required("file")).isNotEqualTo(first.required("file"));
        run("pinback export -o taken.zip");
        try (var zip = new ZipFile(folder.resolve("taken.zip").toFile())) {
            assertThat(zip.getInputStream(
                            zip.getEntry("screenshots/" + review.project().screenshotId() + "/desktop.png")))
                    .hasBinaryContent(Project.image());
        }
    }

    @Test
    void anExportThatIsRefusedOrCutShortLeavesNoFile() throws IOException {
        site.createContext("/api/v1/projects/1/export", call -> {
            call.sendResponseHeaders(200, 1_000);
            call.getResponseBody().write(new byte[10]);
            call.getResponseBody().flush();
            call.close();
        });
        Path saved = Files.createDirectory(folder.resolve("saved"));

        Map.of(
                        "pinback export", "Only an owner",
                        "PINBACK_URL=$SITE pinback export --project 1", "broke off (",
                        "PINBACK_URL=$SITE pinback export --project 2", "broke off before its end")
                .forEach((script, cause) -> assertThat(Cli.shell(folder, settings, script + " -o saved/a.zip"))
                        .returns(1, Command::exitCode)
                        .extracting(Command::output)
                        .asString()
                        .contains(cause));

        assertThat(saved).isEmptyDirectory();
    }

    private void logIn(Tab tab, String commandsBefore) throws Exception {
        Files.deleteIfExists(folder.resolve("said"));
        var login = CompletableFuture.supplyAsync(() -> run(commandsBefore + "pinback login 2> said"));
        tab.open(Patience.await("the link")
                .ignoreExceptions()
                .until(() -> Files.readAllLines(folder.resolve("said")).get(0), line -> line.startsWith("Open "))
                .substring("Open ".length()));
        tab.click("[value=allow]");
        assertThat(login.get()).contains("Signed in");
    }

    private String run(String script) {
        return Cli.shell(folder, settings, script).succeeds();
    }

    private JsonNode json(String script) throws IOException {
        return new ObjectMapper().readTree(run(script));
    }
}
