package io.pinback.annotation.review.thread;

import io.pinback.annotation.platform.json.WireName;

/** What an entry in a thread did. */
public enum Action implements WireName {
    COMMENT,
    RESOLVED,
    REOPENED
}
