package io.pinback.annotation.review.marker;

import static io.pinback.annotation.review.marker.Sources.tar;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pinback.annotation.review.marker.source.Upload;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ScanResultTest {
    private static final String PATH = "src/café.py";
    private static final String CLEAN = """
            def total():
                # @feedback: Use “€”, not EUR,
                # in the café
                # @agent-response: Done – it’s “€”
                return 1  # @anno-q scope=function: Why?
            """;

    @Example
    void filesAsPeopleSaveThemGiveTheSameMarkers() {
        List<FoundMarker> expected = found(PATH, CLEAN);
        assertThat(expected).hasSize(2);

        for (String text : List.of(CLEAN, CLEAN.replace("\n", "\r\n"), CLEAN.replace('\n', '\r'), CLEAN.strip())) {
            assertThat(found(PATH, text)).isEqualTo(expected);
            for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE, Charset.forName("UTF-32LE"))) {
                assertThat(found(PATH, ("\uFEFF" + text).getBytes(charset)))
                        .as("%s with a mark", charset)
                        .isEqualTo(expected);
            }
        }
    }

    @Example
    void tabsAndLetterCaseChangeNoMarker() {
        String typed = CLEAN.replace("    ", "\t")
                .replace("# ", "#\t")
                .replace("@feedback", "@FEEDBACK")
                .replace("@anno-q scope", "@Anno-Q\tSCOPE");

        assertThat(found("CAFÉ.PY", typed))
                .extracting(FoundMarker::marker)
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("surroundings", "clearing")
                .isEqualTo(found(PATH, CLEAN).stream().map(FoundMarker::marker).toList());
    }

    @Example
    void everySpellingOfAPathIsTheSameFile() {
        assertThat(List.of("./src/café.py", "src\\café.py", ".\\src//café.py", "lib/../src/cafe\u0301.py"))
                .allSatisfy(path -> assertThat(
                                ScanResult.of(Sources.listed(path, CLEAN)).found("default"))
                        .isEqualTo(found(PATH, CLEAN)));
    }

    @Example
    void aBinaryFileIsSkippedAtAnySizeAndSourceCodeThatCannotBeReadIsAWarning() {
        byte[] withoutMark = "// @anno: Größer".getBytes(UTF_16LE);

        ScanResult scan = scan(tar(
                "film.mp4",
                new byte[3 << 20],
                "data.js",
                "\0\0// @anno: No",
                "song.mp3",
                withoutMark,
                "a.js",
                withoutMark));

        assertThat(scan.found("default")).isEmpty();
        assertThat(scan.warnings()).extracting(SyncReport.Warning::path).containsExactly("data.js", "a.js");
        assertThat(scan.warnings().get(1).cause()).contains("UTF-16 without a byte order mark");
    }

    @Example
    void anUploadMayHoldTenThousandMarkers() {
        String half = "# @anno: Here\n".repeat(5_000);

        assertThat(scan(tar("a.py", half, "b.py", half)).found("default")).hasSize(10_000);
        assertThatThrownBy(() -> scan(tar("a.py", half, "b.py", half + "# @anno: One more")))
                .hasMessageContaining("10,000 markers");
    }

    /** What is found goes to Postgres, which takes neither a NUL nor half a surrogate pair. */
    @Property(seed = "20261220")
    void anyBytesAreScannedIntoStorableText(
            @ForAll byte[] before, @ForAll byte[] after, @ForAll("encodings") Charset encoding) {
        var file = new ByteArrayOutputStream();
        file.writeBytes(before);
        file.writeBytes("\n# @anno: Here ".getBytes(encoding));
        file.writeBytes(after);

        assertThat(found(PATH, file.toByteArray()))
                .extracting(found -> found.marker().request().text()
                        + found.fingerprint().anchor().excerpt())
                .allMatch(text -> !text.contains("\0") && UTF_8.newEncoder().canEncode(text));
    }

    @Provide
    Arbitrary<Charset> encodings() {
        return Arbitraries.of(UTF_8, UTF_16LE, UTF_16BE);
    }

    private static List<FoundMarker> found(String path, Object content) {
        return scan(tar(path, content)).found("default");
    }

    private static ScanResult scan(byte[] archive) {
        return ScanResult.of(Upload.ofArchive(archive).orElseThrow());
    }
}
