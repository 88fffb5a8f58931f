package io.pinback.annotation.review.thread;

import io.pinback.annotation.identity.caller.Caller;

/** Who made a change, by their id in events, such as {@code user/7}. */
public record ActorView(String id, String name) {
    public static ActorView of(Caller caller) {
        return Actor.of(caller).view();
    }
}
