package io.pinback.digest.domain;

/** Why an item was not mailed. */
public enum SkipReason {
    HISTORY("It happened before this service's history cut-off."),
    OWN_ACTION("The author did it themselves."),
    NOT_NEWS("Reopens and deletions are never mailed."),
    NO_ADDRESS("The author has no email address."),
    DIGESTS_OFF("The author has switched digests off, or the account is disabled."),
    ADDRESS_BLOCKED("Mail to the author's address is blocked, after a bounce or a complaint."),
    NOT_MEMBER("The author has left the project."),
    DELETED("The annotation was deleted."),
    REOPENED("The annotation was reopened."),
    THREAD_RESOLVED("Not listed by itself: the thread is resolved, and a resolution shows the latest reply."),
    ALREADY_READ("The author acted on the thread after this reply."),
    REPLIES_OFF("The author has switched off replies on open threads.");

    private final String explanation;

    SkipReason(String explanation) {
        this.explanation = explanation;
    }

    public String explanation() {
        return explanation;
    }
}
