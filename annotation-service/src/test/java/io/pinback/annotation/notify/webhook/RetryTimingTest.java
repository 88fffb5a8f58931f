package io.pinback.annotation.notify.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.platform.net.CallResult;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RetryTimingTest {
    @ParameterizedTest
    @CsvSource({"PT0S, PT3S", "PT6S, PT6S", "PT10M, PT10M", "PT50H, PT1H"})
    void waitsGrowFromThreeSecondsToAnHour(Duration triedFor, Duration wait) {
        assertThat(DeliveryJobs.RETRIES.waitAfter(triedFor)).isEqualTo(wait);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            429 | 30                            | PT30S
            503 | Tue, 01 Jan 2030 00:02:00 GMT | PT2M
            429 | Mon, 01 Jan 2001 00:00:00 GMT | PT3S
            429 | 0                             | PT3S
            429 | 99999999999999999999999       | PT24H
            429 | soon                          | PT3S
            429 |                               | PT3S
            500 | -1                            | PT0S
            500 |                               | PT0S
            """)
    void aReceiverIsLeftAloneAsLongAsItAsks(int status, String retryAfter, Duration pause) {
        MultiMap headers = MultiMap.caseInsensitiveMultiMap();
        if (retryAfter != null) {
            headers.add("retry-after", retryAfter);
        }
        var answer = new CallResult.Answer(status, headers, Buffer.buffer(), true);

        assertThat(RetryAfter.pauseAskedIn(answer, Instant.parse("2030-01-01T00:00:00Z")))
                .isEqualTo(pause);
    }
}
