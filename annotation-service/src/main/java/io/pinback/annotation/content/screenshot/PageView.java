package io.pinback.annotation.content.screenshot;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A page of a project. */
@Schema(name = "Page")
public record PageView(long id, long projectId, String name, long versionCount, String url, Instant createdAt) {}
