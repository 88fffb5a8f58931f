package io.pinback.annotation.content.deck;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.concurrent.ConcurrencyLimit;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.storage.FileContent;
import io.pinback.annotation.platform.storage.Spool;
import io.pinback.decks.files.BadDeck;
import io.pinback.decks.files.DeckFile;
import io.pinback.decks.frame.DeckSite;
import io.pinback.decks.frame.SlideFrame;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Serves a version's files to the frame that shows its slides. */
@ApplicationScoped
public class DeckSites {
    private static final Duration LIFETIME = Duration.ofHours(12);

    private final ConcurrencyLimit parsers =
            new ConcurrencyLimit(2, "Too many slides are being opened. Retry shortly.");
    private final DeckAccessUrls passes;
    private final DeckVersions versions;
    private final ImageRequests requests;
    private final Spool spool;
    private final DeckParsing parsing;

    DeckSites(DeckAccessUrls passes, DeckVersions versions, ImageRequests requests, Spool spool, DeckParsing parsing) {
        this.passes = passes;
        this.versions = versions;
        this.requests = requests;
        this.spool = spool;
        this.parsing = parsing;
    }

    public static String baseOf(String token) {
        return "/deck-files/" + token + "/";
    }

    /** The address of each slide, for an operation that has checked access to the version. */
    public List<String> open(Caller caller, DeckVersion version) {
        String base = baseOf(passes.issue(caller, version, null, LIFETIME));
        return version.outline().slides().stream()
                .map(slide -> base + DeckSite.addressOf(slide))
                .toList();
    }

    public ServedFile file(String token, String path, @Nullable String query) throws IOException {
        DeckVersion version = passes.redeem(token, false).version();
        Map<Integer, Map<Integer, DeckFile>> images = requests.imagesIn(version);
        var site = new DeckSite(
                versions.filesOf(version),
                version.outline().slides(),
                baseOf(token),
                version.deckId() == null ? SlideFrame.Purpose.RENDER : SlideFrame.Purpose.SHOW,
                slide -> images.getOrDefault(slide.index(), Map.of()).entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                image -> baseOf(token) + image.getValue().path())));
        DeckFile file = images.values().stream()
                .flatMap(ofSlide -> ofSlide.values().stream())
                .filter(image -> image.path().equals(path))
                .findFirst()
                .or(() -> site.files().find(path))
                .orElseThrow(() -> Refusal.notFound("The deck has no such file."));
        if (!file.type().isRewritten()) {
            return ServedFile.of(file);
        }
        try {
            return new ServedFile(
                    file.type(), parsing.of(List.of(file), () -> parsers.take(() -> rewritten(site, path, query))));
        } catch (BadDeck fault) {
            throw DeckDrafts.refusalOf(fault);
        }
    }

    /** Spools the rewritten text before releasing the memory that was reserved for parsing. */
    private FileContent rewritten(DeckSite site, String path, @Nullable String query) throws IOException {
        return spool.write(site.at(path, query).orElseThrow().content().open()::transferTo);
    }
}
