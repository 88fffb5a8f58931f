package io.pinback.smtp;

/** The steps of the SMTP dialogue, in their order. */
public enum Step {
    GREETING("connection not accepted"),
    HELLO("HELO failed"),
    START_TLS("STARTTLS failed"),
    LOGIN("login failed"),
    /** Between two mails on one connection. */
    RESET("RSET failed"),
    SENDER("sender address not accepted"),
    RECIPIENT("recipient address not accepted"),
    DATA("DATA command not accepted"),
    MESSAGE("sending data failed");

    private final String failure;

    Step(String failure) {
        this.failure = failure;
    }

    /** Whether the server has by now seen something that differs from one mail to the next. */
    public boolean showsTheMail() {
        return compareTo(RECIPIENT) >= 0;
    }

    String failure() {
        return failure;
    }
}
