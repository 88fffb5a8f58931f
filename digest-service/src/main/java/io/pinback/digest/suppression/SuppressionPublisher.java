package io.pinback.digest.suppression;

import io.pinback.blockedaddresses.BlockChange;
import io.pinback.blockedaddresses.MailTopic;
import io.pinback.blockedaddresses.MailTopicWriter;
import io.pinback.loops.Loops;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.jdbi.v3.core.Jdbi;

/**
 * Tells annotation-service, at least once, of the blocks and lifts that were made here. They wait in their table for as
 * long as Kafka is away or refuses them. No lock is held meanwhile, so two replicas may publish the same change.
 */
@Singleton
class SuppressionPublisher {

    private static final int CHANGES_AT_ONCE = 500;
    private static final Duration IDLE = Duration.ofSeconds(1);

    private final Jdbi jdbi;
    private final MailTopicWriter topic;

    SuppressionPublisher(Jdbi jdbi, MailTopic topic) {
        this.jdbi = jdbi;
        this.topic = new MailTopicWriter(topic);
    }

    void onStart(@Observes StartupEvent start, Loops loops) {
        loops.start("publishing", this::publishWaiting);
    }

    private Duration publishWaiting() throws InterruptedException {
        List<BlockChange> changes = jdbi.withHandle(db -> SuppressionRows.unpublished(db, CHANGES_AT_ONCE));
        if (!topic.publish(changes) || changes.isEmpty()) {
            return IDLE;
        }
        jdbi.useHandle(db -> SuppressionRows.markPublished(db, changes));
        return changes.size() < CHANGES_AT_ONCE ? IDLE : Duration.ZERO;
    }
}
