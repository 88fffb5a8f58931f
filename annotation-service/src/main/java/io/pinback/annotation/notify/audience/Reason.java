package io.pinback.annotation.notify.audience;

import io.pinback.annotation.platform.json.WireName;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Why a person hears of something. Of several, the first in this order counts. */
@Schema(name = "NotificationReason")
public enum Reason implements WireName {
    MENTION,
    AUTHOR,
    PARTICIPANT,
    WATCHING
}
