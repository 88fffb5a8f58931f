package io.pinback.smtp;

/**
 * Why a mail was not accepted.
 *
 * @param step how far the dialogue had come
 * @param text with the server's reply, which may quote the recipient or the mail: fit to store, but not to log
 * @param summary without the server's words, and so fit to log
 */
public record Problem(Step step, String text, String summary) {

    private static final int LONGEST = 500;

    /** The text is kept short, and has no NUL, which Postgres refuses. */
    public Problem {
        text = text.substring(0, Math.min(text.length(), LONGEST)).replace('\0', ' ');
    }

    /** A problem whose text quotes no reply of the server. */
    public static Problem of(Step step, String text) {
        return new Problem(step, text, text);
    }
}
