package io.pinback.system.benchmark;

import io.pinback.embedded.Database;
import io.pinback.system.harness.Sql;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * The statements that annotation-service runs for an agent's resolve, in its order, with no HTTP, Hibernate, JSON or
 * relay. When that path changes, this must follow.
 */
final class PlainResolves implements AutoCloseable {

    private static final String BEARER = """
            with found as (
                select id, project_id, creator_id, exists (
                    select from membership m join person p on p.id = m.person_id
                    where m.project_id = k.project_id and m.role = 'OWNER' and not p.disabled) as has_owner
                from agent_key k where token_hash = ? and revoked_at is null),
            used as (
                update agent_key k set last_used_at = now() from found
                where k.id = found.id and coalesce(last_used_at < now() - interval '1 minute', true))
            select * from found""";

    private static final String ANNOTATION = """
            select a.person_id, a.*, j.*, p.*, k.*, v.*, s.*, g.*
            from annotation a join project j on j.id = a.project_id
            left join person p on p.id = a.person_id left join agent_key k on k.id = a.agent_key_id
            left join guest v on v.id = a.guest_id
            left join screenshot s on s.id = a.screenshot_id left join page g on g.id = s.page_id
            where a.id = ?""";

    private static final String ADD_ENTRY = """
            insert into entry (annotation_id, agent_key_id, action, body) values (?, ?, 'RESOLVED', 'Fixed')
            returning id""";

    private static final String ENTRIES = """
            select e.*, p.*, k.*, v.*
            from entry e left join person p on p.id = e.person_id left join agent_key k on k.id = e.agent_key_id
            left join guest v on v.id = e.guest_id
            where e.annotation_id = ? order by e.id desc""";

    private static final String ADD_CHANGE = """
            insert into change (type, project_id, screenshot_id, page_id, annotation_id, actor_id)
            values ('annotation.resolved', ?, ?, (select page_id from screenshot where id = ?), ?, ?)""";

    private static final String MEMBERS = """
            with tie (person_id, kind) as (
                select ?::bigint, 'AUTHOR'
                union select person_id, 'FOLLOWING' from entry where annotation_id = ? and action <> 'RESOLVED'
                union select person_id, 'FOLLOWING' from mention where annotation_id = ?
                union select person_id, state from thread_subscription where annotation_id = ?
                union select person_id, 'WATCHING' from project_watch where project_id = ?)
            select p.*, (select skipped from continuity), array_agg(kind)
            from tie join membership m on m.person_id = tie.person_id and m.project_id = ?
            join person p on p.id = tie.person_id
            group by p.id order by p.id""";

    private static final String GUESTS = """
            with tie (guest_id, kind) as (
                select guest_id, 'FOLLOWING' from entry where annotation_id = ? and action <> 'RESOLVED'
                union select guest_id, state from guest_subscription where annotation_id = ?)
            select count(*) from tie join guest g on g.id = tie.guest_id
            where g.email is not null and exists (
                select from guest_page
                where guest_id = g.id and page_id = (select page_id from screenshot where id = ?))""";

    private static final String ADD_NOTIFICATION = """
            insert into notification (person_id, reason, project_id, annotation_id, entry_id, sequence, action, actor_name)
            values (?, 'AUTHOR', ?, ?, ?, 3, 'RESOLVED', 'Build agent')
            on conflict (annotation_id, person_id, entry_id) do nothing""";

    private final Queue<Connection> idle = new ConcurrentLinkedQueue<>();
    private final String event = Workload.resolvedEvent(1, 1);
    private final long key;
    private final long project;
    private final long screenshot;
    private final String tokenHash;

    /** Acts as the newest agent key, with a connection for each client. */
    PlainResolves(Database database, int clients) throws SQLException {
        Sql sql = new Sql(database);
        key = sql.number("select max(id) from agent_key");
        project = sql.number("select project_id from agent_key where id = " + key);
        screenshot = sql.number("select max(id) from screenshot");
        tokenHash =
                sql.run("select token_hash from agent_key where id = " + key).get(0);
        for (int i = 0; i < clients; i++) {
            idle.add(database.connect());
        }
    }

    void resolve(long annotation) {
        Connection db = idle.remove();
        try {
            db.setAutoCommit(true);
            run(db, BEARER, tokenHash);
            db.setAutoCommit(false);
            run(db, "select 1 from annotation where id = ? for no key update", annotation);
            long author = run(db, ANNOTATION, annotation);
            long entry = run(db, ADD_ENTRY, annotation, key);
            run(db, "select * from agent_key where id = ?", key);
            run(db, ENTRIES, annotation);
            run(db, ADD_CHANGE, project, screenshot, screenshot, annotation, "agent/" + key);
            run(db, MEMBERS, author, annotation, annotation, annotation, project, project);
            run(db, GUESTS, annotation, annotation, screenshot);
            run(db, ADD_NOTIFICATION, author, project, annotation, entry);
            run(db, "insert into outbox (record_key, payload) values (?, ?)", "user/" + author, event);
            run(db, "select count(*) from webhook where project_id = ?", project);
            run(
                    db,
                    "update annotation set status = 'RESOLVED', sequence = 3, entry_count = 2 where id = ?",
                    annotation);
            db.commit();
        } catch (SQLException e) {
            throw new IllegalStateException("The baseline could not resolve annotation " + annotation, e);
        } finally {
            idle.add(db);
        }
    }

    /** Gives the first value of a query, which must find a row, or else the count of rows changed. */
    private static long run(Connection db, String sql, Object... arguments) throws SQLException {
        try (PreparedStatement statement = db.prepareStatement(sql)) {
            for (int i = 0; i < arguments.length; i++) {
                statement.setObject(i + 1, arguments[i]);
            }
            if (!statement.execute()) {
                return statement.getUpdateCount();
            }
            ResultSet rows = statement.getResultSet();
            if (!rows.next()) {
                throw new SQLException("No row for " + sql);
            }
            return rows.getLong(1);
        }
    }

    @Override
    public void close() throws SQLException {
        for (Connection connection : idle) {
            connection.close();
        }
    }
}
