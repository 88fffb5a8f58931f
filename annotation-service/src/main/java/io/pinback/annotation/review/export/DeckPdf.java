package io.pinback.annotation.review.export;

import io.pinback.annotation.content.deck.SlideLayout;
import io.pinback.annotation.platform.storage.Spool;
import io.pinback.decks.files.DeckPaths;
import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.pdfbox.io.MemoryUsageSetting;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionGoTo;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDBorderStyleDictionary;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageFitDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.jspecify.annotations.Nullable;

/** A deck as a PDF. Each page is its slide's picture, so it looks just as it was reviewed, under its text and its links. */
final class DeckPdf {
    /** Points for each pixel, which gives the 13⅓ by 7½ inches that slides usually have. */
    static final float POINTS = 0.5f;

    private static final PDRectangle PAGE = new PDRectangle(SlideLayout.WIDTH * POINTS, SlideLayout.HEIGHT * POINTS);
    private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final float CHIP_TEXT = 9;
    private static final float CHIP_PADDING = 6;

    private DeckPdf() {}

    static void write(
            String title, List<ExportedSlide> slides, @Nullable String recipient, Spool spool, OutputStream output)
            throws IOException {
        LinkLimit.require(slides);
        MemoryUsageSetting scratch = MemoryUsageSetting.setupTempFileOnly()
                .setTempDir(spool.directory().toFile());
        try (var pdf = new PDDocument(scratch.streamCache);
                InputStream fontFile = PDDocument.class.getResourceAsStream(FONT)) {
            pdf.getDocumentInformation().setTitle(title);
            var contents = new PDDocumentOutline();
            pdf.getDocumentCatalog().setDocumentOutline(contents);
            List<PDPage> pages = slides.stream().map(slide -> new PDPage(PAGE)).toList();
            PDFont font = recipient == null ? null : PDType0Font.load(pdf, fontFile);
            var text = new InvisibleText(pdf);
            for (int i = 0; i < slides.size(); i++) {
                spool.requireRoom();
                ExportedSlide slide = slides.get(i);
                PDPage page = pages.get(i);
                SlideLayout layout = slide.layout().get();
                pdf.addPage(page);
                try (var content = new PDPageContentStream(pdf, page)) {
                    content.drawImage(
                            PDImageXObject.createFromByteArray(
                                    pdf, slide.picture().get().stream().readAllBytes(), "slide.png"),
                            0,
                            0,
                            PAGE.getWidth(),
                            PAGE.getHeight());
                    for (SlideLayout.Line line : layout.lines()) {
                        text.write(page, content, line.text(), onPage(line.box()));
                    }
                    if (font != null) {
                        drawChip(content, font, "For " + recipient);
                    }
                }
                page.setAnnotations(layout.links().stream()
                        .flatMap(link -> annotationFor(link, pages).stream())
                        .toList());
                var entry = new PDOutlineItem();
                entry.setTitle(slide.slide().title());
                entry.setDestination(page);
                contents.addLast(entry);
            }
            text.finish();
            if (recipient != null) {
                pdf.getDocumentInformation().setSubject("For " + recipient);
            }
            pdf.save(output);
        }
    }

    private static Optional<PDAnnotation> annotationFor(SlideLayout.Link link, List<PDPage> pages) {
        var annotation = new PDAnnotationLink();
        annotation.setRectangle(onPage(link.box()));
        var border = new PDBorderStyleDictionary();
        border.setWidth(0);
        annotation.setBorderStyle(border);
        if (link.address().startsWith("#")) {
            int index = Integer.parseInt(link.address().substring(1));
            if (index < 1 || index > pages.size()) {
                return Optional.empty();
            }
            var place = new PDPageFitDestination();
            place.setPage(pages.get(index - 1));
            var action = new PDActionGoTo();
            action.setDestination(place);
            annotation.setAction(action);
        } else {
            var action = new PDActionURI();
            action.setURI(DeckPaths.inAscii(link.address()));
            annotation.setAction(action);
        }
        return Optional.of(annotation);
    }

    private static void drawChip(PDPageContentStream content, PDFont font, String words) throws IOException {
        String shown = words.codePoints()
                .mapToObj(Character::toString)
                .map(letter -> has(font, letter) ? letter : "?")
                .collect(Collectors.joining());
        float width = font.getStringWidth(shown) / 1000 * CHIP_TEXT + 2 * CHIP_PADDING;
        float height = CHIP_TEXT + CHIP_PADDING;
        float left = PAGE.getWidth() - width - CHIP_PADDING;
        float bottom = PAGE.getHeight() - height - CHIP_PADDING;
        content.setNonStrokingColor(new Color(0x1B1E26));
        content.addRect(left, bottom, width, height);
        content.fill();
        content.setNonStrokingColor(Color.WHITE);
        content.beginText();
        content.setFont(font, CHIP_TEXT);
        content.newLineAtOffset(left + CHIP_PADDING, bottom + CHIP_TEXT / 2);
        content.showText(shown);
        content.endText();
    }

    private static boolean has(PDFont font, String letter) {
        try {
            return font.encode(letter).length > 0;
        } catch (IOException | IllegalArgumentException noGlyph) {
            return false;
        }
    }

    private static PDRectangle onPage(SlideLayout.Box box) {
        return new PDRectangle(
                (float) box.x() * POINTS,
                (float) (SlideLayout.HEIGHT - box.y() - box.height()) * POINTS,
                (float) box.width() * POINTS,
                (float) box.height() * POINTS);
    }
}
