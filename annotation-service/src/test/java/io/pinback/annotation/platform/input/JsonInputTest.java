package io.pinback.annotation.platform.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.json.Json;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.StringLength;

class JsonInputTest {
    record Sample(String text, Long count, List<Double> sizes) {}

    @Property(seed = "20261220")
    void anyBodyIsReadOrRefusedAsInvalid(@ForAll("bodies") String body) {
        try {
            assertThat(JsonInput.bind(JsonInput.object(body.getBytes(ISO_8859_1)), Sample.class))
                    .isNotNull();
        } catch (Refusal refusal) {
            assertThat(refusal.code()).isEqualTo(Refusal.Code.VALIDATION_FAILED);
        }
    }

    @Property(seed = "20261220")
    void textThatIsAcceptedSurvivesTheWireUnchanged(@ForAll @StringLength(max = 40) String text) {
        byte[] sent = Json.write(new Sample(text, null, null)).getBytes(UTF_8);
        try {
            assertThat(Input.text(
                            "text",
                            JsonInput.bind(JsonInput.object(sent), Sample.class).text()))
                    .isEqualTo(text);
        } catch (Refusal refusal) {
            assertThat(text.isBlank() || text.contains("\0"))
                    .as(refusal.sentence())
                    .isTrue();
        }
    }

    @Provide
    Arbitrary<String> bodies() {
        Arbitrary<String> value = Arbitraries.of(
                "1",
                "1.5",
                "1e999",
                "99999999999999999999",
                "\"x\"",
                "\"\"",
                "null",
                "true",
                "[]",
                "[1,\"x\"]",
                "{}",
                "\u00ff",
                "\0",
                "");
        return Arbitraries.of("text", "count", "sizes", "other")
                .flatMap(name -> value.map(each -> "\"" + name + "\":" + each))
                .list()
                .ofMaxSize(4)
                .map(fields -> "{" + String.join(",", fields) + "}");
    }
}
