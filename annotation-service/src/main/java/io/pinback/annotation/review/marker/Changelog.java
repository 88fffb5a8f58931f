package io.pinback.annotation.review.marker;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** What was resolved in a project and has stayed so, in code and on screenshots alike. */
@ApplicationScoped
public class Changelog {
    private final Access access;
    private final Jdbi jdbi;

    Changelog(Access access, Jdbi jdbi) {
        this.access = access;
        this.jdbi = jdbi;
    }

    /** The reply is the latest since the last reopen, and someone else's before the author's own. */
    public String markdown(Caller caller, @Nullable String since) {
        access.require(caller, Permission.READ, caller.projectId());
        return ChangelogPage.of(
                jdbi.withHandle(db -> db.select("""
                select done.created_at, coalesce(a.kind, lower(a.type)) as kind,
                       coalesce(a.path || ':' || a.line, p.name) as place, a.text,
                       coalesce(reply.body, done.body) as reply
                from annotation a
                left join screenshot s on s.id = a.screenshot_id
                left join page p on p.id = s.page_id
                cross join lateral (
                    select id, body, created_at from entry
                    where annotation_id = a.id and action = 'RESOLVED' order by id desc limit 1) done
                left join lateral (
                    select body from entry e
                    where annotation_id = a.id and action = 'COMMENT' and id < done.id
                      and id > (select coalesce(max(id), 0) from entry where annotation_id = a.id and action = 'REOPENED')
                    order by (e.person_id, e.agent_key_id) is not distinct from (a.person_id, a.agent_key_id), id desc
                    limit 1) reply on true
                where a.project_id = ? and a.status = 'RESOLVED' and done.created_at >= ?
                order by done.created_at desc, done.id desc
                limit ?
                """, caller.projectId(), start(since), ChangelogPage.MAX_ITEMS + 1)
                        .map((row, context) -> read(row))
                        .list()));
    }

    private static ChangelogPage.Item read(ResultSet row) throws SQLException {
        return new ChangelogPage.Item(
                LocalDate.ofInstant(
                        row.getObject("created_at", OffsetDateTime.class).toInstant(), ZoneOffset.UTC),
                row.getString("kind"),
                row.getString("place"),
                row.getString("text"),
                row.getString("reply"));
    }

    private static OffsetDateTime start(@Nullable String since) {
        // The plus of an offset arrives as a space unless it was percent-encoded.
        String given =
                since == null || since.isBlank() ? "1970-01-01" : since.strip().replace(' ', '+');
        try {
            OffsetDateTime time = OffsetDateTime.parse(given.contains("T") ? given : given + "T00:00Z");
            if (time.getYear() < 1 || time.getYear() > 9999) {
                throw notATime();
            }
            return time.withOffsetSameInstant(ZoneOffset.UTC);
        } catch (DateTimeParseException e) {
            throw notATime();
        }
    }

    private static Refusal notATime() {
        return Refusal.invalid("since must be a date such as 2026-12-01, or a time such as 2026-12-01T09:00:00Z.");
    }
}
