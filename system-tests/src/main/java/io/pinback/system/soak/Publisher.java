package io.pinback.system.soak;

import io.pinback.embedded.Topics;
import io.pinback.postgres.id.TimeOrderedIds;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.producer.Callback;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;

/** Publishes the traffic as annotation-service's outbox would: through any outage, and now and then a record twice. */
record Publisher(Traffic traffic, String bootstrapServers, SoakAudit audit) implements Callable<Void> {
    /** Keeps every stage at work until the end, and is far more than a fault can leave stuck. */
    private static final int MOST_ITEMS_AHEAD = 300_000;

    private static final int ONE_TWICE_IN = 100;

    @Override
    public Void call() throws Exception {
        var failure = new AtomicReference<Exception>();
        Callback answer = (stored, problem) -> failure.compareAndSet(null, problem);
        try (var producer = new KafkaProducer<>(settings(), new StringSerializer(), new StringSerializer())) {
            long items = 0;
            for (int event = 0; event < traffic.events() && failure.get() == null; event++) {
                while (items - audit.items() > MOST_ITEMS_AHEAD) {
                    Thread.sleep(200);
                }
                String json = traffic.json(event, TimeOrderedIds.next(), Instant.now());
                var record = new ProducerRecord<>(Topics.EVENTS, "user/" + traffic.person(event, 0), json);
                for (int times = event % ONE_TWICE_IN == 0 ? 2 : 1; times > 0; times--) {
                    var unused = producer.send(record, answer);
                }
                items += traffic.audienceSize(event);
            }
        }
        if (failure.get() != null) {
            throw new IllegalStateException("Kafka did not take an event", failure.get());
        }
        return null;
    }

    private Map<String, Object> settings() {
        return Map.of(
                "bootstrap.servers",
                bootstrapServers,
                "compression.type",
                "lz4",
                "batch.size",
                1 << 16,
                "linger.ms",
                200,
                "max.block.ms",
                Integer.MAX_VALUE,
                "delivery.timeout.ms",
                Integer.MAX_VALUE);
    }
}
