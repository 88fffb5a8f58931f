package io.pinback.annotation.content.deck;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.identity.credential.CredentialsEnded;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/**
 * Secret URLs for requests that carry no credential, such as a sandboxed frame's or a download's. Each use checks the
 * access of the caller it was issued to.
 */
@ApplicationScoped
public class DeckAccessUrls {
    /**
     * What a secret address stands for.
     *
     * @param format of the export that it is for, or null if it is for the version's files
     */
    public record Pass(
            Caller holder, DeckVersion version, @Nullable String format) {}

    private final Access access;
    private final Jdbi jdbi;

    DeckAccessUrls(Access access, Jdbi jdbi) {
        this.access = access;
        this.jdbi = jdbi;
    }

    /** For an operation that has checked access to the version. */
    public String issue(Caller caller, DeckVersion version, @Nullable String format, Duration lifetime) {
        String token = Secrets.newToken("pbf_");
        Map.Entry<String, Long> holder = caller.match(
                user -> Map.entry("person_id", user.personId()),
                agent -> Map.entry("agent_key_id", agent.keyId()),
                grant -> Map.entry("person_id", grant.personId()),
                guest -> Map.entry("guest_id", guest.guestId()));
        jdbi.useHandle(db -> db.createUpdate("""
                insert into deck_pass (token_hash, version_id, format, %s, grant_id, expires_at)
                values (:token, :version, :format, :holder, :grant, :expiry)
                """.formatted(holder.getKey()))
                .bind("token", Secrets.hash(token))
                .bind("version", version.id())
                .bind("format", format)
                .bind("holder", holder.getValue())
                .bindByType("grant", caller.grantId().orElse(null), Long.class)
                .bind("expiry", Instant.now().plus(lifetime))
                .execute());
        return token;
    }

    public Pass redeem(String token, boolean isForExport) {
        return jdbi.withHandle(db -> db.select("""
                select v.*, pass.format, pass.person_id, pass.agent_key_id, pass.guest_id, k.creator_id
                from deck_pass pass join deck_version v on v.id = pass.version_id
                     left join person p on p.id = pass.person_id left join agent_key k on k.id = pass.agent_key_id
                where pass.token_hash = ? and pass.expires_at > now() and (pass.format is not null) = ?
                  and p.disabled is not true and k.revoked_at is null
                """, Secrets.hash(token), isForExport)
                        .map((row, context) ->
                                new Pass(holderIn(row), DeckVersion.of(row, context), row.getString("format")))
                        .findOne())
                .filter(pass -> access.allows(pass.holder(), Permission.READ, pass.version()))
                .orElseThrow(() ->
                        Refusal.notFound("This link is unknown, or has expired. Open the deck again for a new one."));
    }

    void endAll(@Observes CredentialsEnded ended) {
        jdbi.useHandle(db -> db.execute("delete from deck_pass where person_id = ?", ended.personId()));
    }

    private static Caller holderIn(ResultSet row) throws SQLException {
        if (row.getObject("person_id") != null) {
            return Caller.person(row.getLong("person_id"));
        }
        return row.getObject("guest_id") != null
                ? Caller.guest(row.getLong("guest_id"))
                : Caller.agent(row.getLong("agent_key_id"), row.getLong("project_id"), row.getLong("creator_id"));
    }
}
