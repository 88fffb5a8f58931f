package io.pinback.annotation.platform.input;

import static java.util.stream.Collectors.joining;

import io.pinback.annotation.platform.error.Refusal;
import java.util.Collection;

/** Refuses an argument that a call does not take. Ignoring it would do something else than the caller asked for. */
public final class UnknownArguments {
    private static final int LONGEST_SHOWN_NAME = 100;

    private UnknownArguments() {}

    /** The place, such as "the query" or "files[0]", is where the given names stand. */
    public static void refuseAny(String place, Iterable<String> given, Collection<String> known) {
        for (String name : given) {
            if (!known.contains(name)) {
                throw refusal(place, name, known);
            }
        }
    }

    static Refusal refusal(String place, String name, Collection<String> known) {
        String shown = name.codePoints()
                .limit(LONGEST_SHOWN_NAME)
                .mapToObj(Character::toString)
                .collect(joining());
        return Refusal.invalid("Unknown argument \"%s\" in %s. The known ones there are: %s. Nothing was done."
                .formatted(shown, place, known.stream().distinct().sorted().collect(joining(", "))));
    }
}
