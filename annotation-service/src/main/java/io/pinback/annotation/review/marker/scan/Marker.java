package io.pinback.annotation.review.marker.scan;

import java.util.Objects;
import java.util.Optional;

/** A marker in a file, with the last response below it. */
public record Marker(int line, Request request, Optional<Response> response, Surroundings surroundings) {
    /** All that a person or an agent wrote in it. */
    String written() {
        return request.text() + response.map(Response::text).orElse("");
    }

    int characters() {
        return request.text().length()
                + Objects.toString(request.hint(), "").length()
                + response.map(Response::text).orElse("").length()
                + surroundings.excerpt().length();
    }
}
