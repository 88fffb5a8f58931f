package io.pinback.digest.domain;

/** Why a person hears of an event. Where several hold, the first counts. */
public enum Why {
    MENTION,
    AUTHOR,
    PARTICIPANT,
    WATCHING
}
