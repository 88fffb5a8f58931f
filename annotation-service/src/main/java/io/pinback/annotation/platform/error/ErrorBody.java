package io.pinback.annotation.platform.error;

import java.util.List;

/** A refusal as the API spells it. */
public record ErrorBody(String error, Refusal.Code code, List<String> details) {

    public static ErrorBody of(Refusal refusal) {
        boolean aboutInput = refusal.code() == Refusal.Code.VALIDATION_FAILED;
        return new ErrorBody(refusal.sentence(), refusal.code(), aboutInput ? List.of(refusal.sentence()) : List.of());
    }
}
