package io.pinback.digest.kind;

/** What happened, in words that the mail follows with "by" and the actor's name. */
public record Status(String words, boolean goodNews) {

    static Status good(String words) {
        return new Status(words, true);
    }

    static Status neutral(String words) {
        return new Status(words, false);
    }
}
