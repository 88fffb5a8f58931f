package io.pinback.annotation.notify.audience;

import io.pinback.annotation.platform.json.WireName;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** The kinds of thing that people hear of. */
@Schema(name = "NotificationAction")
public enum Activity implements WireName {
    CREATED,
    COMMENT,
    RESOLVED,
    REOPENED
}
