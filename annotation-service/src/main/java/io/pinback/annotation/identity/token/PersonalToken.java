package io.pinback.annotation.identity.token;

import io.pinback.annotation.platform.db.StoredEntity;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.secret.Secrets;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A bearer token that acts as its person. */
@Entity
class PersonalToken extends StoredEntity {
    @Column(nullable = false)
    private long personId;

    private String name;

    @Column(nullable = false, unique = true)
    private String tokenHash;

    private @Nullable Instant lastUsedAt;
    private Instant createdAt = now();

    protected PersonalToken() {}

    PersonalToken(long personId, @Nullable String name, String token) {
        this.personId = personId;
        this.name = Input.name("name", name);
        this.tokenHash = Secrets.hash(token);
    }

    TokenView view() {
        return new TokenView(id(), name, lastUsedAt, createdAt);
    }
}
