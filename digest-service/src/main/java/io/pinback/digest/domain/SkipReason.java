package io.pinback.digest.domain;

/** Why an item was not mailed. Where several hold when its window closes, the first is recorded. */
public enum SkipReason {
    HISTORY("It happened before this service's history cut-off."),
    OWN_ACTION("They did it themselves."),
    NOT_NEWS("They do not hear of this kind of event, though it may decide about others."),
    MUTED("They had muted the thread."),
    NO_ADDRESS("They have no email address."),
    DIGESTS_OFF("They have switched digests off, or the account is disabled."),
    ADDRESS_BLOCKED("Mail to their address is blocked, after a bounce or a complaint."),
    NOT_MEMBER("They have left the project."),
    DELETED("The annotation, this reply, or what was approved, was deleted."),
    MENTION_REMOVED("An edit removed the mention, which was their only reason to hear of it."),
    REOPENED("The annotation was reopened."),
    ALREADY_READ("They have seen it in the app, or acted on the thread after it."),
    THREAD_RESOLVED("Not listed by itself: the thread was resolved after it, and a resolution shows the latest reply."),
    REPLIES_OFF("They have switched off replies."),
    SAME_TEXT("Another item of the same mail shows this text.");

    private final String explanation;

    SkipReason(String explanation) {
        this.explanation = explanation;
    }

    public String explanation() {
        return explanation;
    }
}
