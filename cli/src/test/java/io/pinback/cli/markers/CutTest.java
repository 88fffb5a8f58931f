package io.pinback.cli.markers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class CutTest {
    private static final String MARKER = "/* @anno: Größer 表 👍 */";

    /** Code with bytes that may be valid in no encoding, with a marker before or after it, or on a line of its own. */
    record Line(List<Byte> oddBytes, boolean hasCode, boolean markerBefore, boolean markerAfter, String end) {
        byte[] code(Charset charset) {
            var code = new ByteArrayOutputStream();
            if (hasCode) {
                code.writeBytes("say('😀".getBytes(charset));
                // Whole code units, so that the rest of a UTF-16 or UTF-32 file stays aligned.
                int unit = " ".getBytes(charset).length;
                oddBytes.forEach(odd -> {
                    for (int i = 0; i < unit; i++) {
                        code.write(odd);
                    }
                });
                code.writeBytes("');".getBytes(charset));
            }
            return code.toByteArray();
        }
    }

    @Property(seed = "20270102", tries = 500)
    void noByteChangesOutsideTheCuts(
            @ForAll("lines") List<Line> lines, @ForAll("encodings") Charset charset, @ForAll boolean utf8HasMark) {
        var file = new ByteArrayOutputStream();
        var expected = new ByteArrayOutputStream();
        if (utf8HasMark || !charset.equals(UTF_8)) {
            List.of(file, expected).forEach(each -> each.writeBytes("\uFEFF".getBytes(charset)));
        }
        List<Cut> cuts = new ArrayList<>();
        for (int number = 1; number <= lines.size(); number++) {
            Line line = lines.get(number - 1);
            byte[] code = line.code(charset);
            String before = "\t" + (line.markerBefore ? MARKER : "");
            if (line.markerBefore) {
                cuts.add(new Cut(number, 2, MARKER));
            }
            if (line.markerAfter) {
                cuts.add(new Cut(number, 1 + before.length() + new String(code, charset).length(), MARKER));
            }
            file.writeBytes(before.getBytes(charset));
            file.writeBytes(code);
            file.writeBytes(((line.markerAfter ? MARKER : "") + line.end).getBytes(charset));
            if (line.hasCode || !(line.markerBefore || line.markerAfter)) {
                expected.writeBytes("\t".getBytes(charset));
                expected.writeBytes(code);
                expected.writeBytes(line.end.getBytes(charset));
            }
        }

        assertThat(Cut.applyAll(cuts, file.toByteArray()).orElseThrow()).isEqualTo(expected.toByteArray());
    }

    @Provide
    Arbitrary<List<Line>> lines() {
        Arbitrary<Boolean> either = Arbitraries.of(true, false);
        Arbitrary<Byte> beyondAscii = Arbitraries.integers().between(0x80, 0xFF).map(Integer::byteValue);
        return Combinators.combine(
                        beyondAscii.list().ofMaxSize(8), either, either, either, Arbitraries.of("\n", "\r\n", "\r"))
                .as(Line::new)
                .list()
                .ofMaxSize(8);
    }

    @Provide
    Arbitrary<Charset> encodings() {
        return Arbitraries.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE").map(Charset::forName);
    }

    @Example
    void aFileThatHasChangedIsNotTouched() {
        byte[] file = "other()".getBytes(UTF_8);

        assertThat(Cut.applyAll(List.of(new Cut(1, 1, MARKER)), file)).isEmpty();
        assertThat(Cut.applyAll(List.of(new Cut(2, 1, MARKER)), file)).isEmpty();
    }
}
