package io.pinback.annotation.door.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.annotation.platform.db.PreparedChange;
import io.pinback.annotation.platform.json.Json;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/**
 * The current request's use of an {@code Idempotency-Key}, if it has one. The key, the change and the answer commit
 * together, so a failed request leaves its key unused, and a repeat that races the first waits for it.
 */
@RequestScoped
class IdempotentCall {
    private record Use(StoredAnswers.Key key, String fingerprint, int usualStatus) {}

    private final StoredAnswers answers;
    private @Nullable Use use;

    IdempotentCall(StoredAnswers answers) {
        this.answers = answers;
    }

    void begin(StoredAnswers.Key key, String fingerprint, int usualStatus) {
        use = new Use(key, fingerprint, usualStatus);
    }

    /** Spares a repeat the slow work that would come before its commit. */
    void replayIfAnswered() {
        if (use != null) {
            answers.find(use.key(), use.fingerprint()).ifPresent(IdempotentCall::replay);
        }
    }

    <T> T commit(PreparedChange<T> prepared) {
        Use keyed = use;
        if (keyed == null) {
            return prepared.commit();
        }
        return new PreparedChange<>(prepared.timeout(), () -> {
                    answers.claim(keyed.key(), keyed.fingerprint()).ifPresent(IdempotentCall::replay);
                    T result = prepared.change().call();
                    answers.keep(keyed.key(), answerOf(result, keyed.usualStatus()));
                    return result;
                })
                .commit();
    }

    private static StoredAnswers.Answer answerOf(Object result, int usualStatus) {
        return result instanceof RestResponse<?> response
                ? new StoredAnswers.Answer(response.getStatus(), Json.write(response.getEntity()))
                : new StoredAnswers.Answer(usualStatus, Json.write(result));
    }

    /** Thrown, because the method's own return type cannot carry stored JSON. */
    private static void replay(StoredAnswers.Answer first) {
        throw new WebApplicationException(Response.status(first.status())
                .type(MediaType.APPLICATION_JSON_TYPE)
                .header("Idempotent-Replayed", "true")
                .entity(first.json().getBytes(UTF_8))
                .build());
    }
}
