package io.pinback.annotation.platform.error;

import static java.util.Objects.requireNonNull;

import io.pinback.annotation.platform.json.WireName;

/** An operation's "no". Its message is a sentence for the caller that names the cause; throwing it rolls back. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The kinds of refusal, each with its HTTP status. */
    public enum Code implements WireName {
        UNAUTHORIZED(401),
        FORBIDDEN(403),
        NOT_FOUND(404),
        METHOD_NOT_ALLOWED(405),
        CONFLICT(409),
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

    private final Code code;

    public Refusal(Code code, String sentence) {
        super(sentence, null, false, false);
        this.code = code;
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

    public Code code() {
        return code;
    }

    public String sentence() {
        return requireNonNull(getMessage());
    }

    /** Whether the same request may succeed after a short wait. */
    public boolean isPassing() {
        return code == Code.RATE_LIMITED || code == Code.UNAVAILABLE;
    }
}
