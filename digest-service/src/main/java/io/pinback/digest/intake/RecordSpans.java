package io.pinback.digest.intake;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.opentelemetry.api.OpenTelemetry;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.propagation.TextMapGetter;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;

/** Continues the trace of the request that caused each record. With OpenTelemetry off, no record has one. */
@Singleton
class RecordSpans {

    private static final TextMapGetter<Headers> HEADERS = new TextMapGetter<>() {
        @Override
        public Iterable<String> keys(Headers headers) {
            return Stream.of(headers.toArray()).map(Header::key).toList();
        }

        @Override
        public @Nullable String get(@Nullable Headers headers, String key) {
            Header header = headers == null ? null : headers.lastHeader(key);
            return header == null || header.value() == null ? null : new String(header.value(), US_ASCII);
        }
    };

    private final OpenTelemetry telemetry;

    RecordSpans(OpenTelemetry telemetry) {
        this.telemetry = telemetry;
    }

    /** Starts a span for each traced record, for the caller to end. */
    List<Span> resume(ConsumerRecords<byte[], byte[]> poll) {
        var propagator = telemetry.getPropagators().getTextMapPropagator();
        List<Span> spans = new ArrayList<>();
        for (ConsumerRecord<byte[], byte[]> record : poll) {
            Context parent = propagator.extract(Context.root(), record.headers(), HEADERS);
            if (Span.fromContext(parent).getSpanContext().isValid()) {
                spans.add(start(record, parent));
            }
        }
        return spans;
    }

    private Span start(ConsumerRecord<byte[], byte[]> record, Context parent) {
        return telemetry
                .getTracer("io.pinback.digest")
                .spanBuilder("process " + record.topic())
                .setParent(parent)
                .setSpanKind(SpanKind.CONSUMER)
                .setAttribute("messaging.system", "kafka")
                .setAttribute("messaging.destination.name", record.topic())
                .setAttribute("messaging.destination.partition.id", Integer.toString(record.partition()))
                .setAttribute("messaging.kafka.offset", record.offset())
                .startSpan();
    }
}
