package io.pinback.digest.intake;

import static java.util.stream.Collectors.toMap;

import io.pinback.digest.database.Columns;
import java.util.Collection;
import java.util.Map;
import java.util.TreeSet;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.SqlStatement;

/**
 * How far one topic has been stored by replicas that know the same event types. The group's offsets cannot say that:
 * an older release commits past the types that it does not know, and an offset may be left from a deleted topic.
 */
final class ReadPositions {

    private static final String READ =
            "select partition, next_offset from read_position where topic_id = :topic and event_types = :types";

    private static final String SAVE = """
            insert into read_position (topic_id, event_types, partition, next_offset)
            select :topic, :types, new.* from unnest(:partition, :offset) as new (partition, next_offset)
            order by partition
            on conflict (topic_id, partition, event_types) do update set next_offset = excluded.next_offset""";

    private static final String NOTE_READ = """
            insert into topic_partition as old (topic_id, partition, furthest_offset)
            select :topic, new.* from unnest(:partition, :offset) as new (partition, furthest_offset)
            order by partition
            on conflict (topic_id, partition) do update set furthest_offset = excluded.furthest_offset
            where old.furthest_offset < excluded.furthest_offset""";

    private static final String COUNT_EXPIRED = """
            insert into topic_partition as old (topic_id, partition, furthest_offset, expired_records)
            select :topic, partition, start, start from unnest(:partition, :offset) as new (partition, start)
            order by partition
            on conflict (topic_id, partition) do update
            set expired_records = old.expired_records + excluded.furthest_offset - old.furthest_offset,
                furthest_offset = excluded.furthest_offset
            where old.furthest_offset < excluded.furthest_offset""";

    private final Jdbi jdbi;
    private final String topicId;
    private final String eventTypes;

    ReadPositions(Jdbi jdbi, Uuid topicId, Collection<String> eventTypes) {
        this.jdbi = jdbi;
        this.topicId = topicId.toString();
        this.eventTypes = String.join(" ", new TreeSet<>(eventTypes));
    }

    String topicId() {
        return topicId;
    }

    /** The next offset to read, by the partition's number. A partition that has not been read is absent. */
    Map<Integer, Long> read() {
        return jdbi.withHandle(db -> db.createQuery(READ)
                .bind("topic", topicId)
                .bind("types", eventTypes)
                .map((row, context) -> Map.entry(row.getInt("partition"), row.getLong("next_offset")))
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** Each record before its partition's offset must be stored, or gone from the topic. */
    void save(Map<TopicPartition, Long> next) {
        jdbi.useTransaction(db -> {
            bound(db.createUpdate(NOTE_READ), next).execute();
            bound(db.createUpdate(SAVE), next).bind("types", eventTypes).execute();
        });
    }

    /** Some release has read the records before these offsets, so they will not count as expired. */
    void noteRead(Map<TopicPartition, Long> next) {
        jdbi.useHandle(db -> bound(db.createUpdate(NOTE_READ), next).execute());
    }

    /** The partitions now start at these offsets. Counts the earlier records that were neither read nor counted. */
    void countExpired(Map<TopicPartition, Long> starts) {
        jdbi.useHandle(db -> bound(db.createUpdate(COUNT_EXPIRED), starts).execute());
    }

    private <S extends SqlStatement<S>> S bound(S statement, Map<TopicPartition, Long> offsets) {
        return Columns.of(offsets.entrySet(), statement.bind("topic", topicId))
                .withNumbers("partition", offset -> offset.getKey().partition())
                .withNumbers("offset", Map.Entry::getValue)
                .bound();
    }
}
