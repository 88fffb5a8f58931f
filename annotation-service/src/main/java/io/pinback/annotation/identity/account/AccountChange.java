package io.pinback.annotation.identity.account;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What an administrator changes about an account. A null field stays as it is. */
public record AccountChange(
        @Schema(examples = "reviewer@example.com") @Nullable String email,
        @Schema(examples = "false") @Nullable Boolean disabled,
        @Schema(examples = "false") @Nullable Boolean administrator) {}
