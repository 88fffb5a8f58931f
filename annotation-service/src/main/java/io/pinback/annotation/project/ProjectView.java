package io.pinback.annotation.project;

import io.pinback.annotation.project.access.Role;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A project, with the caller's role in it. */
@Schema(name = "Project")
public record ProjectView(long id, String name, Role role, long screenshotCount, Instant createdAt) {}
