package io.pinback.digest.mail;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class TextTest {

    @Property(seed = "20")
    void aCutKeepsWholeCharacters(
            @ForAll("characters") List<String> characters, @ForAll @IntRange(min = 1, max = 60) int limit) {
        String whole = String.join("", characters);
        String expected = characters.size() <= limit ? whole : String.join("", characters.subList(0, limit)) + "…";
        assertThat(Text.cut(whole, limit)).isEqualTo(expected);
    }

    @Example
    void aHeapOfCombiningMarksIsNoWayAroundTheLimit() {
        assertThat(Text.cut("ab" + "\u0301".repeat(4998), 200)).isEqualTo("a…");
    }

    @Provide
    Arbitrary<List<String>> characters() {
        return Arbitraries.of("a", "=", "?", "e\u0301", "語", "🎉", "👍🏽", "🇵🇹", "👨‍👩‍👧‍👦", "ש")
                .list()
                .ofMaxSize(80);
    }
}
