package io.pinback.annotation.review.export;

import static java.util.Objects.requireNonNullElse;

import io.pinback.annotation.content.imaging.Spot;
import io.pinback.annotation.content.screenshot.ImageFiles;
import io.pinback.annotation.content.screenshot.ImageView;
import io.pinback.annotation.content.screenshot.ScreenshotView;
import io.pinback.annotation.content.screenshot.Screenshots;
import io.pinback.annotation.content.storage.StoredImages;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.db.Paging;
import io.pinback.annotation.review.anchor.Anchor;
import io.pinback.annotation.review.thread.AnnotationView;
import io.pinback.annotation.review.thread.CommentView;
import io.pinback.annotation.review.thread.Status;
import io.pinback.annotation.review.thread.ThreadView;
import io.pinback.markdown.Markdown;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.function.IORunnable;
import org.jspecify.annotations.Nullable;

/** Pages with their pins and threads, as one HTML file with no script. Each pin is on the version on which it was made. */
@ApplicationScoped
class ReviewHtml {
    private static final int MOST_VERSIONS = 10_000;

    @CheckedTemplate(basePath = "export")
    static class Templates {
        private Templates() {}

        static native TemplateInstance review(String title, long open, long resolved, Instant now);

        static native TemplateInstance reviewed(
                ScreenshotView screenshot, ImageView image, String mimeType, List<Pin> pins, String slot);

        static native TemplateInstance thread(
                AnnotationView annotation, RawString html, List<ExportedEntry> entries, String slot);
    }

    /** As much of an annotation as is drawn on its image. */
    public record Pin(
            long id,
            long number,
            Anchor.Type type,
            Status status,
            @Nullable Spot spot) {}

    public record ExportedEntry(CommentView comment, RawString html) {}

    private final Screenshots screenshots;
    private final ExportedThreads threads;
    private final ImageFiles files;
    private final StoredImages images;

    ReviewHtml(Screenshots screenshots, ExportedThreads threads, ImageFiles files, StoredImages images) {
        this.screenshots = screenshots;
        this.threads = threads;
        this.files = files;
        this.images = images;
    }

    /** The newest version of each page, and every earlier one that has threads. */
    void write(Caller caller, long projectId, String title, List<Long> pageIds, HtmlExport html) throws IOException {
        List<ScreenshotView> versions = versionsOf(caller, projectId, pageIds);
        long open = versions.stream().mapToLong(ScreenshotView::unresolvedCount).sum();
        html.write(
                Templates.review(
                        title,
                        open,
                        versions.stream()
                                        .mapToLong(ScreenshotView::annotationCount)
                                        .sum()
                                - open,
                        Instant.now()),
                List.of());
        for (ScreenshotView screenshot : versions) {
            for (ImageView image :
                    screenshot.viewports().stream().filter(ImageView::attached).toList()) {
                List<Pin> pins = threads.annotationsOn(caller, screenshot.id())
                        .filter(annotation -> annotation.viewport() == image.viewport())
                        .map(annotation -> new Pin(
                                annotation.id(),
                                annotation.number(),
                                annotation.type(),
                                annotation.status(),
                                annotation.coordinates()))
                        .toList();
                html.write(
                        Templates.reviewed(
                                screenshot,
                                image,
                                files.original(caller, image.id()).mimeType(),
                                pins,
                                html.slot()),
                        List.of(
                                () -> html.writeInBase64(() -> images.original(image.id())),
                                () -> writeThreads(caller, pins, html)));
            }
        }
    }

    Iterable<ThreadView> threadsOn(Caller caller, long projectId, List<Long> pageIds) {
        return threads.withIds(
                caller,
                versionsOf(caller, projectId, pageIds).stream()
                        .flatMap(screenshot -> threads.annotationsOn(caller, screenshot.id()))
                        .map(AnnotationView::id)
                        .toList());
    }

    private List<ScreenshotView> versionsOf(Caller caller, long projectId, List<Long> pageIds) {
        return pageIds.stream()
                .flatMap(page -> {
                    List<ScreenshotView> all = screenshots
                            .list(
                                    caller,
                                    projectId,
                                    new Screenshots.Filter(page, null, null),
                                    new Paging(MOST_VERSIONS, 0))
                            .screenshots();
                    Optional<ScreenshotView> newest = all.stream()
                            .filter(version -> version.viewports().stream().anyMatch(ImageView::attached))
                            .findFirst();
                    return all.stream()
                            .filter(version -> version.annotationCount() > 0 || newest.equals(Optional.of(version)));
                })
                .toList();
    }

    private void writeThreads(Caller caller, List<Pin> pins, HtmlExport html) throws IOException {
        for (ThreadView thread :
                threads.withIds(caller, pins.stream().map(Pin::id).toList())) {
            List<ExportedEntry> entries = thread.comments().stream()
                    .map(comment -> new ExportedEntry(comment, html(requireNonNullElse(comment.body(), ""))))
                    .toList();
            html.write(
                    Templates.thread(
                            thread.annotation(), html(thread.annotation().comment()), entries, html.slot()),
                    thread.comments().stream()
                            .flatMap(comment -> comment.images().stream())
                            .<IORunnable>map(image -> () -> html.writeInBase64(() -> images.ofReply(image.id())))
                            .toList());
        }
    }

    private static RawString html(String text) {
        return new RawString(Markdown.toHtml(text, new Markdown.Output() {}));
    }
}
