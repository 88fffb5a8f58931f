package io.pinback.annotation.identity.block;

import io.pinback.blockedaddresses.BlockReason;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Why and since when an address gets no mail. */
public record MailBlock(
        @Schema(
                implementation = String.class,
                enumeration = {"bounce", "complaint"})
        BlockReason reason,

        Instant at) {}
