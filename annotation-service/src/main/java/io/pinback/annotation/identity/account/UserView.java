package io.pinback.annotation.identity.account;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A person, as they and administrators see the account. */
@Schema(name = "User")
public record UserView(
        long id,
        String email,
        String name,
        boolean administrator,
        boolean disabled,
        String timeZone,
        Cadence cadence,
        String dailyAt,
        boolean replies,
        Instant createdAt) {}
