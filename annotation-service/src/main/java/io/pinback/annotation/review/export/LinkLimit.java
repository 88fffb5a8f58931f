package io.pinback.annotation.review.export;

import io.pinback.annotation.content.deck.SlideLayout;
import io.pinback.annotation.platform.error.Refusal;
import java.util.List;

/** PDFBox and POI keep every link in memory until the whole file is written, at over a kilobyte each. */
final class LinkLimit {
    private static final int MOST = 30_000;

    private LinkLimit() {}

    static void require(List<ExportedSlide> slides) {
        if (slides.stream().mapToLong(slide -> linksIn(slide.layout().get())).sum() > MOST) {
            throw Refusal.tooLarge("A PDF or PowerPoint export can have 30,000 links. Export this deck as html.");
        }
    }

    /** A PDF has a link for each linked area, and PowerPoint one for each linked run of text. */
    private static long linksIn(SlideLayout layout) {
        long runs = layout.texts().stream()
                .flatMap(text -> text.runs().stream())
                .filter(run -> run.link() != null)
                .count();
        return Math.max(layout.links().size(), runs);
    }
}
