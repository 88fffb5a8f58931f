package io.pinback.annotation.project.key;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.identity.token.TokenView;
import io.pinback.annotation.platform.db.StoredEntity;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.secret.Secrets;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A bearer token for an agent. It belongs to one project, acts in its own name, and outlasts its creator's membership. */
@Entity
public class AgentKey extends StoredEntity {
    private long projectId;
    private long creatorId;
    private String name;

    @Column(nullable = false, unique = true)
    private String tokenHash;

    @Column(updatable = false)
    private @Nullable Instant lastUsedAt;

    @Column
    private @Nullable Instant revokedAt;

    private Instant createdAt = now();

    protected AgentKey() {}

    AgentKey(long projectId, long creatorId, @Nullable String name, String token) {
        this.projectId = projectId;
        this.creatorId = creatorId;
        this.name = Input.name("name", name);
        this.tokenHash = Secrets.hash(token);
    }

    public String name() {
        return name;
    }

    public Caller asCaller() {
        return Caller.agent(id(), projectId, creatorId);
    }

    void revoke() {
        revokedAt = now();
    }

    TokenView view() {
        return new TokenView(id(), name, lastUsedAt, createdAt);
    }
}
