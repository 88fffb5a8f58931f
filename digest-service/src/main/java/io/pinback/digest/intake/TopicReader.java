package io.pinback.digest.intake;

import io.pinback.digest.settings.TopicSettings;
import io.pinback.kafka.TopicAdmin;
import io.pinback.loops.Deadline;
import io.pinback.loops.Loop;
import io.pinback.loops.Loops;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.apache.kafka.common.Uuid;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/**
 * The intake loop. It reads the topic through a {@link GroupMember}, and through a new one whenever the topic has been
 * made again. It uses no messaging channel: a channel queues polls, and a record does not carry its topic's id, so a
 * poll of the deleted topic would move the new one's position.
 */
@Singleton
class TopicReader implements Loop.Step {

    private static final Logger LOG = Logger.getLogger(TopicReader.class);
    private static final Duration BETWEEN_CHECKPOINTS = Duration.ofSeconds(1);
    private static final Duration WHILE_MISSING = Duration.ofMillis(250);

    private final TopicSettings topic;
    private final TopicAdmin admin;
    private final EventConsumer events;
    private final Jdbi jdbi;
    private @Nullable Uuid topicId;
    private @Nullable GroupMember member;
    private boolean reportedMissing;
    private Deadline nextCheckpoint = Deadline.in(Duration.ZERO);

    TopicReader(TopicSettings topic, EventConsumer events, Jdbi jdbi) {
        this.topic = topic;
        this.admin = new TopicAdmin(topic.clientSettings(), topic.name());
        this.events = events;
        this.jdbi = jdbi;
    }

    void onStart(@Observes StartupEvent start, Loops loops) {
        loops.start("intake", this);
    }

    @Override
    public Duration run() {
        if (member == null) {
            admin.id().ifPresentOrElse(this::join, this::reportMissing);
            return member == null ? WHILE_MISSING : Duration.ZERO;
        }
        boolean idle = !member.readInto(events::consume);
        if (nextCheckpoint.passed() || (idle && member.hasUnsavedPositions())) {
            checkpoint(member);
        }
        return Duration.ZERO;
    }

    @Override
    public void end() {
        try (admin) {
            leave();
        }
    }

    private void join(Uuid id) {
        member = GroupMember.join(topic, new ReadPositions(jdbi, id, EventParser.types()));
        topicId = id;
        reportedMissing = false;
    }

    private void reportMissing() {
        if (!reportedMissing) {
            LOG.infof("Waiting for the topic %s (PINBACK_TOPIC), which annotation-service creates", topic.name());
            reportedMissing = true;
        }
    }

    /** The id is checked after the reading, so the positions that are saved are certain to be this topic's. */
    private void checkpoint(GroupMember current) {
        try {
            if (admin.id().equals(Optional.ofNullable(topicId))) {
                current.savePositions();
            } else {
                LOG.warnf("The topic %s was deleted. Its successor is read from the start", topic.name());
                leave();
            }
        } finally {
            nextCheckpoint = Deadline.in(BETWEEN_CHECKPOINTS);
        }
    }

    private void leave() {
        GroupMember leaving = member;
        member = null;
        if (leaving != null) {
            leaving.close();
        }
    }
}
