package io.pinback.annotation.review.thread;

import io.pinback.annotation.platform.json.WireName;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Whether an annotation still wants an answer. */
@Schema(name = "AnnotationStatus")
public enum Status implements WireName {
    OPEN,
    RESOLVED
}
