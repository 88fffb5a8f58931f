package io.pinback.annotation.review.marker;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.review.marker.source.Upload;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodePageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GBK            | 请修改按钮颜色
            Big5           | 請修改這個按鈕的顏色
            Shift_JIS      | このボタンの表示を直してください
            EUC-JP         | このボタンの表示を直してください
            ISO-2022-JP    | 色
            EUC-KR         | 이 버튼의 색을 수정해 주세요
            windows-1251   | Исправьте цвет этой кнопки
            KOI8-R         | Исправьте цвет этой кнопки
            IBM866         | Исправьте цвет этой кнопки
            windows-1253   | Διορθώστε το χρώμα του κουμπιού
            windows-1256   | الرجاء تعديل لون الزر
            windows-1252   | Größe ändern – „Übermaß“, äöüß
            windows-1252   | L’œuvre créée à Noël coûte 5 €… déjà vu, où ça ?
            windows-1252   | ¿Qué tamaño? ¡Más pequeño! Nº 1
            windows-1252   | Não há opções, irmã
            windows-1252   | Blåbærgrød på 20 m², ±5 °C, ½ µm, © Søren™
            windows-1252   | é
            """)
    void aMarkerInACodePageIsReadRightly(Charset charset, String text) {
        assertThat(texts(scan("// @feedback: " + text + "\nint a;\n", charset))).containsExactly(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GBK          | 颜色
            Shift_JIS    | 表示
            windows-1251 | Да
            windows-1250 | Popraw błąd, proszę
            windows-1250 | Opravte tlačítko
            windows-1254 | Düğmenin yazısını değiştir
            """)
    void whereTheCodePageIsInDoubtAWarningSaysSoUnlessTheFileNamesIt(Charset charset, String text) {
        String markers = "// @anno: " + text + "\n\n// @anno: Plain\n";

        ScanResult undeclared = scan(markers, charset);
        ScanResult declared = scan("// -*- coding: " + charset + " -*-\n" + markers, charset);

        assertThat(texts(undeclared)).containsExactly("Plain");
        assertThat(undeclared.warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.line()).isEqualTo(1);
            assertThat(warning.cause()).contains("encoding", "UTF-8");
        });
        assertThat(texts(declared)).containsExactly(text, "Plain");
        assertThat(declared.warnings()).isEmpty();
    }

    private static ScanResult scan(String source, Charset charset) {
        return ScanResult.of(
                Upload.ofArchive(Sources.tar("a.c", source.getBytes(charset))).orElseThrow());
    }

    private static List<String> texts(ScanResult scan) {
        return scan.found("default").stream()
                .map(found -> found.marker().request().text())
                .toList();
    }
}
