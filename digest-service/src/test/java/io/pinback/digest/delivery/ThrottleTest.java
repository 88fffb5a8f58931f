package io.pinback.digest.delivery;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.digest.background.Backoff;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThrottleTest {

    private final AtomicLong nanoTime = new AtomicLong();
    private final Throttle throttle =
            new Throttle(16, new Backoff(ofMillis(250), Duration.ofSeconds(15)), nanoTime::get);

    @Test
    void refusedConnectionsGoOutOfUseAndTheOthersKeepTheirSpeed() {
        loseConnections(13);
        throttle.sendStarts();

        assertThat(throttle.allowedConnections()).isEqualTo(3);
        assertThat(throttle.tryAcquireConnection()).isFalse();
        assertThat(throttle.untilNextSend()).isZero();
    }

    @Test
    void connectionsComeBackOneAtATimeAndNeverExceedTheSetting() {
        loseConnections(13);
        throttle.accepted();
        assertThat(throttle.allowedConnections()).isEqualTo(3);

        acceptAfterAWhile(1);
        throttle.accepted();
        assertThat(throttle.tryAcquireConnection()).isTrue();
        assertThat(throttle.tryAcquireConnection()).isFalse();

        acceptAfterAWhile(50);
        assertThat(throttle.allowedConnections()).isEqualTo(16);
    }

    @Test
    void theLastConnectionStaysAndWaitsLongerEachTime() {
        loseConnections(15);
        assertThat(throttle.keepsConnectionAfterThrottling()).isTrue();
        assertThat(throttle.untilNextSend()).isBetween(ofMillis(250), ofMillis(375));
        assertThat(throttle.keepsConnectionAfterThrottling()).isTrue();
        assertThat(throttle.untilNextSend()).isBetween(ofMillis(500), ofMillis(750));
    }

    @Test
    void theRateFallsWithEachSeriesOfThrottlesAndIsRaisedBeforeTheConnections() {
        loseConnections(15);
        for (int series = 0; series < 3; series++) {
            throttle.keepsConnectionAfterThrottling();
            throttle.keepsConnectionAfterThrottling();
            throttle.accepted();
        }
        assertThat(spacing()).isEqualTo(Duration.ofNanos(22_500_000));

        acceptAfterAWhile(1);
        assertThat(spacing()).isEqualTo(ofMillis(18));
        assertThat(throttle.allowedConnections()).isOne();

        acceptAfterAWhile(5);
        assertThat(spacing()).isZero();
        assertThat(throttle.allowedConnections()).isEqualTo(2);
    }

    private void loseConnections(int count) {
        IntStream.range(0, 16)
                .forEach(i -> assertThat(throttle.tryAcquireConnection()).isTrue());
        IntStream.range(0, count)
                .forEach(i ->
                        assertThat(throttle.keepsConnectionAfterThrottling()).isFalse());
    }

    private void acceptAfterAWhile(int times) {
        for (int i = 0; i < times; i++) {
            nanoTime.addAndGet(Throttle.BETWEEN_RAISES.toNanos());
            throttle.accepted();
        }
    }

    private Duration spacing() {
        throttle.sendStarts();
        return throttle.untilNextSend();
    }
}
