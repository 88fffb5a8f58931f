package io.pinback.annotation.review.export;

import io.pinback.annotation.content.deck.SlideLayout;
import io.pinback.annotation.platform.storage.Spool;
import io.pinback.decks.files.DeckPaths;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.apache.poi.ooxml.POIXMLTypeLoader;
import org.apache.poi.openxml4j.opc.ZipPackage;
import org.apache.poi.sl.usermodel.Insets2D;
import org.apache.poi.sl.usermodel.PictureData;
import org.apache.poi.sl.usermodel.TextParagraph;
import org.apache.poi.sl.usermodel.VerticalAlignment;
import org.apache.poi.util.DefaultTempFileCreationStrategy;
import org.apache.poi.util.TempFile;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFHyperlink;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.apache.poi.xslf.usermodel.XSLFTextBox;
import org.apache.poi.xslf.usermodel.XSLFTextParagraph;
import org.apache.poi.xslf.usermodel.XSLFTextRun;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlOptions;
import org.openxmlformats.schemas.presentationml.x2006.main.CTSlide;

/** A deck for PowerPoint: on each slide its artwork, which has no text, and over that a text box for each stretch of text. */
final class DeckPptx {
    private static final double POINTS = DeckPdf.POINTS;

    /** A font that stands in for the deck's may be a little wider. */
    private static final double SPARE_WIDTH = 0.04;

    private static final Map<String, String> FOR_GENERIC_FAMILIES =
            Map.of("sans-serif", "Arial", "serif", "Times New Roman", "monospace", "Courier New");
    private static final Pattern NO_FAMILY =
            Pattern.compile("(?i)|-.*|ui-.*|system-ui|BlinkMacSystemFont|cursive|fantasy");

    static {
        // Otherwise POI keeps every picture in memory until the end.
        ZipPackage.setUseTempFilePackageParts(true);
    }

    private DeckPptx() {}

    static void write(String title, List<ExportedSlide> slides, Spool spool, OutputStream output) throws IOException {
        LinkLimit.require(slides);
        TempFile.setTempFileCreationStrategy(
                new DefaultTempFileCreationStrategy(spool.directory().toFile()));
        try (var show = new XMLSlideShow()) {
            var size = new Dimension((int) (SlideLayout.WIDTH * POINTS), (int) (SlideLayout.HEIGHT * POINTS));
            show.setPageSize(size);
            show.getProperties().getCoreProperties().setTitle(title);
            show.getProperties().getCoreProperties().setCreator("");
            for (ExportedSlide exported : slides) {
                spool.requireRoom();
                XSLFSlide slide = show.createSlide();
                slide.createPicture(show.addPicture(exported.artwork().load(), PictureData.PictureType.PNG))
                        .setAnchor(new Rectangle(size));
                exported.layout().get().texts().forEach(text -> add(slide, text));
                putAside(slide);
            }
            show.write(output);
        }
    }

    /** POI keeps the XML of all slides in memory until the end,  at many times its size. This writes it now. */
    private static void putAside(XSLFSlide slide) throws IOException {
        var options = new XmlOptions(POIXMLTypeLoader.DEFAULT_XML_OPTIONS);
        options.setSaveSyntheticDocumentElement(new QName(CTSlide.type.getName().getNamespaceURI(), "sld"));
        slide.getPackagePart().clear();
        try (var part = new BufferedOutputStream(slide.getPackagePart().getOutputStream())) {
            slide.getXmlObject().save(part, options);
        }
        slide.setCommitted(true);
        List.copyOf(slide.getShapes()).stream()
                .filter(XSLFTextBox.class::isInstance)
                .forEach(slide::removeShape);
    }

    private static void add(XSLFSlide slide, SlideLayout.TextBox text) {
        XSLFTextBox box = slide.createTextBox();
        TextParagraph.TextAlign align = switch (text.align()) {
            case "center" -> TextParagraph.TextAlign.CENTER;
            case "right" -> TextParagraph.TextAlign.RIGHT;
            default -> TextParagraph.TextAlign.LEFT;
        };
        boolean wraps = text.lineCount() > 1;

        box.setAnchor(anchorOf(text.box(), align));
        box.setInsets(new Insets2D(0, 0, 0, 0));
        box.setVerticalAlignment(VerticalAlignment.MIDDLE);
        box.setWordWrap(wraps);
        XSLFTextParagraph paragraph = box.addNewTextParagraph();
        // A box comes with an empty paragraph, and cannot be left with none.
        box.removeTextParagraph(box.getTextParagraphs().get(0));
        paragraph.setTextAlign(align);
        paragraph.getXmlObject().getPPr().setRtl(text.rtl());
        if (wraps) {
            // Negative for points, where a positive number is a percentage.
            paragraph.setLineSpacing(-text.lineHeight() * POINTS);
        }
        for (SlideLayout.Run run : text.runs()) {
            String[] lines = run.text().split("\n", -1);
            for (int i = 0; i < lines.length; i++) {
                if (i > 0) {
                    paragraph.addLineBreak();
                }
                add(paragraph.addNewTextRun(), lines[i], run);
            }
        }
    }

    private static void add(XSLFTextRun added, String words, SlideLayout.Run run) {
        added.setText(words);
        added.setFontFamily(familyOf(run.font()));
        added.setFontSize(run.size() * POINTS);
        added.setBold(run.bold());
        added.setItalic(run.italic());
        added.setUnderlined(run.underline());
        added.setCharacterSpacing(run.spacing() * POINTS);
        added.setFontColor(new Color(run.argb(), true));
        Optional.ofNullable(run.link())
                .filter(link -> !link.startsWith("#"))
                .map(DeckPaths::inAscii)
                .filter(DeckPptx::isUri)
                .ifPresent(link -> link(added, link));
    }

    /** Without Office's extension, a link would take the theme's blue, which a dark slide hides. */
    private static void link(XSLFTextRun run, String address) {
        XSLFHyperlink link = run.createHyperlink();
        link.setAddress(address);
        try (XmlCursor xml = link.getXmlObject().newCursor()) {
            String drawing = xml.getName().getNamespaceURI();
            xml.toEndToken();
            xml.beginElement("extLst", drawing);
            xml.beginElement("ext", drawing);
            xml.insertAttributeWithValue("uri", "{A12FA001-AC4F-418D-AE19-62706E023703}");
            xml.beginElement("hlinkClr", "http://schemas.microsoft.com/office/drawing/2018/hyperlinkcolor");
            xml.insertAttributeWithValue("val", "tx");
        }
    }

    private static Rectangle2D anchorOf(SlideLayout.Box box, TextParagraph.TextAlign align) {
        double spare = box.width() * SPARE_WIDTH;
        double left = box.x()
                - switch (align) {
                    case CENTER -> spare / 2;
                    case RIGHT -> spare;
                    default -> 0;
                };
        return new Rectangle2D.Double(
                left * POINTS, box.y() * POINTS, (box.width() + spare) * POINTS, box.height() * POINTS);
    }

    private static String familyOf(String families) {
        return Stream.of(families.split(",", -1))
                .map(family -> family.replace("\"", "").strip())
                .filter(family -> !NO_FAMILY.matcher(family).matches())
                .map(family -> FOR_GENERIC_FAMILIES.getOrDefault(family, family))
                .findFirst()
                .orElse("Arial");
    }

    private static boolean isUri(String address) {
        try {
            return new URI(address).isAbsolute();
        } catch (URISyntaxException malformed) {
            return false;
        }
    }
}
