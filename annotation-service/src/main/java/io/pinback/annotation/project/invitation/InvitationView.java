package io.pinback.annotation.project.invitation;

import io.pinback.annotation.project.access.Role;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** An invitation that has not been taken up. */
@Schema(name = "Invitation")
public record InvitationView(long id, String email, Role role, String status, Instant expiresAt, Instant createdAt) {}
