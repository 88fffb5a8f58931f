package io.pinback.addressmask;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressMaskTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ask @a.b@example.test.            | Ask @someone.
            Write to A_B+c@Sub.Example.test!  | Write to (address hidden)!
            <mailto:a@example.test>           | <mailto:(address hidden)>
            a%40example.test                  | (address hidden)
            a@bücher.example                  | (address hidden)
            react@18.2.0 and logo@2x.png      | react@18.2.0 and logo@2x.png
            @media and @Owner                 | @media and @Owner
            """)
    void addressesAreHiddenAndTheRestStays(String text, String shown) {
        assertThat(AddressMask.apply(text)).isEqualTo(shown);
    }

    @Test
    void noAddressSurvivesWhateverStandsAroundIt() {
        var random = new Random(14);
        List<String> pieces = List.of(" ", "@", "`", "(", ")", "\n", "*", "<", ">", ":", "/", "é", "漢", "x", ".");
        for (int round = 0; round < 2_000; round++) {
            String before =
                    random.ints(4, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
            String after =
                    random.ints(4, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());

            assertThat(AddressMask.apply(before + "reviewer@example.test" + after))
                    .as(before + after)
                    .doesNotContain("reviewer@example");
        }
    }
}
