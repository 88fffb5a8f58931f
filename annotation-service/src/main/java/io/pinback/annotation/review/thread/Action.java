package io.pinback.annotation.review.thread;

import io.pinback.annotation.platform.json.WireName;
import io.pinback.annotation.review.change.ChangeKind;

/** What an entry in a thread did. */
public enum Action implements WireName {
    COMMENT(ChangeKind.COMMENT),
    RESOLVED(ChangeKind.RESOLVED),
    REOPENED(ChangeKind.REOPENED);

    private final ChangeKind kind;

    Action(ChangeKind kind) {
        this.kind = kind;
    }

    ChangeKind kind() {
        return kind;
    }
}
