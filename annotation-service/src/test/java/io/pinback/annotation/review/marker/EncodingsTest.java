package io.pinback.annotation.review.marker;

import static io.pinback.annotation.review.marker.Sources.listed;
import static io.pinback.annotation.review.marker.SyncPlanTest.ids;
import static io.pinback.annotation.review.marker.SyncPlanTest.known;
import static io.pinback.annotation.review.marker.SyncPlanTest.plan;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pinback.annotation.review.marker.source.Upload;
import io.pinback.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Source files that are not UTF-8 throughout. */
class EncodingsTest {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /** The thread may have the right text, or the one that format 2 guessed. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1257 | Pakeisk spalvą
            windows-1257 | Krāsa
            windows-1250 | Błąd
            windows-1250 | Teď
            windows-1252 | Größer
            windows-1251 | Да
            Shift_JIS    | 表示
            Shift_JIS    | Fix ソート
            ISO-2022-JP  | 色
            """)
    void aMarkerInACodePageGetsAWarningAndItsThreadIsLeftAlone(Charset charset, String text) {
        String source = "// @anno: Plain\none();\n// @anno: " + text + "\ntwo();\n";
        byte[] saved = source.getBytes(charset);
        String guessed = charset.name().startsWith("windows") ? new String(saved, WINDOWS_1252) : source;

        for (Upload upload : eachWayIn(saved)) {
            assertWarnsOnly(plan(List.of(), upload), 3, 0L);
            assertWarnsOnly(plan(known(listed("a.c", source)), upload), 3, 1L);
            assertWarnsOnly(plan(known(listed("a.c", guessed)), upload), 3, 1L);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "// @feedback: Round\n// the café's total",
                "// @feedback: Round\n// @agent-response: Voilà",
                "// @anno: Round\u00a0up",
                "// @anno\u00a0: Größer",
                "//\u00a0@anno: Größer",
                "// @anno-fix-start: Größer\nrun();\n// @anno-end"
            })
    void soDoesOneWithAnInvalidByteInAnyPart(String source) {
        List<KnownMarker> known = known(listed("a.c", source.replace("\n// @agent-response: Voilà", "")));

        assertThat(known).hasSize(1);
        for (Upload upload : eachWayIn(source.getBytes(WINDOWS_1252))) {
            assertWarnsOnly(plan(known, upload), 1);
        }
    }

    @Test
    void soDoesOneWhoseInvalidBytesPythonHasEscaped() {
        assertWarnsOnly(plan(known(listed("a.c", "// @anno: Café")), listed("a.c", "// @anno: Caf\udce9")), 1);
    }

    @Test
    void soDoesOneWhoseFileIsRenamed() {
        String source = "// @anno: 表示\nshow();";
        List<KnownMarker> known = known(listed("old.c", source, "other.c", "// @anno: 颜色\npaint();"));

        assertThat(eachWayIn(source.getBytes(Charset.forName("Shift_JIS"))))
                .allSatisfy(renamed -> assertThat(plan(known, renamed).gone()).containsExactly(known.get(1)));
    }

    @Test
    void aThreadWithGuessedAccentsIsKeptWhenItsFileIsSavedAsUtf8() {
        List<KnownMarker> guessed = known(listed("a.c", "// @anno: Pakeisk spalvà\n// @anno: B³¹d\n// @anno: 颜色"));

        SyncPlan plan = plan(guessed, listed("a.c", "// @anno: Pakeisk spalvą\n// @anno: Błąd\n// @anno: 表示"));

        assertThat(ids(plan)).containsExactly(1L, 2L, 0L);
        assertThat(plan.gone()).containsExactly(guessed.get(2));
    }

    /** The second byte of 表 in Shift-JIS is a backslash. */
    @Test
    void invalidBytesElsewhereInTheFileDoNotMatter() {
        String marker = "// @anno: " + Samples.TEXT + "\n";
        List<KnownMarker> known = known(listed("a.c", marker + "// @anno: 颜色\n"));
        var mixed = new ByteArrayOutputStream();
        mixed.writeBytes("say(\"表\"); /* ソート */\n".getBytes(Charset.forName("Shift_JIS")));
        mixed.writeBytes(marker.getBytes(UTF_8));
        byte[] wide = ("\uFEFF" + marker + "end").getBytes(UTF_16LE);

        assertThat(eachWayIn(mixed.toByteArray()))
                .allSatisfy(upload -> assertThat(plan(known, upload)).satisfies(plan -> {
                    assertThat(ids(plan)).containsExactly(1L);
                    assertThat(plan.gone()).containsExactly(known.get(1));
                    assertThat(plan.warnings()).isEmpty();
                }));
        assertThat(ids(plan(known, archive(Sources.zip("a.c", Arrays.copyOf(wide, wide.length - 1))))))
                .containsExactly(1L);
    }

    @Test
    void anIgnorePatternInACodePageIsRefused() {
        Upload upload = archive(Sources.tar(".annoignore", "# Café\ngröße/".getBytes(ISO_8859_1)));

        assertThatThrownBy(() -> ScanResult.of(upload)).hasMessageContainingAll(".annoignore", "\"gr", "encoding");
    }

    private static void assertWarnsOnly(SyncPlan plan, int line, Long... present) {
        assertThat(ids(plan)).containsExactly(present);
        assertThat(plan.gone()).isEmpty();
        assertThat(plan.warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.line()).isEqualTo(line);
            assertThat(warning.cause()).contains("encoding", "UTF-8");
        });
    }

    /** REST's JSON and MCP both give listed files, which their sender has read as UTF-8. */
    private static List<Upload> eachWayIn(byte[] file) {
        return List.of(
                archive(Sources.tar("a.c", file)),
                archive(Sources.zip("a.c", file)),
                listed("a.c", new String(file, UTF_8)));
    }

    private static Upload archive(byte[] bytes) {
        return Upload.ofArchive(bytes).orElseThrow();
    }
}
