package io.pinback.annotation.platform.error;

import java.util.List;
import java.util.Map;

/** A refusal as the API spells it. */
public record ErrorBody(String error, Refusal.Code code, List<String> details) {

    public static ErrorBody of(Refusal refusal) {
        boolean aboutInput = refusal.code() == Refusal.Code.VALIDATION_FAILED;
        return new ErrorBody(refusal.sentence(), refusal.code(), aboutInput ? List.of(refusal.sentence()) : List.of());
    }

    /** The headers that HTTP asks for beside this body. */
    public Map<String, String> headers() {
        return switch (code) {
            case UNAUTHORIZED -> Map.of("WWW-Authenticate", "Bearer realm=\"pinback\"");
            case RATE_LIMITED -> Map.of("Retry-After", "1");
            case UNAVAILABLE -> Map.of("Retry-After", "5");
            default -> Map.of();
        };
    }
}
