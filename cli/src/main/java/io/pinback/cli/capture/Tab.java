package io.pinback.cli.capture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.cli.browser.DevTools;
import io.pinback.cli.common.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** One tab, in which one page is loaded, brought to rest and photographed. */
final class Tab implements AutoCloseable {
    private static final Duration TIME_TO_LOAD = Duration.ofSeconds(30);
    private static final Duration QUIET = Duration.ofMillis(300);

    /** The longest wait for the network to go idle, since a page that polls or streams never does. */
    private static final Duration TIME_TO_QUIETEN = Duration.ofSeconds(4);

    private static final int LONGEST_SIDE = 32_768;
    private static final int MOST_PIXELS = 50_000_000;

    @SuppressWarnings("ArrayRecordComponent") // It is only ever passed on.
    record Picture(byte[] png, JsonNode map, boolean isCutShort) {}

    private final DevTools browser;
    private final String target;
    private final String session;
    private final CountDownLatch loaded = new CountDownLatch(1);
    private final Set<String> requests = ConcurrentHashMap.newKeySet();
    private volatile Instant lastTraffic = Instant.now();

    Tab(DevTools browser) throws InterruptedException {
        this.browser = browser;
        target = browser.call("", "Target.createTarget", Map.of("url", "about:blank"))
                .path("targetId")
                .asText();
        session = browser.call("", "Target.attachToTarget", Map.of("targetId", target, "flatten", true))
                .path("sessionId")
                .asText();
        call("Page.enable", Map.of());
        call("Network.enable", Map.of());
    }

    void resize(int width, int height) throws InterruptedException {
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    void runBeforeEachPage(String script) throws InterruptedException {
        call("Page.addScriptToEvaluateOnNewDocument", Map.of("source", script));
    }

    /** A page that is still loading when the time is up is taken as it is. */
    void open(String url) throws InterruptedException {
        browser.listen(this::note);
        JsonNode navigation = call("Page.navigate", Map.of("url", url));
        if (navigation.has("errorText")) {
            throw new Failure("%s could not be loaded: %s"
                    .formatted(url, navigation.path("errorText").asText()));
        }
        var unused = loaded.await(TIME_TO_LOAD.toSeconds(), TimeUnit.SECONDS);
        awaitQuiet();
        int status = evaluate("performance.getEntriesByType('navigation')[0]?.responseStatus")
                .asInt();
        if (status >= 400) {
            throw new Failure("%s answered %d.".formatted(url, status));
        }
    }

    Picture photograph(Viewport viewport) throws IOException, InterruptedException {
        boolean isPaneWhole = unfoldPane(viewport);
        // The first pass sets off what loads on scrolling, and the second settles what that brought.
        evaluate(script("settle.js"));
        awaitQuiet();
        evaluate(script("settle.js"));
        JsonNode page = call("Page.getLayoutMetrics", Map.of()).path("cssContentSize");
        int width = Math.min(
                2 * viewport.width, Math.max(viewport.width, page.path("width").asInt()));
        int wanted =
                Math.max(viewport.height, (int) Math.ceil(page.path("height").asDouble()));
        int height = Math.min(wanted, Math.min(LONGEST_SIDE, MOST_PIXELS / width));
        JsonNode map = evaluate(script("elements.js"));
        JsonNode shot = call(
                "Page.captureScreenshot",
                Map.of(
                        "captureBeyondViewport",
                        true,
                        "clip",
                        Map.of("x", 0, "y", 0, "width", width, "height", height, "scale", 1)));
        return new Picture(shot.path("data").binaryValue(), map, height < wanted || !isPaneWhole);
    }

    JsonNode evaluate(String script) throws InterruptedException {
        return browser.evaluate(session, script);
    }

    @Override
    public void close() {
        browser.tell("", "Target.closeTarget", Map.of("targetId", target));
    }

    /** Makes the window as high as a scrolling pane's content. False if the pane does not grow with it, or not enough. */
    private boolean unfoldPane(Viewport viewport) throws IOException, InterruptedException {
        int hidden = evaluate(script("pane.js")).asInt();
        if (hidden == 0) {
            return true;
        }
        resize(viewport.width, Math.min(LONGEST_SIDE, viewport.height + hidden));
        return evaluate(script("pane.js")).asInt() <= 1;
    }

    private void note(JsonNode event) {
        if (!event.path("sessionId").asText().equals(session)) {
            return;
        }
        String request = event.at("/params/requestId").asText();
        switch (event.path("method").asText()) {
            case "Page.loadEventFired" -> loaded.countDown();
            case "Page.javascriptDialogOpening" ->
                browser.tell(session, "Page.handleJavaScriptDialog", Map.of("accept", false));
            case "Network.requestWillBeSent" -> requests.add(request);
            case "Network.loadingFinished", "Network.loadingFailed" -> {
                lastTraffic = Instant.now();
                requests.remove(request);
            }
            default -> {}
        }
    }

    private void awaitQuiet() throws InterruptedException {
        Instant deadline = Instant.now().plus(TIME_TO_QUIETEN);
        while ((!requests.isEmpty() || Instant.now().isBefore(lastTraffic.plus(QUIET)))
                && Instant.now().isBefore(deadline)) {
            Thread.sleep(25);
        }
    }

    private JsonNode call(String method, Map<String, ?> parameters) throws InterruptedException {
        return browser.call(session, method, parameters);
    }

    private static String script(String name) throws IOException {
        try (InputStream text = requireNonNull(Tab.class.getResourceAsStream(name))) {
            return new String(text.readAllBytes(), UTF_8);
        }
    }
}
