package io.pinback.annotation.review.marker.scan;

import io.pinback.annotation.platform.input.Input;
import org.jspecify.annotations.Nullable;

/**
 * What a marker asks for.
 *
 * @param name what it is known by while the rest of its text changes: its first line, or the id that a tool gave it
 * @param hint what a tool noted about the element that the marker means
 */
public record Request(
        String convention,
        String kind,
        String scope,
        String text,
        String name,
        @Nullable String hint) {
    static final String NOTE = "note";
    static final String LINE = "line";

    static Request written(String convention, String kind, String scope, String text) {
        Input.text("The marker's text", text);
        return new Request(convention, kind, scope, text, Words.ofFirstLine(text), null);
    }
}
