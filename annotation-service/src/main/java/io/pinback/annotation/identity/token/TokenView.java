package io.pinback.annotation.identity.token;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A personal token or an agent key, without its secret. The last use is right to the minute. */
@Schema(name = "Token")
public record TokenView(long id, String name, @Nullable Instant lastUsedAt, Instant createdAt) {}
