package io.pinback.annotation.platform.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.pinback.annotation.platform.config.StorageSettings;
import io.pinback.annotation.platform.jobs.JobQueue;
import io.pinback.annotation.platform.jobs.ManualWorker;
import io.pinback.annotation.support.Rows;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A store that works for some objects and not for others. Each key here ends in the status that it is answered with. */
@QuarkusTest
class RefusingStoreTest {
    private static final byte[] FILE = "Café".getBytes(UTF_8);

    private final List<String> asked = new CopyOnWriteArrayList<>();
    private HttpServer store;
    private StorageSettings settings;
    private Bucket bucket;

    @Inject
    JobQueue jobs;

    @BeforeEach
    void start() throws IOException {
        store = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        store.createContext("/", this::answer);
        store.start();
        settings = new StorageSettings(
                StorageSettings.Place.S3,
                Optional.of(new StorageSettings.S3Bucket(
                        "files",
                        Optional.of(URI.create(
                                "http://127.0.0.1:" + store.getAddress().getPort())),
                        "us-east-1",
                        true,
                        Optional.of(new StorageSettings.Keys("access", "secret")),
                        Duration.ofDays(30))));
        bucket = new Bucket(settings);
    }

    @AfterEach
    void stop() {
        bucket.close();
        store.stop(0);
        Rows.change("delete from job where key like 'refusing-%'");
    }

    @Test
    void aRefusedDeletionHoldsUpNeitherReadsNorOtherDeletionsAndIsPutOff() {
        Rows.change("""
                select add_job('object_deletion', key, due_at => now() - days * interval '1 day') from (values
                ('refusing-403', 33), ('refusing-500', 32), ('refusing-200', 31), ('refusing-kept-200', 29)) old (key, days)
                """);

        new ManualWorker(new ObjectDeletions(settings, bucket, jobs)).runAllDue();

        assertThat(bucket.get("image-200")).contains(FILE);
        assertThat(asked).containsOnlyOnce("/files/refusing-403").doesNotContain("/files/refusing-kept-200");
        assertThat(Rows.select(
                        "select key from job where key like 'refusing-%' and due_at > now() + interval '23 hours'"))
                .containsExactlyInAnyOrder("refusing-403", "refusing-500");
        assertThat(Rows.select("select key from job"))
                .contains("refusing-kept-200")
                .doesNotContain("refusing-200");
    }

    @Test
    void aDeletionThatGetsNoAnswerIsNotPutOffForADay() {
        Rows.change("select add_job('object_deletion', 'refusing-200', due_at => now() - interval '31 days')");
        store.stop(0);

        new ManualWorker(new ObjectDeletions(settings, bucket, jobs)).runAllDue();

        assertThat(
                        Rows.select(
                                "select attempts from job where key = 'refusing-200' and due_at < now() + interval '5 minutes'"))
                .containsExactly("1");
    }

    @ParameterizedTest
    @ValueSource(ints = {403, 500, 507})
    void aRefusedReadOrWriteFailsAlone(int status) {
        assertThatThrownBy(() -> bucket.put("new-" + status, FILE)).hasMessageContaining("unavailable");
        assertThatThrownBy(() -> bucket.get("old-" + status)).hasMessageContaining("unavailable");

        assertThat(bucket.get("image-200")).contains(FILE);
    }

    @Test
    void aStoreThatGivesNoAnswerIsLeftAloneForAMoment() {
        store.stop(0);
        assertThatThrownBy(() -> bucket.get("image-200")).hasMessageContaining("unavailable");

        assertThatThrownBy(bucket::requireAvailable).hasMessageContaining("unavailable");
    }

    private void answer(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        asked.add(path);
        int status = Integer.parseInt(path.substring(path.length() - 3));
        byte[] body = status == 200 ? FILE : "<Error><Code>AccessDenied</Code></Error>".getBytes(UTF_8);
        exchange.getRequestBody().readAllBytes();
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }
}
