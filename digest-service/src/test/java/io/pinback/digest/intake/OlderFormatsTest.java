package io.pinback.digest.intake;

import static io.pinback.postgres.migration.GarbledText.garble;
import static io.pinback.testing.Samples.TEXT;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.digest.testing.Actor;
import io.pinback.digest.testing.Annotation;
import io.pinback.digest.testing.Author;
import io.pinback.digest.testing.Discussion;
import io.pinback.digest.testing.Project;
import java.time.Clock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    @ParameterizedTest
    @CsvSource(quoteCharacter = '"', textBlock = """
            # The note | format 1, which has no outcome | format 2's plain resolve
            Won't fix, wont_fix, null
            Won't fix today, null, null
            , null, null
            """)
    void theNoteGivesTheOutcomeOnlyInARecordThatHasNoSuchField(String note, String inFormat1, String inFormat2) {
        ObjectNode plain = thread.resolve(Actor.TEAMMATE, note);
        plain.withObject("/data").putNull("outcome");

        assertThat(upgraded(thread.resolve(Actor.TEAMMATE, note))
                        .at("/data/outcome")
                        .asText())
                .isEqualTo(inFormat1);
        assertThat(upgraded(plain).at("/data/outcome").asText()).isEqualTo(inFormat2);
    }

    @Test
    void aRecordWithoutAnAudienceIsForItsAuthorIfItIsAReplyOrAResolution() {
        ObjectNode reply = upgraded(thread.reply(Actor.AGENT, TEXT));

        assertThat(reply.at("/data/audience").findValuesAsText("id"))
                .containsExactly(reply.at("/data/author/id").asText());
        assertThat(upgraded(thread.reopen(Actor.TEAMMATE)).at("/data/audience")).isEmpty();
    }

    @Test
    void aRecordOfTodaysFormatStays() {
        ObjectNode event = new Discussion(new Author(Clock.systemUTC()), GARBLED).reply(Actor.TEAMMATE, GARBLED);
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
