package io.pinback.annotation.platform.outbox;

import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.pinback.annotation.platform.json.Json;
import io.pinback.postgres.id.TimeOrderedIds;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Takes events for Kafka. An event is published if and only if the transaction that appended it commits. */
@ApplicationScoped
public class Outbox {
    static final String TRACEPARENT = "traceparent";

    /** Lets a consumer tell today's records from an earlier release's, whose text may need repair. */
    private static final int FORMAT_VERSION = 3;

    /** Fired inside the appending transaction; the relay hears it after the commit. */
    record Appended() {}

    record CloudEvent(
            String specversion,
            UUID id,
            String source,
            String type,
            Instant time,
            String datacontenttype,
            int formatversion,
            Object data) {}

    private final Jdbi jdbi;
    private final Event<Appended> appended;

    Outbox(Jdbi jdbi, Event<Appended> appended) {
        this.jdbi = jdbi;
        this.appended = appended;
    }

    /** Appends an event under its author's id, which keeps one author's events on one partition. */
    @Transactional(Transactional.TxType.MANDATORY)
    public UUID append(String type, String authorId, Object data) {
        Instant time = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        var event = new CloudEvent(
                "1.0",
                TimeOrderedIds.next(),
                "/pinback/annotation-service",
                type,
                time,
                "application/json",
                FORMAT_VERSION,
                data);
        jdbi.useHandle(db -> db.execute(
                "insert into outbox (record_key, payload, traceparent) values (?, ?, ?)",
                authorId,
                Json.write(event),
                currentTrace()));
        appended.fire(new Appended());
        return event.id();
    }

    private static @Nullable String currentTrace() {
        Map<String, String> headers = new HashMap<>();
        W3CTraceContextPropagator.getInstance()
                .inject(Context.current(), headers, (carrier, name, value) -> headers.put(name, value));
        return headers.get(TRACEPARENT);
    }
}
