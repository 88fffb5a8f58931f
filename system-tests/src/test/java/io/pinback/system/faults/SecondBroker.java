package io.pinback.system.faults;

import static io.pinback.system.harness.Patience.await;

import io.pinback.embedded.KafkaBroker;
import io.pinback.embedded.Topics;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewPartitionReassignment;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.TopicPartition;

/** A broker that joins the stack's cluster and holds one partition, which cannot be written while it is stopped. */
final class SecondBroker implements AutoCloseable {
    private static final int FIRST = 1;
    private static final int SECOND = 2;

    private final Admin admin;
    private final KafkaBroker broker;
    private final TopicPartition partition;
    private boolean running;

    SecondBroker(KafkaBroker first, Path data, int partition) throws Exception {
        this.admin = Topics.admin(first.bootstrapServers());
        this.partition = new TopicPartition(Topics.EVENTS, partition);
        broker = first.newMember(data, SECOND);
        start();
        movePartitionTo(SECOND);
    }

    void stop() {
        broker.close();
        running = false;
    }

    void start() {
        if (!running) {
            broker.start();
            running = true;
        }
    }

    /** Gives the partition back and leaves the cluster. */
    @Override
    public void close() throws ExecutionException, InterruptedException {
        try (admin;
                broker) {
            start();
            movePartitionTo(FIRST);
        }
    }

    private void movePartitionTo(int node) throws ExecutionException, InterruptedException {
        admin.alterPartitionReassignments(Map.of(partition, Optional.of(new NewPartitionReassignment(List.of(node)))))
                .all()
                .get();
        await("the partition's move to broker " + node).until(() -> holders().equals(List.of(node)));
    }

    private List<Integer> holders() throws ExecutionException, InterruptedException {
        var topic = admin.describeTopics(List.of(Topics.EVENTS))
                .allTopicNames()
                .get()
                .get(Topics.EVENTS);
        return topic.partitions().get(partition.partition()).replicas().stream()
                .map(Node::id)
                .toList();
    }
}
