package io.pinback.annotation.platform.error;

import static java.util.Objects.requireNonNull;

import io.pinback.annotation.platform.json.WireName;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Thrown when an operation refuses a request, which rolls it back. The message tells the caller the cause. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The kinds of refusal, each with its HTTP status. */
    public enum Code implements WireName {
        UNAUTHORIZED(401),
        FORBIDDEN(403),
        NOT_FOUND(404),
        METHOD_NOT_ALLOWED(405),
        CONFLICT(409),
        CURSOR_EXPIRED(410),
        TOO_LARGE(413),
        VALIDATION_FAILED(422),
        RATE_LIMITED(429),
        INTERNAL_ERROR(500),
        UNAVAILABLE(503);

        private final int status;

        Code(int status) {
            this.status = status;
        }

        public int status() {
            return status;
        }
    }

    private static final String BEARER = "Bearer realm=\"pinback\"";

    private final Code code;
    private final Duration retryAfter;
    private final @Nullable String challenge;

    public Refusal(Code code, String sentence) {
        this(code, sentence, Duration.ofSeconds(5), code == Code.UNAUTHORIZED ? BEARER : null);
    }

    private Refusal(Code code, String sentence, Duration retryAfter, @Nullable String challenge) {
        super(sentence, null, false, false);
        this.code = code;
        this.retryAfter = retryAfter;
        this.challenge = challenge;
    }

    public static Refusal rateLimited(String sentence, Duration retryAfter) {
        return new Refusal(Code.RATE_LIMITED, sentence, retryAfter, null);
    }

    public static Refusal invalid(String sentence) {
        return new Refusal(Code.VALIDATION_FAILED, sentence);
    }

    public static Refusal forbidden(String sentence) {
        return new Refusal(Code.FORBIDDEN, sentence);
    }

    public static Refusal conflict(String sentence) {
        return new Refusal(Code.CONFLICT, sentence);
    }

    public static Refusal tooLarge(String sentence) {
        return new Refusal(Code.TOO_LARGE, sentence);
    }

    public static Refusal notFound(String sentence) {
        return new Refusal(Code.NOT_FOUND, sentence);
    }

    /** Reads the same whether the thing is absent or out of the caller's reach, so ids reveal nothing. */
    public static Refusal notFound(String thing, long id) {
        return notFound("There is no %s %d that you can reach. Check the id, and project_id if you gave one."
                .formatted(thing, id));
    }

    /** This refusal, with parameters in its {@code WWW-Authenticate} that tell a client how to get a better token. */
    public Refusal challenging(String parameters) {
        return new Refusal(code, sentence(), retryAfter, BEARER + ", " + parameters);
    }

    public Code code() {
        return code;
    }

    public String sentence() {
        return requireNonNull(getMessage());
    }

    /** The headers that HTTP asks for beside this refusal's status. */
    public Map<String, String> headers() {
        if (challenge != null) {
            return Map.of("WWW-Authenticate", challenge);
        }
        return isTemporary() ? Map.of("Retry-After", Long.toString(retryAfter.toSeconds())) : Map.of();
    }

    /** Whether the same request may succeed after a wait. */
    public boolean isTemporary() {
        return code == Code.RATE_LIMITED || code == Code.UNAVAILABLE;
    }
}
