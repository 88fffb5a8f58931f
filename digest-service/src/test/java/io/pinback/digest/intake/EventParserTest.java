package io.pinback.digest.intake;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.digest.testing.Actor;
import io.pinback.digest.testing.Annotation;
import io.pinback.digest.testing.Author;
import io.pinback.digest.testing.Discussion;
import io.pinback.digest.testing.Topic;
import io.pinback.testing.EventSchema;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Anything but a {@link MalformedEvent} from the parser would be retried for ever, and stop intake. */
class EventParserTest {

    @Property(seed = "2")
    void anyBytesAreReadOrCalledMalformed(@ForAll byte[] bytes) {
        assertReadOrMalformed(bytes);
    }

    @Property(seed = "3")
    void anyValueInAnyFieldIsReadOrCalledMalformed(@ForAll("fields") String pointer, @ForAll("values") String json)
            throws Exception {
        assertReadOrMalformed(withField(resolution(), pointer, Topic.JSON.readTree(json))
                .toString()
                .getBytes(UTF_8));
    }

    @Property(seed = "4")
    void anyValueInAnyFieldOfTheNewerTypesIsReadOrCalledMalformed(@ForAll Random random, @ForAll("values") String json)
            throws Exception {
        Author reader = new Author(Clock.systemUTC());
        Discussion thread = new Discussion(new Author(Clock.systemUTC()), "Too faint");
        ObjectNode reply = thread.reply(Actor.AGENT, "Look", reader);
        List<ObjectNode> events = List.of(
                Discussion.split(reply, 1).get(1),
                thread.editAnnotation("Faint", reader),
                thread.edit(reply, "See", reader),
                thread.delete(reply),
                reader.hasSeen(reply));
        ObjectNode event = events.get(random.nextInt(events.size()));
        List<String> pointers = pointers(event, "");
        String pointer = pointers.get(random.nextInt(pointers.size()));
        assertReadOrMalformed(
                withField(event, pointer, Topic.JSON.readTree(json)).toString().getBytes(UTF_8));
    }

    @Example
    void aFieldThatTheSchemaLetsGoMayBeLeftOut() {
        int optional = 0;
        for (String pointer : pointers(resolution(), "")) {
            String event = withField(resolution(), pointer, null).toString();
            if (catchThrowable(() -> EventSchema.validate(event)) == null) {
                optional++;
                assertThat(EventParser.parse(event.getBytes(UTF_8))).as(pointer).isPresent();
            }
        }
        assertThat(optional).isGreaterThanOrEqualTo(7);
    }

    @Example
    void aByteOrderMarkOrAnotherUnicodeEncodingChangesNothing() {
        String event = resolution().toString();
        assertThat(EventParser.parse(event.getBytes(UTF_8)))
                .isPresent()
                .isEqualTo(EventParser.parse(("\uFEFF" + event).getBytes(UTF_8)))
                .isEqualTo(EventParser.parse(event.getBytes(UTF_16)));
    }

    @Provide
    Arbitrary<String> fields() {
        return Arbitraries.of(pointers(resolution(), ""));
    }

    @Provide
    Arbitrary<String> values() {
        return Arbitraries.of(
                "null", "\"\"", "\"x\"", "-1", "1e400", "99999999999999999999", "true", "[]", "[1]", "{}");
    }

    private static void assertReadOrMalformed(byte[] bytes) {
        Throwable thrown = catchThrowable(() -> EventParser.parse(bytes));
        if (thrown != null) {
            assertThat(thrown).isInstanceOf(MalformedEvent.class);
        }
    }

    private static ObjectNode resolution() {
        Annotation annotation = new Author(Clock.systemUTC()).annotates("Trop pâle");
        annotation.reply(Actor.AGENT, "Fixed");
        return annotation.resolve(Actor.AGENT, "Done");
    }

    /** A null value leaves the field out. */
    private static ObjectNode withField(ObjectNode event, String pointer, JsonNode value) {
        int slash = pointer.lastIndexOf('/');
        ObjectNode parent = (ObjectNode) event.at(pointer.substring(0, slash));
        String name = pointer.substring(slash + 1);
        if (value == null) {
            parent.remove(name);
        } else {
            parent.set(name, value);
        }
        return event;
    }

    private static List<String> pointers(JsonNode node, String prefix) {
        List<String> pointers = new ArrayList<>();
        if (node.has(0)) {
            pointers.addAll(pointers(node.get(0), prefix + "/0"));
        }
        for (var field : node.properties()) {
            pointers.add(prefix + "/" + field.getKey());
            pointers.addAll(pointers(field.getValue(), prefix + "/" + field.getKey()));
        }
        return pointers;
    }
}
