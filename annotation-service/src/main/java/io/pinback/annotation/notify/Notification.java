package io.pinback.annotation.notify;

import io.pinback.annotation.notify.audience.Recipients;
import io.pinback.annotation.review.change.ChangeKind;
import io.pinback.annotation.review.thread.ActorView;
import io.pinback.annotation.review.thread.ChangedText;

/** One change to a thread or an approval, with the people who hear of it. There may be none. */
public record Notification(
        ChangeKind kind, Subject subject, ActorView actor, ChangedText text, Recipients recipients) {}
