package io.pinback.annotation.door.http;

import io.pinback.annotation.identity.account.Caller;
import io.pinback.annotation.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;

/** Finds whom a bearer token stands for. Nothing is cached, so a revocation holds at once on every replica. */
@ApplicationScoped
class Bearers {
    /** Each use would otherwise be a write, and a busy agent's requests would queue for its row. */
    private static final String UNUSED_FOR_A_MINUTE = "coalesce(last_used_at < now() - interval '1 minute', true)";

    private static final String FIND = """
            select t.person_id, null::bigint, null::bigint, %1$s
            from personal_token t join person p on p.id = t.person_id where t.token_hash = ? and not p.disabled
            union all
            select creator_id, id, project_id, %1$s from agent_key where token_hash = ? and revoked_at is null
            """.formatted(UNUSED_FOR_A_MINUTE);

    private record Found(Caller caller, boolean useIsNews) {}

    private final Sql sql;

    Bearers(Sql sql) {
        this.sql = sql;
    }

    Optional<Caller> withTokenHash(String hash) {
        Optional<Found> found = sql.first(FIND, Bearers::read, hash, hash);
        found.filter(Found::useIsNews).ifPresent(use -> {
            String table = use.caller().key().isPresent() ? "agent_key" : "personal_token";
            sql.update("update " + table + " set last_used_at = now() where token_hash = ?", hash);
        });
        return found.map(Found::caller);
    }

    private static Found read(ResultSet row) throws SQLException {
        Caller caller = row.getObject(2) == null
                ? Caller.person(row.getLong(1))
                : Caller.agent(new Caller.Key(row.getLong(2), row.getLong(3)), row.getLong(1));
        return new Found(caller, row.getBoolean(4));
    }
}
