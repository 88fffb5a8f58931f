package io.pinback.system.browser;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import io.pinback.embedded.Loopback;
import io.pinback.local.api.ApiClient;
import io.pinback.system.Cli;
import io.pinback.system.Command;
import io.pinback.system.SharedStack;
import io.pinback.system.harness.Project;
import io.pinback.system.harness.Stack;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The deck commands, in a real browser, on decks that are built in the ways that real ones are. */
@Tag("deployment")
@ExtendWith({Chromium.class, SharedStack.class})
class DeckCommandsIT {
    private static final String PAGE =
            "<!doctype html><title>%s</title><style>body { margin: 0; width: 1920px; height: 1080px; overflow: hidden; font: 40px sans-serif }</style><body>%s";

    /** Each slide's square starts unseen, and turns red only by the deck's own means. */
    private static final String STACKED = """
            <!doctype html><title>Stacked</title><style>body { margin: 0 } html { scroll-snap-type: y mandatory; scroll-behavior: smooth }
            .slide { height: 100vh; scroll-snap-align: start } p { margin: 0; width: 200px; height: 200px; background: red; opacity: 0; transition: 9s 2s } .seen p { opacity: 1 }</style>
            <section class=slide data-title=A><p></p></section><section class=slide data-title=B><p></p></section>
            <script>const seen = new IntersectionObserver(all => all.forEach(one => one.isIntersecting && one.target.classList.add('seen')), {threshold: .6});
            document.querySelectorAll('.slide').forEach(slide => seen.observe(slide))</script>""";

    private static final String PILED = """
            <!doctype html><title>Piled</title><link rel=stylesheet href="%s/lib/theme.css"><script src="%1$s/lib/chart.js"></script>
            <div id=stage><section class="slide active" data-title=C><p></p></section><section class=slide data-title=D><canvas width=200 height=200></canvas></section></div>
            <script>stage.style.transform = 'translate(40px, 20px) scale(1.4)'; let busy = localStorage.getItem('busy');
            onkeydown = () => { if (busy) return; busy = true; document.querySelectorAll('.slide').forEach(slide => slide.classList.toggle('active')); chart(document.querySelector('canvas')) }</script>""";

    /** Its waiting slide sticks out of the pile, so the pile can be scrolled. */
    private static final String SLIDING = """
            <!doctype html><title>Sliding</title><style>body, p { margin: 0 } main { position: relative; height: 100vh; overflow: hidden }
            .slide { position: absolute; inset: 0; opacity: 0; transform: translateY(20px) } .active { opacity: 1; transform: none } p { width: 300px; height: 300px }</style>
            <main><section class="slide active" data-title=E><p></p></section><section class=slide data-title=F><p></p></section></main>
            <script>function showSlide(n) { document.querySelectorAll('.slide').forEach((slide, i) => slide.classList.toggle('active', i === n));
            document.querySelector('.active p').style.background = 'red' } showSlide(0)</script>""";

    private static final Map<String, String> LIBRARY = Map.of(
            "/lib/theme.css",
                    "@import 'base.css'; .slide { display: none; width: 1280px; height: 720px } .active { display: block } #stage { width: 1280px; background: white; transform-origin: 0 0 } html { background: black }",
            "/lib/base.css", "body, p { margin: 0 } p { width: 200px; height: 200px; background: red }",
            "/lib/chart.js", """
                    function chart(canvas, start = Date.now()) {
                      const pen = Object.assign(canvas.getContext('2d'), {fillStyle: 'red'});
                      Date.now() - start < 2000 ? requestAnimationFrame(() => chart(canvas, start)) : pen.fillRect(0, 0, 200, 200);
                    }""");

    private final Review review;
    private final Map<String, String> settings;

    @TempDir
    private Path folder;

    DeckCommandsIT(Stack stack) {
        review = Review.on(stack);
        settings = Map.of(
                "PINBACK_URL",
                stack.appUrl().toString(),
                "PINBACK_TOKEN",
                review.project().agent().token());
    }

    @Test
    void eachFaultIsFoundOnItsSlideAndDecorationIsNone() throws IOException {
        write("d/0.html", PAGE.formatted("Good", """
                <div style="position: absolute; left: 1700px; top: -200px; width: 600px; height: 600px; background: teal"></div>
                <b style="position: absolute; right: -80px; bottom: -200px; font-size: 600px; opacity: .1">01</b>
                <h1 style="font-size: 200px; line-height: .9; margin: 0">Tight<br>lines</h1><p>Up 40%<aside hidden>Source: the ledger</aside>
                <span style="position: absolute; width: 1px; height: 1px; overflow: hidden">For screen readers</span>"""));
        write("d/1.html", PAGE.formatted("Small", "<style>body { width: 1280px; height: 720px }</style>"));
        write("d/2.html", PAGE.formatted("Scrolls", "<style>body { margin: 8px; overflow: visible }</style>"));
        write(
                "d/3.html",
                PAGE.formatted(
                        "Past",
                        "\n<p id=past style='position: absolute; left: 1800px; white-space: nowrap'>Far too long a line"));
        write(
                "d/4.html",
                PAGE.formatted(
                        "Clipped",
                        "<p style='width: 200px; height: 50px; overflow: hidden'>More words than the box holds"));
        write("d/5.html", PAGE.formatted("Overlap", "<p>One thing<p style='margin-top: -80px'>and another"));
        write(
                "d/6.html",
                PAGE.formatted(
                        "Missing",
                        "<script>document.body.append(Object.assign(new Image(), {src: 'gone' + '.png'}))</script>"));
        write(
                "d/7.html",
                PAGE.formatted("Linked", "<img src='https://cdn.test/a.png' alt=''><script>missing()</script>"));
        write("d/8.html", PAGE.formatted("", "<p>Up 40%"));

        Command check = Cli.shell(folder, Map.of(), "pinback deck check d --offline --json");

        JsonNode findings = new ObjectMapper().readTree(check.output()).required("findings");
        assertThat(findings)
                .extracting(found -> "%s %s %s"
                        .formatted(
                                found.path("slide"),
                                found.path("severity").asText(),
                                found.path("kind").asText()))
                .containsExactly(
                        "2 blocker canvas",
                        "3 blocker scrollbar",
                        "4 blocker overflow",
                        "5 blocker text_overflow",
                        "6 blocker overlap",
                        "7 blocker missing_asset",
                        "8 warning external_resource",
                        "8 blocker script_error",
                        "9 blocker structure",
                        "9 warning unsourced_number");
        assertThat(List.of(
                        findings.at("/2/selector").asText(),
                        findings.at("/2/source").asText(),
                        check.exitCode()))
                .containsExactly("#past", "3.html:2:1", 1);
    }

