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

    private static final String SETTINGS =
            "version, email, name, time_zone, cadence, daily_at, replies, unsubscribe_url, settings_url, skip_seen";

    /**
     * Locks every author named, changed or not, and in one order for all writers. A close worked out from outdated
     * settings means nothing, so sealing is then asked to look at once.
     */
    private static final String SAVE = """
            insert into author (%1$s, id, due_at)
            select * from unnest(:version, :email, :name, :zone, :cadence, :dailyAt::time[], :replies, :unsubscribe,
                                 :settings, :skipSeen, :id, :close::timestamptz[]) as new (%1$s, id)
            order by id collate "C"
            on conflict (id) do update
            set (%1$s) = (select %1$s from (select excluded.* where excluded.version > author.version
                                            union all
                                            select author.* where excluded.version <= author.version) newest),
                due_at = case when excluded.version < author.version then least(author.due_at, :now)
                              -- A new daily time replaces the old one, even where that would have come first.
                              when excluded.version > author.version
                               and excluded.cadence = 'daily' and author.cadence = 'daily'
                               and (excluded.daily_at, excluded.time_zone) <> (author.daily_at, author.time_zone)
                              then excluded.due_at
                              else least(author.due_at, excluded.due_at) end
            where excluded.version > author.version or author.due_at is null
               or author.due_at > case when excluded.version = author.version then excluded.due_at else :now end""".formatted(SETTINGS);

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
        Columns.of(newest, db.createUpdate(SAVE).bind("now", now))
                .with("id", Author::id)
                .withNumbers("version", Author::version)
                .with("email", Author::email)
                .with("name", Author::name)
                .with("zone", Author::timeZone)
                .with("cadence", author -> EnumCodes.of(author.cadence()))
                .with("dailyAt", Author::dailyAt)
                .withFlags("replies", Author::replies)
                .with("unsubscribe", Author::unsubscribeUrl)
                .with("settings", Author::settingsUrl)
                .withFlags("skipSeen", Author::skipSeen)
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
