package io.pinback.annotation.review.marker.scan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LanguagesTest {
    record Sample(String path, String text) {
        List<Integer> linesWith(String word) {
            List<String> lines = text.lines().toList();
            return IntStream.rangeClosed(1, lines.size())
                    .filter(line -> lines.get(line - 1).contains(word))
                    .boxed()
                    .toList();
        }

        @Override
        public String toString() {
            return path;
        }
    }

    static List<Sample> samples() throws IOException {
        try (InputStream file = LanguagesTest.class.getResourceAsStream("/marker-languages.txt")) {
            return Stream.of(new String(file.readAllBytes(), UTF_8).split("(?m)^=== ", -1))
                    .skip(1)
                    .map(section -> section.split("\n", 2))
                    .map(parts -> new Sample(parts[0], parts[1]))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void markersAreFoundInCommentsAndNowhereElse(Sample sample) {
        Findings found = MarkerScanner.scan(sample.path(), sample.text());

        assertThat(found.markers()).extracting(Marker::line).isNotEmpty().isEqualTo(sample.linesWith("yes"));
        assertThat(found.markers())
                .extracting(marker -> marker.request().text())
                .containsOnly("yes");
        assertThat(found.malformed()).extracting(Findings.Malformed::line).isEqualTo(sample.linesWith("unsure"));
    }

    @Test
    void everyRowOfTheTableHasASample() throws IOException {
        List<Language> sampled = samples().stream()
                .map(sample -> Languages.of(sample.path(), sample.text()).orElseThrow())
                .toList();

        assertThat(Languages.names())
                .allMatch(name -> sampled.contains(Languages.of(name, "").orElseThrow()));
    }

    @Test
    void aMarkerInAnUnknownLanguageIsAWarning() {
        Findings found = MarkerScanner.scan("cart.cob", "MOVE 1 TO N\n*> @feedback: Round it\n");

        assertThat(found.markers()).isEmpty();
        assertThat(found.malformed()).singleElement().satisfies(warning -> {
            assertThat(warning.line()).isEqualTo(2);
            assertThat(warning.cause()).contains("language is not known");
        });
    }
}
