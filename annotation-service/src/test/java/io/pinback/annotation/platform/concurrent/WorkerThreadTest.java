package io.pinback.annotation.platform.concurrent;

import static io.restassured.RestAssured.get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WorkerThreadTest {
    @TestHTTPResource(value = "/health/live", management = true)
    URI liveness;

    private WorkerThread worker;

    @AfterEach
    void aStoppedThreadIsNotDead() throws InterruptedException {
        worker.stop(Duration.ofSeconds(1));
        assertThat(get(liveness).statusCode()).isEqualTo(200);
    }

    @Test
    void aLoopIsRunAgainAfterAnError() {
        var runs = new AtomicInteger();
        worker = new WorkerThread("recursing", () -> {
            if (runs.incrementAndGet() == 1) {
                throw new StackOverflowError();
            }
            worker.awaitNews(Duration.ofHours(1));
        });
        worker.start();

        await().until(() -> runs.get() == 2);
        assertThat(get(liveness).statusCode()).isEqualTo(200);
    }

    @Test
    void livenessNamesAThreadThatHasEnded() {
        worker = new WorkerThread("linking", () -> {
            throw new NoClassDefFoundError();
        });
        worker.start();

        await().until(() -> get(liveness).statusCode() == 503);
        assertThat(get(liveness).asString()).contains("linking");
    }
}
