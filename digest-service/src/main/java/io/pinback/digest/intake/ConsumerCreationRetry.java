package io.pinback.digest.intake;

import io.pinback.digest.background.FailureLog;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.PublisherDecorator;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import org.eclipse.microprofile.reactive.messaging.Message;

/**
 * Holds the channel back until its consumer exists. None can be made while the brokers' names do not resolve, and the
 * connector tries only once, so a replica that started before Kafka's container would never read a record.
 */
@ApplicationScoped
class ConsumerCreationRetry implements PublisherDecorator {

    private final FailureLog failures = new FailureLog("connecting to Kafka");
    private final KafkaClientService kafka;

    ConsumerCreationRetry(KafkaClientService kafka) {
        this.kafka = kafka;
    }

    @Override
    public Multi<? extends Message<?>> decorate(
            Multi<? extends Message<?>> records, List<String> channels, boolean isConnector) {
        if (!isConnector || !channels.contains(OffsetCommitter.CHANNEL)) {
            return records;
        }
        return Uni.createFrom()
                .deferred(() -> kafka.getConsumer(OffsetCommitter.CHANNEL).runOnPollingThread(consumer -> {}))
                .onFailure()
                .invoke(failures::failed)
                .onFailure()
                .retry()
                .withBackOff(Duration.ofSeconds(1), Duration.ofSeconds(5))
                .indefinitely()
                .invoke(failures::recovered)
                .onItem()
                .transformToMulti(made -> records);
    }
}
