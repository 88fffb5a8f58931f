package io.pinback.annotation.review.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.ibm.icu.text.Bidi;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;

/**
 * Text that can be selected and searched but draws nothing, as over a scan. Its fonts are made here, of empty glyphs, so
 * that it takes any script on a server that has no fonts.
 */
final class InvisibleText {
    private static final int CODES_IN_A_FONT = 255;

    /** The most entries that PDF allows in one block of a character map. */
    private static final int ENTRIES_IN_A_BLOCK = 100;

    private static final int EM = 1000;
    private static final int ADVANCE = 500;
    private static final int DESCENT = 200;

    private final PDDocument pdf;
    private final List<COSDictionary> fonts = new ArrayList<>();
    private final Map<Integer, Integer> places = new LinkedHashMap<>();

    InvisibleText(PDDocument pdf) {
        this.pdf = pdf;
    }

    /** Stretches one line over its box. */
    @SuppressWarnings("deprecation") // PDFBox has no other way to show text in a font of this type.
    void write(PDPage page, PDPageContentStream content, String line, PDRectangle box) throws IOException {
        int[] letters = inVisualOrder(line).codePoints().toArray();
        if (letters.length == 0) {
            return;
        }
        var commands = new StringBuilder(String.format(
                Locale.ROOT,
                "q BT 3 Tr %.3f 0 0 %.3f %.2f %.2f Tm",
                box.getWidth() * EM / ADVANCE / letters.length,
                box.getHeight(),
                box.getLowerLeftX(),
                box.getLowerLeftY() + box.getHeight() * DESCENT / EM));
        int current = -1;
        for (int letter : letters) {
            int place = places.computeIfAbsent(letter, any -> places.size());
            if (place / CODES_IN_A_FONT != current) {
                commands.append(current < 0 ? "" : "> Tj");
                current = place / CODES_IN_A_FONT;
                commands.append(" /").append(offer(page, current)).append(" 1 Tf <");
            }
            commands.append("%02X".formatted(place % CODES_IN_A_FONT + 1));
        }
        content.appendRawCommands(commands + "> Tj ET Q\n");
    }

    /** Describes the fonts, now that their letters are known. */
    void finish() throws IOException {
        List<Integer> letters = List.copyOf(places.keySet());
        COSStream blank = stream("%d 0 0 %d %d %d d1".formatted(ADVANCE, -DESCENT, ADVANCE, EM - DESCENT));
        for (int i = 0; i < fonts.size(); i++) {
            describe(
                    fonts.get(i),
                    letters.subList(i * CODES_IN_A_FONT, Math.min(letters.size(), (i + 1) * CODES_IN_A_FONT)),
                    blank);
        }
    }

    /** Gives the name under which the page knows the font. */
    private String offer(PDPage page, int font) {
        if (font == fonts.size()) {
            fonts.add(new COSDictionary());
        }
        COSDictionary resources = page.getResources().getCOSObject();
        if (!resources.containsKey(COSName.FONT)) {
            resources.setItem(COSName.FONT, new COSDictionary());
        }
        resources.getCOSDictionary(COSName.FONT).setItem("Invisible" + font, fonts.get(font));
        return "Invisible" + font;
    }

    private void describe(COSDictionary font, List<Integer> letters, COSStream blank) throws IOException {
        var glyphs = new COSDictionary();
        var names = new COSArray(List.of(COSInteger.ONE));
        var widths = new COSArray();
        var map = new StringBuilder(
                "/CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapName /Invisible def /CMapType 2 def\n1 begincodespacerange <00> <FF> endcodespacerange\n");
        for (int from = 0; from < letters.size(); from += ENTRIES_IN_A_BLOCK) {
            int to = Math.min(letters.size(), from + ENTRIES_IN_A_BLOCK);
            map.append(to - from).append(" beginbfchar\n");
            for (int i = from; i < to; i++) {
                COSName name = COSName.getPDFName("u%04X".formatted(letters.get(i)));
                glyphs.setItem(name, blank);
                names.add(name);
                widths.add(COSInteger.get(ADVANCE));
                map.append("<%02X> <%s>\n"
                        .formatted(
                                i + 1,
                                HexFormat.of()
                                        .formatHex(Character.toString(letters.get(i))
                                                .getBytes(StandardCharsets.UTF_16BE))));
            }
            map.append("endbfchar\n");
        }
        var encoding = new COSDictionary();
        encoding.setItem(COSName.DIFFERENCES, names);
        font.setItem(COSName.TYPE, COSName.FONT);
        font.setItem(COSName.SUBTYPE, COSName.TYPE3);
        font.setItem(COSName.FONT_BBOX, new PDRectangle(0, -DESCENT, ADVANCE, EM));
        font.setItem(
                COSName.FONT_MATRIX, Matrix.getScaleInstance(1f / EM, 1f / EM).toCOSArray());
        font.setItem(COSName.CHAR_PROCS, glyphs);
        font.setItem(COSName.ENCODING, encoding);
        font.setInt(COSName.FIRST_CHAR, 1);
        font.setInt(COSName.LAST_CHAR, letters.size());
        font.setItem(COSName.WIDTHS, widths);
        font.setItem(COSName.TO_UNICODE, stream(map + "endcmap CMapName currentdict /CMap defineresource pop end end"));
    }

    private COSStream stream(String content) throws IOException {
        COSStream stream = pdf.getDocument().createCOSStream();
        try (OutputStream bytes = stream.createOutputStream()) {
            bytes.write(content.getBytes(ISO_8859_1));
        }
        return stream;
    }

    /** Readers take a page's letters from left to right, and work out the order of Arabic and Hebrew from that. */
    private static String inVisualOrder(String line) {
        return new Bidi(line, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).writeReordered(Bidi.DO_MIRRORING);
    }
}
