package io.pinback.annotation.door.rest;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The body of calls that take only a name. */
record NameRequest(
        @Schema(required = true, examples = "Shop") @Nullable
        String name) {}
