package io.pinback.annotation.platform.outbox;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jboss.logging.Logger;

/** The rows that this replica has handed to Kafka, until the table shows what came of each. For the relay's thread. */
final class InFlight {
    private static final Logger LOG = Logger.getLogger(InFlight.class);

    /** Bounds the memory. Rows for a partition that is away keep their places until the producer gives up. */
    private static final int MOST = 5_000;

    /** So that rows which keep failing, however many, leave nearly all places to the others. */
    private static final int MOST_RETRIES = 500;

    private record Answer(long id, Optional<String> error) {}

    private final Map<Long, OutboxRow> rows = new HashMap<>();
    private final BlockingQueue<Answer> arriving = new LinkedBlockingQueue<>();
    private final List<Answer> unrecorded = new ArrayList<>();
    private final Topic topic;
    private final OutboxTable table;
    private final OutboxMetrics metrics;
    private final Runnable onAnswer;

    InFlight(Topic topic, OutboxTable table, OutboxMetrics metrics, Runnable onAnswer) {
        this.topic = topic;
        this.table = table;
        this.metrics = metrics;
        this.onAnswer = onAnswer;
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    /** Claims rows as far as there is room, and sends them without waiting. Returns how many it claimed. */
    int sendUpTo(int limit) {
        int retries =
                (int) rows.values().stream().filter(row -> row.failures() > 0).count();
        int room = Math.max(0, Math.min(limit, MOST - rows.size()));
        List<OutboxRow> claimed = table.claim(room, Math.max(0, Math.min(room, MOST_RETRIES - retries)));
        claimed.stream().filter(row -> !rows.containsKey(row.id())).forEach(this::send);
        return claimed.size();
    }

    /** Deletes the rows that Kafka has acknowledged, and postpones those that failed. If it throws, call it again. */
    void recordAnswers() {
        arriving.drainTo(unrecorded);
        unrecorded.stream()
                .collect(groupingBy(Answer::error, mapping(Answer::id, toList())))
                .forEach((error, ids) -> {
                    error.ifPresentOrElse(cause -> postpone(ids, cause), () -> delete(ids));
                    unrecorded.removeIf(answer -> answer.error().equals(error));
                    ids.forEach(rows::remove);
                });
    }

    private void send(OutboxRow row) {
        topic.publish(row)
                .subscribe()
                .with(
                        acknowledged -> answered(new Answer(row.id(), Optional.empty())),
                        failure -> answered(new Answer(row.id(), Optional.of(failure.toString()))));
        rows.put(row.id(), row);
    }

    private void answered(Answer answer) {
        arriving.add(answer);
        onAnswer.run();
    }

    private void delete(List<Long> ids) {
        table.delete(ids);
        metrics.published(ids.size());
    }

    private void postpone(List<Long> ids, String error) {
        table.postpone(ids, error);
        metrics.failed();
        LOG.warnf(
                "Outbox row %d and %d more were not published, and will be retried: %s",
                ids.get(0), ids.size() - 1, error);
    }
}
