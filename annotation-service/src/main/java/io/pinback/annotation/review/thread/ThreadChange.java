package io.pinback.annotation.review.thread;

import io.pinback.annotation.review.change.ChangeKind;

/** Fired inside the transaction that changes a thread, while its annotation is locked. */
public record ThreadChange(ChangeKind kind, ChangedThread thread, ActorView actor, ChangedText text) {}
