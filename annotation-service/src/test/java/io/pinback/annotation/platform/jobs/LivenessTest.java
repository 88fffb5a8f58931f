package io.pinback.annotation.platform.jobs;

import static io.restassured.RestAssured.get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.pinback.loops.Loop;
import io.pinback.loops.Loops;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.URI;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LivenessTest {
    @TestHTTPResource(value = "/health/live", management = true)
    URI liveness;

    @Inject
    Loops loops;

    @Test
    void livenessNamesAThreadThatHasEndedWithoutBeingStopped() {
        Loop loop = loops.start("linking", () -> {
            throw new NoClassDefFoundError();
        });
        try {
            await().until(() -> get(liveness).statusCode() == 503);
            assertThat(get(liveness).asString()).contains("linking");
        } finally {
            loop.stop();
        }
        assertThat(get(liveness).statusCode()).isEqualTo(200);
    }
}
