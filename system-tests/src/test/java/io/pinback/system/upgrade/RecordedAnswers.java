package io.pinback.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.local.api.ApiClient;

/** Compares what a release's API answered, by path, with what today's answers for the same data. */
final class RecordedAnswers {
    private RecordedAnswers() {}

    static void assertStillGiven(ApiClient api, JsonNode answers) {
        assertThat(answers).isNotEmpty();
        answers.properties().forEach(then -> assertHolds(api.get(then.getKey()), then.getValue(), then.getKey()));
    }

    /** Today's answer may have more fields than the release's, and nothing else may differ. */
    private static void assertHolds(JsonNode now, JsonNode then, String where) {
        if (then.isObject()) {
            then.properties()
                    .forEach(field ->
                            assertHolds(now.path(field.getKey()), field.getValue(), where + "." + field.getKey()));
        } else if (then.isArray()) {
            assertThat(now.size()).as(where).isEqualTo(then.size());
            for (int i = 0; i < then.size(); i++) {
                assertHolds(now.get(i), then.get(i), where + "[" + i + "]");
            }
        } else if (then.isNumber()) {
            assertThat(now.decimalValue()).as(where).isEqualByComparingTo(then.decimalValue());
        } else {
            assertThat(now).as(where).isEqualTo(then);
        }
    }
}
