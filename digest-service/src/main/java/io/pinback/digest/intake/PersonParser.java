package io.pinback.digest.intake;

import static java.util.stream.Collectors.joining;

import io.pinback.digest.domain.Cadence;
import io.pinback.digest.domain.EnumCodes;
import io.pinback.digest.domain.Why;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads the people in an event: its author, and the entries of its audience. */
final class PersonParser {

    private static final String REASONS =
            Stream.of(Why.values()).map(EnumCodes::of).collect(joining(", ", "one of ", ""));

    private PersonParser() {}

    static Event.Recipient author(JsonFields data) {
        return person(data.object("author"));
    }

    /** Members and guests. */
    static List<Event.AudienceEntry> audience(JsonFields data, Event.Recipient author) {
        List<Event.AudienceEntry> audience = new ArrayList<>();
        for (String list : List.of("audience", "guests")) {
            for (JsonFields entry : data.optionalObjects(list)) {
                // Most audiences repeat the author's settings. A guest who is the author has newer ones here.
                boolean repeatsAuthor =
                        entry.text("id").equals(author.id()) && entry.integer("version") == author.version();
                audience.add(entry(entry, repeatsAuthor ? author : person(entry)));
            }
        }
        return audience;
    }

    private static Event.AudienceEntry entry(JsonFields entry, Event.Recipient recipient) {
        Why reason = why(entry, "reason");
        Why otherwise = reason == Why.MENTION && entry.has("otherwise") ? why(entry, "otherwise") : reason;
        return new Event.AudienceEntry(
                recipient,
                reason == Why.MENTION,
                otherwise == Why.MENTION ? null : otherwise,
                entry.optionalLink("mute_url"),
                entry.optionalLink("thumbnail_url"),
                entry.optionalLink("fix_picture_url"),
                entry.has("annotation_url")
                        ? new Event.OwnLinks(entry.link("annotation_url"), entry.link("project_url"))
                        : null);
    }

    private static Why why(JsonFields entry, String name) {
        return entry.parsed(name, code -> EnumCodes.parse(Why.class, code), REASONS);
    }

    private static Event.Recipient person(JsonFields person) {
        String email = person.optionalText("email");
        return new Event.Recipient(
                person.text("id"),
                person.integer("version"),
                email == null || email.isBlank() ? null : email.strip(),
                person.text("name"),
                person.text("time_zone"),
                person.parsed("cadence", code -> EnumCodes.parse(Cadence.class, code), "hourly, daily or off"),
                person.parsed("daily_at", LocalTime::parse, "a time of day"),
                person.flag("replies"),
                !person.has("skip_seen") || person.flag("skip_seen"),
                person.optionalLink("unsubscribe_url"),
                person.optionalLink("settings_url"));
    }
}
