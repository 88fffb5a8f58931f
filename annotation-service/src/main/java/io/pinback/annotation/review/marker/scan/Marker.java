package io.pinback.annotation.review.marker.scan;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** A marker in a file, with the responses below it. */
public record Marker(
        int line, Request request, List<Response> responses, Surroundings surroundings, Clearing clearing) {
    /** Whether any of it is in another encoding than its file. The code around it does not count. */
    boolean isUnreadable() {
        return Words.isUnreadable(written())
                || clearing.cuts().stream().anyMatch(cut -> Words.isUnreadable(cut.text()));
    }

    int characters() {
        return written().length()
                + Objects.toString(request.hint(), "").length()
                + clearing.characters()
                + surroundings.excerpt().length();
    }

    /** All that a person or an agent wrote in it. */
    private String written() {
        return request.text() + responses.stream().map(Response::text).collect(Collectors.joining());
    }
}
