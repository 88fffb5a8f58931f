package io.pinback.annotation.notify.subscription;

import io.pinback.annotation.platform.json.WireName;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What a person has chosen for a whole project. */
@Schema(name = "SubscriptionLevel")
public enum ProjectLevel implements WireName {
    WATCHING,
    PARTICIPATING
}
