package io.pinback.annotation.project.grant;

import com.nimbusds.oauth2.sdk.OAuth2Error;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.identity.caller.Scope;
import io.pinback.annotation.identity.client.OAuthClients;
import io.pinback.annotation.identity.client.OAuthRefusal;
import io.pinback.annotation.platform.secret.Secrets;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;

/** A grant's access and refresh tokens. A refusal commits, since it may have ended the grant. */
@ApplicationScoped
@Transactional(dontRollbackOn = OAuthRefusal.class)
public class GrantTokens {
    public static final Duration ACCESS_LIFETIME = Duration.ofMinutes(15);

    private static final String ACCESS_PREFIX = "pbo_";
    private static final Duration REFRESH_LIFETIME = Duration.ofDays(30);

    /** For this long after a refresh, reuse of the old token counts as a concurrent request and not as theft. */
    private static final Duration RACE = Duration.ofSeconds(10);

    /** New tokens, which are shown only this once. */
    public record Issued(String accessToken, String refreshToken, Scope scope) {
        @Override
        public String toString() {
            return "tokens for " + scope;
        }
    }

    /** A grant that is locked until the transaction ends. */
    record Locked(long id, String clientId, Scope scope, long generation, boolean justRenewed) {}

    private record Presented(long grantId, long generation) {}

    private record Found(
            long id, long agentId, long personId, Scope scope, boolean managesMembers, Optional<Long> projectId) {}

    private final Grants grants;
    private final OAuthClients clients;
    private final Jdbi jdbi;

    GrantTokens(Grants grants, OAuthClients clients, Jdbi jdbi) {
        this.grants = grants;
        this.clients = clients;
        this.jdbi = jdbi;
    }

    /** Notes the use at most once a minute, or a busy agent's requests would queue for the grant's row. */
    @Transactional(Transactional.TxType.SUPPORTS)
    public Optional<Caller> authenticate(String secret) {
        if (!secret.startsWith(ACCESS_PREFIX)) {
            return Optional.empty();
        }
        return jdbi.withHandle(db ->
                        db.select("""
                with found as (
                    select g.id, g.agent_id, g.person_id, t.scope, g.manages_members, g.project_id
                    from access_token t join oauth_grant g on g.id = t.grant_id join person p on p.id = g.person_id
                    where t.token_hash = ? and t.expires_at > now() and not p.disabled
                ), used as (
                    update oauth_grant g set last_used_at = now() from found
                    where g.id = found.id and coalesce(last_used_at < now() - interval '1 minute', true))
                select * from found
                """, Secrets.hash(secret)).mapTo(Found.class).findOne())
                .map(found -> new Caller.Grant(
                        found.id(),
                        found.agentId(),
                        found.personId(),
                        found.scope(),
                        found.managesMembers(),
                        found.projectId(),
                        Optional.empty()));
    }

    public Issued refresh(String clientId, String refreshToken, Optional<Scope> wanted) {
        Presented token = jdbi.withHandle(db -> db.select(
                                "select grant_id, generation from refresh_token where token_hash = ? and expires_at > now()",
                                Secrets.hash(refreshToken))
                        .mapTo(Presented.class)
                        .findOne())
                .orElseThrow(GrantTokens::ended);
        Locked grant = lock(token.grantId(), clientId);
        boolean isCurrent = token.generation() == grant.generation();
        boolean lostARace = token.generation() == grant.generation() - 1 && grant.justRenewed();
        if (!isCurrent && !lostARace) {
            throw endForReuse(grant, "refresh token");
        }
        Scope scope = wanted.orElse(grant.scope());
        if (!grant.scope().includes(scope)) {
            throw new OAuthRefusal(OAuth2Error.INVALID_SCOPE, "A refresh cannot widen the scope. Authorize again.");
        }
        return isCurrent ? renew(grant, scope) : issue(grant.id(), grant.generation(), scope);
    }

    /** Either kind of token ends its whole grant. An unknown one is as good as revoked (RFC 7009). */
    public void revoke(String token) {
        String hash = Secrets.hash(token);
        jdbi.useHandle(db -> db.execute("""
                delete from oauth_grant where id in (
                    select grant_id from access_token where token_hash = ?
                    union all select grant_id from refresh_token where token_hash = ?)
                """, hash, hash));
    }

    /** Refuses a grant that has ended, or is another client's. */
    Locked lock(long grantId, String clientId) {
        return jdbi.withHandle(db -> db.select("""
                select g.id, g.client_id, g.scope, g.generation,
                       coalesce(g.renewed_at > now() - ?::interval, false) as just_renewed
                from oauth_grant g join person p on p.id = g.person_id
                where g.id = ? and g.client_id = ? and g.expires_at > now() and not p.disabled for update of g
                """, RACE.toString(), grantId, clientId)
                        .mapTo(Locked.class)
                        .findOne())
                .orElseThrow(GrantTokens::ended);
    }

    /** Issues the next generation of tokens. */
    Issued renew(Locked grant, Scope scope) {
        jdbi.useHandle(db -> db.execute(
                "update oauth_grant set generation = generation + 1, renewed_at = now(), expires_at = now() + ?::interval where id = ?",
                REFRESH_LIFETIME.toString(),
                grant.id()));
        clients.noteUse(grant.clientId());
        return issue(grant.id(), grant.generation() + 1, scope);
    }

    /** Ends the whole grant: two parties hold the secret, and there is no telling which one stole it. */
    OAuthRefusal endForReuse(Locked grant, String secret) {
        grants.end(grant.id());
        return new OAuthRefusal(
                OAuth2Error.INVALID_GRANT,
                "This %s was used before, so its grant has ended. Authorize again.".formatted(secret));
    }

    static OAuthRefusal ended() {
        return new OAuthRefusal(
                OAuth2Error.INVALID_GRANT,
                "The code or token is unknown, expired, revoked or another client's. Authorize again.");
    }

    private Issued issue(long grantId, long generation, Scope scope) {
        var tokens = new Issued(Secrets.newToken(ACCESS_PREFIX), Secrets.newToken("pbf_"), scope);
        jdbi.useHandle(db -> {
            db.execute(
                    "insert into access_token values (?, ?, ?, now() + ?::interval)",
                    Secrets.hash(tokens.accessToken()),
                    grantId,
                    scope,
                    ACCESS_LIFETIME.toString());
            db.execute(
                    "insert into refresh_token values (?, ?, ?, now() + ?::interval)",
                    Secrets.hash(tokens.refreshToken()),
                    grantId,
                    generation,
                    REFRESH_LIFETIME.toString());
        });
        return tokens;
    }
}
