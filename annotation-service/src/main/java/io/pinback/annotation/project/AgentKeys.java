package io.pinback.annotation.project;

import io.pinback.annotation.identity.account.Caller;
import io.pinback.annotation.identity.account.TokenView;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.secret.Secrets;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operations on a project's agent keys, all for its owners. */
@ApplicationScoped
@Transactional
public class AgentKeys {
    /** A new key, with the only sight of its secret. */
    public record NewAgentKey(TokenView agentKey, String token) {}

    public record AgentKeyList(List<TokenView> agentKeys) {}

    private static final String DEED = "manage its agent keys";

    private final Access access;

    AgentKeys(Access access) {
        this.access = access;
    }

    public NewAgentKey create(Caller caller, long projectId, @Nullable String name) {
        access.requireOwner(caller, projectId, DEED);
        String secret = Secrets.newToken("pba_");
        var key = new AgentKey(projectId, caller.self(), name, secret);
        key.persist();
        return new NewAgentKey(key.view(), secret);
    }

    public AgentKeyList list(Caller caller, long projectId) {
        access.requireOwner(caller, projectId, DEED);
        List<AgentKey> keys = AgentKey.list("projectId = ?1 and revokedAt is null order by id", projectId);
        return new AgentKeyList(keys.stream().map(AgentKey::view).toList());
    }

    public void revoke(Caller caller, long projectId, long id) {
        access.requireOwner(caller, projectId, DEED);
        AgentKey.<AgentKey>find("id = ?1 and projectId = ?2 and revokedAt is null", id, projectId)
                .firstResultOptional()
                .orElseThrow(() -> Refusal.notFound("agent key", id))
                .revoke();
    }
}
