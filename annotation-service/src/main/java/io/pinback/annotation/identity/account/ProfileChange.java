package io.pinback.annotation.identity.account;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What people change about themselves. A null field stays as it is. */
public record ProfileChange(
        @Schema(examples = "Reviewer") @Nullable String name,
        @Schema(examples = "Europe/Lisbon") @Nullable String timeZone,

        @Schema(
                enumeration = {"hourly", "daily", "off"},
                examples = "daily")
        @Nullable
        String cadence,

        @Schema(examples = "08:00") @Nullable String dailyAt,
        @Schema(examples = "true") @Nullable Boolean replies,

        @Schema(description = "Whether what you have seen in the app is left out of your digest.", examples = "true")
        @Nullable
        Boolean skipSeen) {}
