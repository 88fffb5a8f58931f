package io.pinback.digest.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;

/**
 * A thread whose events have an audience, worked out as annotation-service would. Those of a plain {@link Annotation}
 * have none, as in the first release.
 */
public final class Discussion {

    private final Author author;
    private final Annotation annotation;
    private final Set<Author> people = new LinkedHashSet<>();
    private final Set<Author> watchers = new HashSet<>();
    private final Set<String> participants = new HashSet<>();
    private final Set<Author> muted = new HashSet<>();

    /** By comment id, with 0 for the annotation. */
    private final Map<Integer, List<Author>> mentions = new HashMap<>();

    public Discussion(Author author, String text) {
        this.author = author;
        this.annotation = author.annotates(text);
        people.add(author);
    }

    public Annotation annotation() {
        return annotation;
    }

    public String muteUrl(Author person) {
        return annotation.url() + "/mute/" + person.id();
    }

    public String thumbnailUrl(Author person) {
        return annotation.url() + "/thumbnail/" + person.id();
    }

    public Discussion watchedBy(Author... newWatchers) {
        people.addAll(List.of(newWatchers));
        watchers.addAll(List.of(newWatchers));
        return this;
    }

    public Discussion followedBy(Author person) {
        people.add(person);
        participants.add(person.id());
        return this;
    }

    public Discussion mutedBy(Author person) {
        muted.add(person);
        return this;
    }

    public ObjectNode create(Author... mentioned) {
        ObjectNode event = annotation.entry("annotation.created", author.asActor(), null);
        event.withObject("/data").remove("comment");
        return addressed(event, watchers::contains, mentioned);
    }

    public ObjectNode reply(Actor actor, String body, Author... mentioned) {
        return addressed(annotation.reply(actor, body), person -> true, mentioned);
    }

    public ObjectNode resolve(Actor actor, String note, Author... mentioned) {
        ObjectNode event = annotation.resolve(actor, note);
        event.withObject("/data").put("outcome", "fixed");
        return addressed(event, person -> true, mentioned);
    }

    public ObjectNode reopen(Actor actor) {
        return addressed(
                annotation.reopen(actor), person -> watchers.contains(person) || participants.contains(person.id()));
    }

    public ObjectNode editAnnotation(String text, Author... mentioned) {
        annotation.reword(text);
        ObjectNode event = annotation.entry("annotation.edited", author.asActor(), null);
        event.withObject("/data").remove("comment");
        return addressed(event, person -> false, mentioned);
    }

    public ObjectNode edit(ObjectNode reply, String body, Author... mentioned) {
        var writer = Topic.JSON.convertValue(reply.at("/data/actor"), Actor.class);
        ObjectNode event = annotation.entry("comment.edited", writer, body);
        reword(reply, event, body);
        return addressed(event, person -> false, mentioned);
    }

    public ObjectNode delete(ObjectNode reply) {
        ObjectNode event = annotation.change("comment.deleted");
        reword(reply, event, null);
        return event;
    }

    /** The same change as several records, with so many people in each. */
    public static List<ObjectNode> split(ObjectNode event, int people) {
        List<JsonNode> audience = event.at("/data/audience").valueStream().toList();
        List<ObjectNode> records = new ArrayList<>();
        for (int from = 0; from == 0 || from < audience.size(); from += people) {
            ObjectNode record = event.deepCopy();
            if (!audience.isEmpty()) {
                record.withObject("/data")
                        .putArray("audience")
                        .addAll(audience.subList(from, Math.min(from + people, audience.size())));
            }
            if (from > 0) {
                record.withObject("/data").set("continues", event.deepCopy().retain("id", "type"));
                record.put("id", UUID.randomUUID().toString()).put("type", "audience.continued");
            }
            records.add(record);
        }
        return records;
    }

    private void reword(ObjectNode reply, ObjectNode event, String body) {
        int id = reply.at("/data/comment/id").asInt();
        event.withObject("/data/comment").put("id", id);
        annotation.reword(id, body);
    }

    private ObjectNode addressed(ObjectNode event, Predicate<Author> concerns, Author... mentioned) {
        ObjectNode data = event.withObject("/data");
        String actor = data.at("/actor/id").asText();
        List<Author> named = List.of(mentioned);
        List<Author> namedBefore =
                Objects.requireNonNullElse(mentions.put(data.at("/comment/id").asInt(0), named), List.of());
        people.addAll(named);
        data.withObject("/annotation").put("thumbnail_url", thumbnailUrl(author));
        ArrayNode audience = data.putArray("audience");
        for (Author person : people) {
            String standing = concerns.test(person) ? standing(person) : null;
            boolean mention = named.contains(person) && !namedBefore.contains(person);
            if ((mention || standing != null) && !person.id().equals(actor)) {
                audience.add(person.profile()
                        .put("reason", mention ? "mention" : standing)
                        .put("otherwise", mention ? standing : null)
                        .put("mute_url", muteUrl(person))
                        .put("thumbnail_url", thumbnailUrl(person)));
            }
        }
        if (event.get("type").asText().endsWith(".edited")) {
            data.set(
                    "mentioned",
                    Topic.JSON.valueToTree(named.stream().map(Author::id).toList()));
        }
        named.forEach(this::followedBy);
        return event;
    }

    private String standing(Author person) {
        if (muted.contains(person)) {
            return null;
        }
        if (person.equals(author)) {
            return "author";
        }
        if (participants.contains(person.id())) {
            return "participant";
        }
        return watchers.contains(person) ? "watching" : null;
    }
}
