package io.pinback.annotation.notify.subscription;

import io.pinback.annotation.platform.json.WireName;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What a person has chosen for one thread. */
@Schema(name = "SubscriptionState")
public enum ThreadState implements WireName {
    FOLLOWING,
    /** Only a mention gets through. */
    MUTED,
    /** They hear of it if they wrote it, take part in it, or watch its project. */
    DEFAULT
}
