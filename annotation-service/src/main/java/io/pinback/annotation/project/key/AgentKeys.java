package io.pinback.annotation.project.key;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.identity.credential.Credentials;
import io.pinback.annotation.identity.credential.CredentialsEnded;
import io.pinback.annotation.identity.token.TokenView;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** A project's agent keys, which its owners manage. */
@ApplicationScoped
@Transactional
public class AgentKeys {
    /** A new key and its secret, which is shown only this once. */
    public record NewAgentKey(TokenView agentKey, String token) {}

    public record AgentKeyList(List<TokenView> agentKeys) {}

    private record Found(long id, long projectId, long creatorId, boolean hasOwner) {}

    private static final String PREFIX = "pba_";

    private final Access access;
    private final Jdbi jdbi;
    private final Credentials credentials;

    AgentKeys(Access access, Jdbi jdbi, Credentials credentials) {
        this.access = access;
        this.jdbi = jdbi;
        this.credentials = credentials;
    }

    /**
     * A key works only while some owner could revoke it. Its use is noted at most once a minute, or a busy agent's
     * requests would queue for its row.
     */
    @Transactional(Transactional.TxType.SUPPORTS)
    public Optional<Caller> authenticate(String secret) {
        if (!secret.startsWith(PREFIX)) {
            return Optional.empty();
        }
        return jdbi.withHandle(db ->
                        db.select("""
                with found as (
                    select id, project_id, creator_id, exists (
                        select from membership m join person p on p.id = m.person_id
                        where m.project_id = k.project_id and m.role = 'OWNER' and not p.disabled) as has_owner
                    from agent_key k where token_hash = ? and revoked_at is null
                ), used as (
                    update agent_key k set last_used_at = now() from found
                    where k.id = found.id and coalesce(last_used_at < now() - interval '1 minute', true))
                select * from found
                """, Secrets.hash(secret)).mapTo(Found.class).findOne())
                .map(AgentKeys::callerOf);
    }

    public NewAgentKey create(Caller caller, long projectId, @Nullable String name) {
        access.require(caller, Permission.MANAGE_KEYS, projectId);
        access.requireNotArchived(projectId);
        credentials.requireCurrent(caller);
        String secret = Secrets.newToken(PREFIX);
        var key = new AgentKey(projectId, caller.self(), name, secret);
        key.persist();
        return new NewAgentKey(key.view(), secret);
    }

    public AgentKeyList list(Caller caller, long projectId) {
        access.require(caller, Permission.MANAGE_KEYS, projectId);
        List<AgentKey> keys = AgentKey.list("projectId = ?1 and revokedAt is null order by id", projectId);
        return new AgentKeyList(keys.stream().map(AgentKey::view).toList());
    }

    public void revoke(Caller caller, long projectId, long id) {
        access.require(caller, Permission.MANAGE_KEYS, projectId);
        AgentKey.<AgentKey>find("id = ?1 and projectId = ?2 and revokedAt is null", id, projectId)
                .firstResultOptional()
                .orElseThrow(() -> Refusal.notFound("agent key", id))
                .revoke();
    }

    /** Whoever held the account before saw the secrets of the keys that they made. */
    void revokeAllMadeBy(@Observes CredentialsEnded ended) {
        if (ended.mayHaveChangedHands()) {
            AgentKey.<AgentKey>list("creatorId = ?1 and projectId is not null and revokedAt is null", ended.personId())
                    .forEach(AgentKey::revoke);
        }
    }

    private static Caller callerOf(Found key) {
        if (!key.hasOwner()) {
            throw new Refusal(
                    Refusal.Code.UNAUTHORIZED,
                    "This key is suspended, because its project's owners are all disabled. Ask an administrator to appoint one.");
        }
        return Caller.agent(key.id(), key.projectId(), key.creatorId());
    }
}
