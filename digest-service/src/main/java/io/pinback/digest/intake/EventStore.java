package io.pinback.digest.intake;

import static java.util.stream.Collectors.toSet;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.pinback.digest.domain.SkipCounters;
import io.pinback.digest.erasure.Erasure;
import io.pinback.digest.erasure.ErasureRows;
import io.pinback.digest.kind.Subject;
import io.pinback.digest.settings.DigestSettings;
import io.pinback.digest.suppression.SuppressionRows;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Writes events in one transaction. Writing one again changes nothing. */
@Singleton
class EventStore {

    private final Jdbi jdbi;
    private final DigestSettings settings;
    private final Clock clock;
    private final SkipCounters skips;
    private final Counter stored;
    private final Counter duplicates;

    EventStore(Jdbi jdbi, DigestSettings settings, Clock clock, SkipCounters skips, MeterRegistry meters) {
        this.jdbi = jdbi;
        this.settings = settings;
        this.clock = clock;
        this.skips = skips;
        this.stored = meters.counter("pinback.digest.events", "outcome", "stored");
        this.duplicates = meters.counter("pinback.digest.events", "outcome", "duplicate");
    }

    void add(List<Event> events) {
        List<Event.Change> changes = only(Event.Change.class, events);
        List<NewItem> added = jdbi.inTransaction(db -> {
            Instant now = clock.instant();
            // People come first: their row locks keep sealing away until the items are committed.
            RecipientRows.save(db, only(Event.WithRecipients.class, events), now, settings.window());
            RecipientRows.revoke(db, only(Event.AccessRevoked.class, events));
            SuppressionRows.adopt(
                    db,
                    only(Event.BlockChanged.class, events).stream()
                            .map(Event.BlockChanged::change)
                            .toList());
            SeenRows.save(db, only(Event.ThreadsSeen.class, events));
            List<NewItem> items = addItems(db, changes, now);
            // Last, so that it sees the erasures that other replicas have stored meanwhile.
            erase(db, events, changes);
            return items;
        });
        int repeated = changes.size() - recordsOf(added);
        duplicates.increment(repeated);
        stored.increment(events.size() - repeated);
        added.stream().map(NewItem::skip).filter(Objects::nonNull).forEach(reason -> skips.count(reason, 1));
    }

    private List<NewItem> addItems(Handle db, List<Event.Change> changes, Instant now) {
        Instant historyBefore = historyBefore(db, now);
        List<NewItem> items = changes.stream()
                .flatMap(change -> NewItem.allOf(change, historyBefore).stream())
                .toList();
        return ItemRows.add(db, items, CorrectionRows.apply(db, changes), now);
    }

    /** Saves the erasures among the events, and applies all known erasures to the items of these changes. */
    private void erase(Handle db, List<Event> events, List<Event.Change> changes) {
        List<Erasure> erasures = Stream.concat(
                        only(Event.Erased.class, events).stream().map(Event.Erased::erasure),
                        only(Event.RecipientErased.class, events).stream()
                                .map(erased -> new Erasure.OfRecipient(
                                        erased.recipient().id())))
                .toList();
        ErasureRows.save(db, erasures, settings.lease());
        if (ErasureRows.anyAmong(
                db,
                changes.stream().map(change -> change.project().id()).collect(toSet()),
                Event.Change.subjectIds(changes, Subject.Type.APPROVAL),
                only(Event.WithRecipients.class, events).stream()
                        .flatMap(Event.WithRecipients::namedIds)
                        .collect(toSet()))) {
            ErasureRows.applyTo(db, changes.stream().map(Event.Change::id).toList());
        }
    }

    /** By identity, since the records of one audience share their change's id. */
    private static int recordsOf(List<NewItem> items) {
        Set<Event.Change> records = Collections.newSetFromMap(new IdentityHashMap<>());
        items.forEach(item -> records.add(item.change()));
        return records.size();
    }

    /** Never further back than ids are kept: an older event may have been mailed and forgotten. */
    private Instant historyBefore(Handle db, Instant now) {
        Instant cutOff = settings.historyBefore()
                .orElseGet(() -> db.select("select created_at from installation")
                        .mapTo(Instant.class)
                        .one()
                        .minus(settings.window()));
        return Collections.max(List.of(cutOff, now.minus(settings.retention())));
    }

    private static <E extends Event> List<E> only(Class<E> type, List<Event> events) {
        return events.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
