package io.pinback.digest.intake;

import static io.pinback.postgres.migration.GarbledText.garble;
import static io.pinback.testing.Samples.TEXT;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.digest.testing.Actor;
import io.pinback.digest.testing.Annotation;
import io.pinback.digest.testing.Author;
import io.pinback.digest.testing.Project;
import java.time.Clock;
import org.junit.jupiter.api.Test;

class OlderFormatsTest {
    private static final String GARBLED = garble(TEXT);

    private final Annotation thread = new Author(Clock.systemUTC()).annotates(garble(GARBLED));

    @Test
    void whatAPersonTypedIsRepaired() {
        var person = new Actor("user/2", GARBLED);
        thread.in(Project.named(1, GARBLED)).on(GARBLED, GARBLED).reply(person, GARBLED);

        assertThat(upgraded(thread.resolve(person)).toString()).contains(TEXT).doesNotContain("Ã");
    }

    @Test
    void whatAnAgentWroteStays() {
        ObjectNode reply = upgraded(thread.reply(Actor.AGENT, GARBLED));
        ObjectNode resolution = upgraded(thread.resolve(Actor.AGENT));

        assertThat(reply.at("/data/comment/body").asText()).isEqualTo(GARBLED);
        assertThat(resolution.at("/data/reply/body").asText()).isEqualTo(GARBLED);
        assertThat(resolution.at("/data/annotation/text").asText()).isEqualTo(TEXT);
    }

    @Test
    void aRecordOfTodaysFormatStays() {
        ObjectNode event = thread.reply(Actor.TEAMMATE, GARBLED);
        ObjectNode before = event.deepCopy();

        OlderFormats.upgrade(event);

        assertThat(event).isEqualTo(before);
    }

    private static ObjectNode upgraded(ObjectNode event) {
        event.remove("formatversion");
        OlderFormats.upgrade(event);
        return event;
    }
}
