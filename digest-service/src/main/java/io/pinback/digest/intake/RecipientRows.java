package io.pinback.digest.intake;

import static java.util.Comparator.comparingLong;
import static java.util.function.BinaryOperator.maxBy;
import static java.util.stream.Collectors.toMap;

import io.pinback.digest.database.Columns;
import io.pinback.digest.domain.EnumCodes;
import io.pinback.digest.domain.Schedule;
import io.pinback.digest.domain.Zones;
import io.pinback.digest.intake.Event.AccessRevoked;
import io.pinback.digest.intake.Event.Recipient;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.jdbi.v3.core.Handle;

/** What events say of the people in them. The highest version wins, in whatever order they come. */
final class RecipientRows {

    private static final String SETTINGS =
            "version, email, name, time_zone, cadence, daily_at, replies, unsubscribe_url, settings_url, skip_seen";

    /**
     * Locks every recipient named, changed or not, in the same order for all writers. If the event's settings are
     * outdated, its window's end is unreliable, so sealing checks the recipient at once.
     */
    private static final String SAVE = """
            insert into recipient (%1$s, id, due_at)
            select * from unnest(:version, :email, :name, :zone, :cadence, :dailyAt::time[], :replies, :unsubscribe,
                                 :settings, :skipSeen, :id, :close::timestamptz[]) as new (%1$s, id)
            order by id collate "C"
            on conflict (id) do update
            set (%1$s) = (select %1$s from (select excluded.* where excluded.version > recipient.version
                                            union all
                                            select recipient.* where excluded.version <= recipient.version) newest),
                due_at = case when excluded.version < recipient.version then least(recipient.due_at, :now)
                              -- A new daily time replaces the old one, even where that would have come first.
                              when excluded.version > recipient.version
                               and excluded.cadence = 'daily' and recipient.cadence = 'daily'
                               and (excluded.daily_at, excluded.time_zone) <> (recipient.daily_at, recipient.time_zone)
                              then excluded.due_at
                              else least(recipient.due_at, excluded.due_at) end
            where excluded.version > recipient.version or recipient.due_at is null
               or recipient.due_at > case when excluded.version = recipient.version then excluded.due_at
                                          else :now end""".formatted(SETTINGS);

    private static final String REVOKE = """
            insert into revocation (recipient_id, project_id, recipient_version)
            select recipient, project, max(version)
            from unnest(:recipient, :project::bigint[], :version::bigint[]) as new (recipient, project, version)
            group by recipient, project
            on conflict (recipient_id, project_id) do update
            set recipient_version = greatest(revocation.recipient_version, excluded.recipient_version)""";

    private RecipientRows() {}

    /** Keeps the newest settings, and has sealing look at each recipient by the close of their window. */
    static void save(Handle db, List<Event.WithRecipients> events, Instant now, Duration window) {
        Collection<Recipient> newest = events.stream()
                .flatMap(Event.WithRecipients::recipients)
                .collect(toMap(Recipient::id, recipient -> recipient, maxBy(comparingLong(Recipient::version))))
                .values();
        Columns.of(newest, db.createUpdate(SAVE).bind("now", now))
                .with("id", Recipient::id)
                .withNumbers("version", Recipient::version)
                .with("email", Recipient::email)
                .with("name", Recipient::name)
                .with("zone", Recipient::timeZone)
                .with("cadence", recipient -> EnumCodes.of(recipient.cadence()))
                .with("dailyAt", Recipient::dailyAt)
                .withFlags("replies", Recipient::replies)
                .with("unsubscribe", Recipient::unsubscribeUrl)
                .with("settings", Recipient::settingsUrl)
                .withFlags("skipSeen", Recipient::skipSeen)
                .with("close", recipient -> nextClose(recipient, now, window))
                .bound()
                .execute();
    }

    static void revoke(Handle db, List<AccessRevoked> revocations) {
        if (!revocations.isEmpty()) {
            Columns.of(revocations, db.createUpdate(REVOKE))
                    .with("recipient", revocation -> revocation.recipient().id())
                    .with("project", AccessRevoked::projectId)
                    .with("version", revocation -> revocation.recipient().version())
                    .bound()
                    .execute();
        }
    }

    private static Instant nextClose(Recipient recipient, Instant now, Duration window) {
        return Schedule.of(recipient.cadence(), recipient.dailyAt(), Zones.orUtc(recipient.timeZone()), window)
                .nextClose(now);
    }
}
