package io.pinback.digest.intake;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.sdk.testing.exporter.InMemorySpanExporter;
import io.pinback.digest.testing.ServiceTest;
import io.pinback.digest.testing.Topic;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RecordSpansTest extends ServiceTest {

    private static final String TRACE = "5c1e7a90b3d24f6688aa01c2e3f4d5b6";
    private static final String PARENT = "1a2b3c4d5e6f7081";

    static class Exporter {
        @Produces
        @Singleton
        InMemorySpanExporter exporter() {
            return InMemorySpanExporter.create();
        }
    }

    @Inject
    InMemorySpanExporter exported;

    @Test
    void intakeContinuesTheTraceInTheRecordsHeader() {
        var record = Topic.record(author.annotates("Too faint").resolve(AGENT));
        record.headers().add("traceparent", ("00-" + TRACE + "-" + PARENT + "-01").getBytes(US_ASCII));
        topic.deliver(List.of(record));

        eventually()
                .untilAsserted(() -> assertThat(exported.getFinishedSpanItems())
                        .filteredOn(span -> span.getTraceId().equals(TRACE))
                        .singleElement()
                        .satisfies(span -> {
                            assertThat(span.getParentSpanId()).isEqualTo(PARENT);
                            assertThat(span.getKind()).isEqualTo(SpanKind.CONSUMER);
                            assertThat(span.getName()).isEqualTo("process pinback.events");
                        }));
    }
}
