package io.pinback.annotation.identity.block;

import io.pinback.blockedaddresses.MailTopic;
import io.pinback.blockedaddresses.MailTopicReader;
import io.quarkus.scheduler.Scheduled;
import io.quarkus.scheduler.Scheduler;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import org.jdbi.v3.core.ConnectionException;

/** Takes over the blocks that digest-service met at SMTP time, and the lifts of its operators. */
@ApplicationScoped
class DigestServiceChanges {
    private final MailTopicReader reader;
    private final MailBlocks blocks;
    private final Scheduler scheduler;

    DigestServiceChanges(MailTopic topic, MailBlocks blocks, Scheduler scheduler) {
        this.reader = new MailTopicReader(topic);
        this.blocks = blocks;
        this.scheduler = scheduler;
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void read() {
        try {
            boolean more = true;
            while (more && scheduler.isRunning()) {
                more = reader.readInto(blocks::adopt);
            }
        } catch (ConnectionException databaseDown) {
            // The readiness check reports it, and the reader keeps the changes.
        }
    }

    @PreDestroy
    void close() {
        reader.close();
    }
}
