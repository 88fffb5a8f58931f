package io.pinback.cli.deck;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.cli.common.Terminal;
import io.pinback.decks.files.Bundle;
import io.pinback.decks.files.DeckFile;
import io.pinback.decks.files.DeckFiles;
import io.pinback.decks.files.DeckPaths;
import io.pinback.decks.files.FileType;
import io.pinback.decks.source.Deck;
import io.pinback.decks.source.Reference;
import io.pinback.decks.source.References;
import io.pinback.decks.source.Slide;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;

/** Adds copies of what a deck links to on the web to its files. What cannot be had in time is left for the checks to report. */
final class Bundler {
    private static final Duration TIME_FOR_ONE = Duration.ofSeconds(10);
    private static final Duration TIME_FOR_ALL = Duration.ofSeconds(40);
    private static final int AT_ONCE = 12;
    private static final int MOST_REDIRECTS = 5;
    private static final int MAX_BYTES = 20 * 1024 * 1024;

    /** Font services send their small, modern formats only to what they take for a current browser. */
    private static final String USER_AGENT =
            "Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/130.0.0.0 Safari/537.36 Pinback";

    private final HttpClient client =
            HttpClient.newBuilder().connectTimeout(Duration.ofSeconds(4)).build();
    private final Set<String> seen = new HashSet<>();
    private final Terminal terminal;

    Bundler(Terminal terminal) {
        this.terminal = terminal;
    }

    /** True if it added any. */
    boolean complete(Deck deck) throws InterruptedException {
        DeckFiles files = deck.files();
        int before = files.all().size();
        Instant deadline = Instant.now().plus(TIME_FOR_ALL);
        ExecutorService fetchers = Executors.newFixedThreadPool(AT_ONCE);
        try {
            List<DeckFile> unread = deck.slides().stream()
                    .map(Slide::file)
                    .distinct()
                    .flatMap(path -> files.find(path).stream())
                    .toList();
            while (!unread.isEmpty()) {
                List<Reference> links = unread.stream()
                        .flatMap(file -> References.in(file).stream())
                        .toList();
                List<Callable<Optional<DeckFile>>> wanted = links.stream()
                        .filter(link -> link.target(files).isEmpty() && isWorthFetching(link))
                        .flatMap(link -> link.address().stream())
                        .filter(seen::add)
                        .<Callable<Optional<DeckFile>>>map(address -> () -> fetch(address))
                        .toList();
                for (Future<Optional<DeckFile>> copy : fetchers.invokeAll(
                        wanted, Duration.between(Instant.now(), deadline).toMillis(), TimeUnit.MILLISECONDS)) {
                    arrived(copy)
                            .filter(file -> files.size() + file.size() <= DeckFiles.MAX_BYTES)
                            .ifPresent(files::add);
                }
                unread = links.stream()
                        .flatMap(link -> link.target(files).stream())
                        .filter(file -> seen.add(file.path()))
                        .toList();
            }
        } finally {
            fetchers.shutdownNow();
        }
        return files.all().size() > before;
    }

    /** A string in a script counts only if it names an asset, and never in a library, which names its own site. */
    private static boolean isWorthFetching(Reference link) {
        return link.use() != Reference.Use.GUESSED
                || (!Bundle.holds(link.file()) && FileType.of(link.written()).isAsset());
    }

    private static Optional<DeckFile> arrived(Future<Optional<DeckFile>> copy) throws InterruptedException {
        try {
            return copy.isCancelled() ? Optional.empty() : copy.get();
        } catch (ExecutionException unreachable) {
            return Optional.empty();
        }
    }

    /** A deck could name an address on this machine's network, so only what is made to be shown is kept: no page or data. */
    private Optional<DeckFile> fetch(String address) throws IOException, InterruptedException {
        terminal.progress("Bundling %.70s…".formatted(address));
        URI at = uriOf(address);
        for (int redirects = 0;
                redirects <= MOST_REDIRECTS && mayBeFetched(InetAddress.getAllByName(at.getHost()));
                redirects++) {
            HttpResponse<InputStream> response = client.send(
                    HttpRequest.newBuilder(at)
                            .timeout(TIME_FOR_ONE)
                            .header("User-Agent", USER_AGENT)
                            .build(),
                    HttpResponse.BodyHandlers.ofInputStream());
            try (InputStream body = response.body()) {
                Optional<String> next =
                        response.headers().firstValue("Location").filter(any -> response.statusCode() / 100 == 3);
                if (next.isEmpty()) {
                    FileType type = typeOf(response);
                    CompletableFuture.delayedExecutor(TIME_FOR_ONE.toSeconds(), TimeUnit.SECONDS)
                            .execute(() -> IOUtils.closeQuietly(body));
                    byte[] bytes = response.statusCode() == 200 && type.isAsset()
                            ? body.readNBytes(MAX_BYTES + 1)
                            : new byte[0];
                    return bytes.length == 0 || bytes.length > MAX_BYTES
                            ? Optional.empty()
                            : Optional.of(withWholeLinks(DeckFile.of(Bundle.pathOf(address, type), bytes), at));
                }
                at = at.resolve(uriOf(next.get()));
            }
        }
        return Optional.empty();
    }

    /** Link-local addresses are where clouds hand out a machine's credentials. */
    static boolean mayBeFetched(InetAddress... addresses) {
        return Stream.of(addresses).noneMatch(InetAddress::isLinkLocalAddress);
    }

    /** Plain file servers know few types, and fonts have had many names. */
    private static FileType typeOf(HttpResponse<?> response) {
        FileType announced =
                FileType.announced(response.headers().firstValue("Content-Type").orElse(""));
        return announced == FileType.OTHER ? FileType.of(response.uri().getPath()) : announced;
    }

    /** Makes the copy's relative links absolute, since it no longer lies beside what it links to. */
    private static DeckFile withWholeLinks(DeckFile copy, URI origin) {
        if (!copy.type().isRewritten()) {
            return copy;
        }
        return DeckFile.of(
                copy.path(),
                References.rewrite(copy, link -> {
                            try {
                                return Optional.of(link)
                                        .filter(any -> link.use() != Reference.Use.GUESSED)
                                        .map(any -> origin.resolve(uriOf(link.written()))
                                                .toString());
                            } catch (IllegalArgumentException malformed) {
                                return Optional.empty();
                            }
                        })
                        .getBytes(UTF_8));
    }

    private static URI uriOf(String written) {
        return URI.create(DeckPaths.inAscii(written));
    }
}
