package io.pinback.annotation.review.export;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.pinback.annotation.content.deck.DeckAccessUrls;
import io.pinback.annotation.content.deck.DeckOutline;
import io.pinback.annotation.content.deck.DeckParsing;
import io.pinback.annotation.content.deck.DeckVersion;
import io.pinback.annotation.content.deck.DeckVersions;
import io.pinback.annotation.content.deck.DeckView;
import io.pinback.annotation.content.deck.Decks;
import io.pinback.annotation.content.deck.ImageRequests;
import io.pinback.annotation.content.screenshot.PageView;
import io.pinback.annotation.content.screenshot.Pages;
import io.pinback.annotation.content.storage.StoredImages;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.concurrent.ConcurrencyLimit;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.json.Json;
import io.pinback.annotation.platform.storage.FileContent;
import io.pinback.annotation.platform.storage.Spool;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import io.pinback.annotation.review.approval.Approvable;
import io.pinback.annotation.review.approval.Approvals;
import io.pinback.annotation.review.approval.Readiness;
import io.pinback.annotation.review.thread.ThreadView;
import io.pinback.decks.files.DeckFiles;
import io.pinback.decks.source.Words;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Writes exports, two at a time. Each goes through the spool, so that a slow download holds no memory and no turn. */
@ApplicationScoped
public class Exports {
    private static final Duration LINK_LIFETIME = Duration.ofMinutes(10);
    private static final int LONGEST_RECIPIENT = 60;

    /** Whoever takes it must close its content. */
    public record Export(String fileName, String mediaType, FileContent content) {}

    public record ExportLink(
            @Schema(description = "It needs no token.") String url, String fileName, Instant expiresAt) {}

    record DeckData(
            @JsonUnwrapped DeckView deck, List<String> texts, Readiness readiness, Iterable<ThreadView> threads) {}

    private final ConcurrencyLimit writers =
            new ConcurrencyLimit(2, "Too many exports are being written. Retry shortly.");
    private final Access access;
    private final DeckVersions versions;
    private final Decks decks;
    private final DeckAccessUrls passes;
    private final ImageRequests requests;
    private final StoredImages images;
    private final Spool spool;
    private final DeckParsing parsing;
    private final Pages pages;
    private final Approvals approvals;
    private final ReviewHtml reviews;
    private final Links links;

    Exports(
            Access access,
            DeckVersions versions,
            Decks decks,
            DeckAccessUrls passes,
            ImageRequests requests,
            StoredImages images,
            Spool spool,
            DeckParsing parsing,
            Pages pages,
            Approvals approvals,
            ReviewHtml reviews,
            Links links) {
        this.access = access;
        this.versions = versions;
        this.decks = decks;
        this.passes = passes;
        this.requests = requests;
        this.images = images;
        this.spool = spool;
        this.parsing = parsing;
        this.pages = pages;
        this.approvals = approvals;
        this.reviews = reviews;
        this.links = links;
    }

    /** The name that {@code ?to=} gives, or null. */
    public static @Nullable String recipient(@Nullable String to) {
        String name = Words.line(requireNonNullElse(to, ""), LONGEST_RECIPIENT);
        return name.isEmpty() ? null : name;
    }

    public Export ofDeck(Caller caller, long deckId, @Nullable String format, @Nullable String to) {
        DeckVersion version = versions.newest(caller, Permission.READ, deckId);
        return export(caller, version, formatFor(caller, version, format), recipient(to));
    }

    public ExportLink linkTo(Caller caller, long deckId, @Nullable String format) {
        DeckVersion version = versions.newest(caller, Permission.READ, deckId);
        ExportFormat wanted = formatFor(caller, version, format);
        return new ExportLink(
                links.export(passes.issue(caller, version, wanted.name(), LINK_LIFETIME)),
                version.outline().slug() + wanted.ending,
                Instant.now().plus(LINK_LIFETIME).truncatedTo(ChronoUnit.SECONDS));
    }

    public Export throughLink(String token, @Nullable String to) {
        DeckAccessUrls.Pass pass = passes.redeem(token, true);
        return ofDeck(pass.holder(), pass.version().deck(), pass.format(), to);
    }

    public Export ofPage(Caller caller, long pageId) {
        PageView page = pages.get(caller, pageId).page();
        access.require(caller, Permission.READ, page.projectId());
        String slug = Words.slug(page.name());
        return named(
                slug.isEmpty() ? "page" : slug,
                ExportFormat.REVIEW,
                reviewOf(caller, page.projectId(), page.name(), List.of(pageId)));
    }

    private ExportFormat formatFor(Caller caller, DeckVersion version, @Nullable String format) {
        ExportFormat wanted = Input.choice("format", format, ExportFormat.class);
        if (!wanted.showsOnlySlides()) {
            access.require(caller, Permission.READ, version.projectId());
        }
        return wanted;
    }

    private Export export(Caller caller, DeckVersion version, ExportFormat format, @Nullable String recipient) {
        DeckOutline outline = version.outline();
        List<DeckVersions.StoredSlide> stored = versions.slidesOf(version);
        List<Long> pageIds = versions.reviewedPagesOf(version);
        List<ExportedSlide> slides = stored.stream()
                .map(slide -> new ExportedSlide(
                        outline.slides().get(slide.position() - 1),
                        () -> images.original(slide.imageId()),
                        versions.artworkOf(slide),
                        () -> versions.layoutOf(version, slide.position())))
                .toList();
        return named(
                outline.slug(),
                format,
                switch (format) {
                    case HTML -> htmlOf(version, slides);
                    case PDF -> spooled(output -> DeckPdf.write(outline.title(), slides, recipient, spool, output));
                    case PPTX -> spooled(output -> DeckPptx.write(outline.title(), slides, spool, output));
                    case REVIEW -> reviewOf(caller, version.projectId(), outline.title(), pageIds);
                    case JSON ->
                        spooled(output -> Json.MAPPER
                                .writerWithDefaultPrettyPrinter()
                                .writeValue(output, dataOf(caller, version, stored, pageIds)));
                });
    }

    private FileContent htmlOf(DeckVersion version, List<ExportedSlide> slides) {
        DeckFiles files = versions.filesOf(version);
        var deck = new DeckHtml(files, requests.imagesIn(version));
        return parsing.of(
                files.all(),
                () -> writers.take(() -> HtmlExport.of(
                        spool, html -> deck.write(version.outline().title(), slides, html))));
    }

    private FileContent reviewOf(Caller caller, long projectId, String title, List<Long> pageIds) {
        return writers.take(() -> HtmlExport.of(spool, html -> reviews.write(caller, projectId, title, pageIds, html)));
    }

    private FileContent spooled(Spool.Writing writing) {
        return writers.take(() -> spool.write(writing));
    }

    private DeckData dataOf(
            Caller caller, DeckVersion version, List<DeckVersions.StoredSlide> slides, List<Long> pageIds) {
        return new DeckData(
                decks.get(caller, version.deck(), Long.valueOf(requireNonNull(version.number()))),
                slides.stream().map(DeckVersions.StoredSlide::words).toList(),
                approvals.readiness(caller, Approvable.deck(version.deck())),
                reviews.threadsOn(caller, version.projectId(), pageIds));
    }

    private static Export named(String name, ExportFormat format, FileContent content) {
        return new Export(name + format.ending, format.mediaType, content);
    }
}
