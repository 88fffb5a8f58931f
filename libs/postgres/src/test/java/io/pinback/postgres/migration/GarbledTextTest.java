package io.pinback.postgres.migration;

import static io.pinback.postgres.migration.GarbledText.garble;
import static io.pinback.postgres.migration.GarbledText.repair;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.testing.Samples;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class GarbledTextTest {
    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of(
                        "Too faint",
                        "it’s",
                        "café",
                        "voilà",
                        "Größe",
                        "5 €",
                        "«oui»",
                        "¿qué?",
                        "Łódź",
                        "Привет",
                        "שלום",
                        "ไทย",
                        "購入",
                        "👍🏽",
                        "ə",
                        "NESTLÉ®",
                        "\n",
                        "100%")
                .list()
                .map(words -> String.join(" ", words));
    }

    @Property(seed = "7")
    void aTextComesBackAsTypedHoweverOftenItWasSaved(
            @ForAll("texts") String typed, @ForAll @IntRange(max = 4) int saves) {
        String stored = typed;
        for (int save = 0; save < saves; save++) {
            stored = garble(stored);
        }

        assertThat(repair(stored)).isEqualTo(typed);
        assertThat(repair(stored, saves)).isEqualTo(typed);
    }

    @Example
    void aTextThatIsNotGarbledAsAWholeStays() {
        assertThat(List.of("it shows Ã© for é", "It’s cafÃ©", "Itâ€™s", "cafÃ© 👍", "cafÃ", "Ã©Ã", "í\u00a0\u0080"))
                .allSatisfy(text -> assertThat(repair(text)).isEqualTo(text));
    }

    @Example
    void ordinaryWordsThatHappenToBeUtf8Stay() {
        assertThat(List.of("NESTLÉ®", "ANNULÉ\u00a0!", "Fuß²"))
                .allSatisfy(text -> assertThat(repair(text)).isEqualTo(text));
    }

    @Example
    void aReportOfGarbledTextKeepsItsPoint() {
        assertThat(repair(garble("it shows Ã© for é"))).isEqualTo("it shows Ã© for é");
        assertThat(repair(garble("The title says cafÃ©"), 1)).isEqualTo("The title says cafÃ©");
    }

    @Example
    void aTextPastedFromAGarbledOneIsRepairedBeyondItsOwnSaves() {
        assertThat(repair(garble(garble(Samples.TEXT)), 1)).isEqualTo(Samples.TEXT);
    }
}
