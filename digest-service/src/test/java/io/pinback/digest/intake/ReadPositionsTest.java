package io.pinback.digest.intake;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.digest.kind.Kind;
import io.pinback.digest.testing.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ReadPositionsTest extends ServiceTest {

    private final Uuid topicId = Uuid.randomUuid();

    @Test
    void aPositionHoldsOnlyForItsTopicAndItsEventTypes() {
        knowing("a", "b").save(at(7));

        assertThat(knowing("b", "a").read()).isEqualTo(Map.of(3, 7L));
        assertThat(knowing("a", "b", "c").read()).isEmpty();
        assertThat(new ReadPositions(jdbi, Uuid.randomUuid(), List.of("a", "b")).read())
                .isEmpty();
    }

    @Test
    void anOlderReleaseDoesNotMoveANewerOnesPosition() {
        knowing("a", "b").save(at(7));
        knowing("a").save(at(20));

        assertThat(knowing("a", "b").read()).isEqualTo(Map.of(3, 7L));
    }

    @Test
    void intakeKeepsItsPositionsUnderEveryTypeThatItReads() {
        publish(author.annotates("Too faint").resolve(AGENT));

        String types = jdbi.withHandle(
                db -> db.select("select max(event_types) from read_position where event_types like '%.%'")
                        .mapTo(String.class)
                        .one());
        assertThat(types.split(" "))
                .contains("threads.seen", "address.blocked")
                .containsAll(Stream.of(Kind.values()).map(Kind::eventType).toList());
    }

    @Test
    void eachExpiredRecordIsCountedOnceAndOnlyIfNoReleaseHasReadIt() {
        long before = status().getLong("expired");
        knowing("a").save(at(10));
        ReadPositions newer = knowing("a", "b");
        newer.save(at(0));

        newer.countExpired(at(8));
        assertThat(status().getLong("expired")).isEqualTo(before);

        newer.noteRead(at(12));
        newer.countExpired(at(15));
        knowing("a").countExpired(at(15));
        assertThat(status().getLong("expired")).isEqualTo(before + 3);
    }

    @Test
    void allThatAPartitionLostBeforeItWasFirstReadIsCounted() {
        long before = status().getLong("expired");
        knowing("a").countExpired(at(4));
        assertThat(status().getLong("expired")).isEqualTo(before + 4);
    }

    private ReadPositions knowing(String... eventTypes) {
        return new ReadPositions(jdbi, topicId, List.of(eventTypes));
    }

    private static Map<TopicPartition, Long> at(long offset) {
        return Map.of(new TopicPartition("events", 3), offset);
    }
}