    @Test
    void aLibraryThatIsOutOfReachAndDecorationThatScrollsOnlyWarn() throws IOException {
        write("d.html", """
                <!doctype html><title>Warned</title><script src="https://cdn.test/chart.js"></script>
                <style>body { margin: 0 } .slide { position: relative; height: 100vh; overflow-x: hidden }</style>
                <section class=slide data-title=A><div style="position: absolute; bottom: -200px; width: 400px; height: 400px; background: teal"></div></section>
                <section class=slide data-title=B></section><script>new Chart()</script>""");

        String report = Cli.shell(folder, Map.of(), "pinback deck check d.html --offline --json")
                .succeeds();

        assertThat(new ObjectMapper().readTree(report).findValuesAsText("kind"))
                .containsOnly("external_resource", "script_error", "scrollbar");
    }

    @Test
    void stackedAndPiledSlidesComeOutFullyShownWithWhatTheyLinkTo() throws IOException {
        HttpServer cdn = HttpServer.create(Loopback.address(0), 0);
        cdn.createContext("/", call -> {
            call.sendResponseHeaders(200, 0);
            call.getResponseBody()
                    .write(LIBRARY.get(call.getRequestURI().getPath()).getBytes(UTF_8));
            call.close();
        });
        cdn.start();
        write("d/a.html", STACKED);
        write("d/b.html", PILED.formatted(Loopback.url(cdn.getAddress().getPort())));
        write("d/c.html", SLIDING);
        try {
            assertThat(Cli.shell(folder, Map.of(), "pinback deck check d --out out --json")
                            .succeeds())
                    .contains("\"findings\":[]");
        } finally {
            cdn.stop(0);
        }

        for (int slide = 1; slide <= 6; slide++) {
            BufferedImage picture =
                    ImageIO.read(folder.resolve("out/" + slide + ".png").toFile());
            int side = slide <= 2 ? 200 : 300;
            assertThat(List.of(
                            picture.getRGB(3, 3),
                            picture.getRGB(side - 3, side - 3),
                            picture.getRGB(1915, 1075),
                            picture.getRGB(side + 3, side + 3)))
                    .as("slide " + slide)
                    .containsExactly(
                            Color.RED.getRGB(), Color.RED.getRGB(), Color.WHITE.getRGB(), Color.WHITE.getRGB());
        }
    }

    @Test
    void aDeckIsPublishedGivenItsImagePulledApprovedAndExported() throws IOException {
        String written = PAGE.formatted(
                "Café",
                "<meta charset=iso-8859-1>\r\n<h1>Revenue</h1>\r\n<div data-image-placeholder='Q3 chart' data-width=960 data-height=540></div>\r\n");
        Files.write(Files.createDirectories(folder.resolve("pitch")).resolve("1.html"), written.getBytes(ISO_8859_1));
        String deck = "/decks/"
                + new ObjectMapper()
                        .readTree(run("pinback deck publish pitch --json").succeeds())
                        .required("deck_id");
        ApiClient reviewer = review.reviewer().api();
        JsonNode request = reviewer.get(deck).requiredAt("/image_requests/0");
        assertThat(reviewer.get("/annotations/" + request.path("annotation_id"))
                        .at("/element/source")
                        .asText())
                .isEqualTo("1.html:3:1");
        assertThat(run("pinback deck status pitch").exitCode()).isEqualTo(1);

        reviewer.put(deck + "/image_requests/" + request.path("id") + "/image", Project.image());
        reviewer.post(
                deck + "/approvals",
                Map.of("hash", reviewer.get(deck + "/readiness").path("hash").asText()));
        run("pinback deck status pitch && pinback deck pull pitch && pinback deck export pitch -o out.pdf")
                .succeeds();

        assertThat(run("pinback deck status pitch"))
                .returns(1, Command::exitCode)
                .extracting(Command::output)
                .asString()
                .contains("not those of version 1");

        assertThat(folder.resolve("pitch/1.html"))
                .content(ISO_8859_1)
                .isEqualTo(
                        written.replaceFirst(
                                "<div.*</div>",
                                "<img src=\"assets/q3-chart.png\" alt=\"Q3 chart\" style=\"display: block; object-fit: cover; width: 960px; height: 540px;\">"));
        assertThat(folder.resolve("pitch/assets/q3-chart.png")).hasBinaryContent(Project.image());
        assertThat(folder.resolve("out.pdf")).content(ISO_8859_1).startsWith("%PDF");
    }

    private Command run(String script) {
        return Cli.shell(folder, settings, script);
    }

    private void write(String path, String content) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), content);
    }
}
