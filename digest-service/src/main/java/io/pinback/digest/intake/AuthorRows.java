package io.pinback.digest.intake;

import static java.util.Comparator.comparingLong;
import static java.util.function.BinaryOperator.maxBy;
import static java.util.stream.Collectors.toMap;

import io.pinback.digest.database.Columns;
import io.pinback.digest.domain.EnumCodes;
import io.pinback.digest.domain.Schedule;
import io.pinback.digest.domain.Zones;
import io.pinback.digest.intake.Event.AccessRevoked;
import io.pinback.digest.intake.Event.Author;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.jdbi.v3.core.Handle;

/** What events say of the people in them. The highest version wins, in whatever order they come. */
final class AuthorRows {

    /** Locks every author named, changed or not, and in one order for all writers. */
    private static final String SAVE = """
            insert into author (id, version, email, name, time_zone, cadence, daily_at, replies, unsubscribe_url,
                                settings_url, skip_seen, due_at)
            select * from unnest(:id, :version::bigint[], :email, :name, :zone, :cadence, :dailyAt::time[],
                                 :replies::boolean[], :unsubscribe, :settings, :skipSeen::boolean[],
                                 :close::timestamptz[]) as new (id)
            order by id collate "C"
            on conflict (id) do update
            set version = excluded.version, email = excluded.email, name = excluded.name,
                time_zone = excluded.time_zone, cadence = excluded.cadence, daily_at = excluded.daily_at,
                replies = excluded.replies, unsubscribe_url = excluded.unsubscribe_url,
                settings_url = excluded.settings_url, skip_seen = excluded.skip_seen,
                -- A new daily time replaces the old one, even where that would have come first.
                due_at = case when excluded.cadence = 'daily' and author.cadence = 'daily'
                               and (excluded.daily_at, excluded.time_zone) <> (author.daily_at, author.time_zone)
                              then excluded.due_at else author.due_at end
            where excluded.version > author.version""";

    /** A close worked out from outdated settings means nothing, so sealing is asked to look at once. */
    private static final String MAKE_DUE = """
            update author
            set due_at = case when new.version = author.version then new.close else :now end
            from unnest(:id, :version::bigint[], :close::timestamptz[]) as new (id, version, close)
            where author.id = new.id and author.id = any(:id)
              and (due_at is null or due_at > case when new.version = author.version then new.close else :now end)""";

    private static final String REVOKE = """
            insert into revocation (author_id, project_id, author_version)
            select author, project, max(version)
            from unnest(:author, :project::bigint[], :version::bigint[]) as new (author, project, version)
            group by author, project
            on conflict (author_id, project_id) do update
            set author_version = greatest(revocation.author_version, excluded.author_version)""";

    private AuthorRows() {}

    /** Keeps the newest settings, and has sealing look at each author by the close of their window. */
    static void save(Handle db, List<Event.WithAuthor> events, Instant now, Duration window) {
        Collection<Author> newest = events.stream()
                .flatMap(Event.WithAuthor::people)
                .collect(toMap(Author::id, author -> author, maxBy(comparingLong(Author::version))))
                .values();
        Columns.of(newest, db.createUpdate(SAVE))
                .with("id", Author::id)
                .with("version", Author::version)
                .with("email", Author::email)
                .with("name", Author::name)
                .with("zone", Author::timeZone)
                .with("cadence", author -> EnumCodes.of(author.cadence()))
                .with("dailyAt", Author::dailyAt)
                .with("replies", Author::replies)
                .with("unsubscribe", Author::unsubscribeUrl)
                .with("settings", Author::settingsUrl)
                .with("skipSeen", Author::skipSeen)
                .with("close", author -> nextClose(author, now, window))
                .bound()
                .execute();
        Columns.of(newest, db.createUpdate(MAKE_DUE).bind("now", now))
                .with("id", Author::id)
                .with("version", Author::version)
                .with("close", author -> nextClose(author, now, window))
                .bound()
                .execute();
    }

    static void revoke(Handle db, List<AccessRevoked> revocations) {
        if (!revocations.isEmpty()) {
            Columns.of(revocations, db.createUpdate(REVOKE))
                    .with("author", revocation -> revocation.author().id())
                    .with("project", AccessRevoked::projectId)
                    .with("version", revocation -> revocation.author().version())
                    .bound()
                    .execute();
        }
    }

    private static Instant nextClose(Author author, Instant now, Duration window) {
        return Schedule.of(author.cadence(), author.dailyAt(), Zones.orUtc(author.timeZone()), window)
                .nextClose(now);
    }
}
