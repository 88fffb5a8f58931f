package io.pinback.cli.deck;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.pinback.decks.files.DeckFile;
import io.pinback.decks.frame.DeckSite;
import io.pinback.decks.frame.SlideFrame;
import io.pinback.decks.source.Deck;
import io.pinback.decks.source.Slide;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Serves a deck on loopback as Pinback would, to the browser that renders it. It is also that browser's only proxy, and
 * passes nothing on, so that no trick of a slide's reaches another server. From a file: address it could read the disk.
 */
final class DeckServer implements AutoCloseable {
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final DeckSite site;
    private final byte[] hostPage;

    DeckServer(Deck deck) throws IOException {
        // Otherwise Nagle's algorithm delays each small answer.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        site = new DeckSite(
                deck.files(),
                deck.slides(),
                "/deck-files/" + UUID.randomUUID() + "/",
                SlideFrame.Purpose.RENDER,
                slide -> Map.of());
        try (InputStream script = requireNonNull(DeckServer.class.getResourceAsStream("host.js"))) {
            hostPage = ("<!doctype html><body style='margin: 0'><script type=module>"
                            + new String(script.readAllBytes(), UTF_8)
                            + "Object.assign(window, {measure, hideText})</script>")
                    .getBytes(UTF_8);
        }
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", this::answer);
        server.setExecutor(threads);
        server.start();
    }

    String origin() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    String addressOf(Slide slide) {
        return origin() + site.base() + DeckSite.addressOf(slide);
    }

    /** The page that holds a slide's frame. */
    String hostAddress() {
        return origin() + site.base();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            Optional<DeckFile> file;
            if (path.equals(site.base())) {
                exchange.getResponseHeaders().set("Content-Security-Policy", "frame-src " + hostAddress());
                file = Optional.of(DeckFile.of("host.html", hostPage));
            } else {
                DeckSite.headers(hostAddress()).forEach(exchange.getResponseHeaders()::set);
                file = path.startsWith(site.base())
                        ? site.at(
                                path.substring(site.base().length()),
                                exchange.getRequestURI().getRawQuery())
                        : Optional.empty();
            }
            if (file.isEmpty()) {
                exchange.sendResponseHeaders(404, -1);
                return;
            }
            exchange.getResponseHeaders().set("Content-Type", file.get().type().mediaType());
            exchange.sendResponseHeaders(200, file.get().size());
            try (InputStream content = file.get().content().open()) {
                content.transferTo(exchange.getResponseBody());
            }
        }
    }
}
