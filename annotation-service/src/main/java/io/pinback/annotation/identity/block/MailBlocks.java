package io.pinback.annotation.identity.block;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;

import io.pinback.annotation.platform.db.Pruner;
import io.pinback.annotation.platform.mail.DeadAddress;
import io.pinback.blockedaddresses.BlockCause;
import io.pinback.blockedaddresses.BlockChange;
import io.pinback.blockedaddresses.BlockReason;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/**
 * The blocked addresses, each as {@code Addresses.normalise} spells it. A change that starts here is fired as a
 * {@link BlockChange} inside its transaction. Locks are taken in the order of the addresses.
 */
@ApplicationScoped
public class MailBlocks {
    private static final String BLOCKED =
            "select * from mail_block where address = any(:addresses) and reason is not null";

    private static final String KEEP_LATEST = """
            insert into mail_block as old (address, changed_at, reason) values (:address, cast(:at as timestamptz), :reason)
            on conflict (address) do update set changed_at = excluded.changed_at, reason = excluded.reason
            where (excluded.changed_at, coalesce(excluded.reason, 'lift')) > (old.changed_at, coalesce(old.reason, 'lift'))
            """;

    /** After the address's last change, even if that was timed by a clock that is ahead. */
    private static final String NEXT_MOMENT = """
            select greatest(clock_timestamp(), max(changed_at) + interval '1 microsecond') from mail_block where address = ?
            """;

    private final Jdbi jdbi;
    private final Pruner pruner;
    private final Event<BlockChange> changes;

    MailBlocks(Jdbi jdbi, Pruner pruner, Event<BlockChange> changes) {
        this.jdbi = jdbi;
        this.pruner = pruner;
        this.changes = changes;
    }

    public boolean isBlocked(String address) {
        return !among(List.of(address)).isEmpty();
    }

    /** Whether the block is for a bounce. After a complaint, the mailbox still works. */
    public boolean isUndeliverable(String address) {
        return among(List.of(address)).values().stream().anyMatch(block -> block.reason() == BlockReason.BOUNCE);
    }

    /** The blocks of those addresses that have one. */
    public Map<String, MailBlock> among(List<String> addresses) {
        return jdbi.withHandle(db -> db.createQuery(BLOCKED)
                .bindArray("addresses", String.class, addresses)
                .map((row, context) -> Map.entry(row.getString("address"), block(row)))
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** A report that has come before, or that is older than its address's last change, changes nothing. */
    @Transactional
    public void report(List<MailReport> reports) {
        Instant now = jdbi.withHandle(
                db -> db.select("select clock_timestamp()").mapTo(Instant.class).one());
        for (MailReport report :
                reports.stream().sorted(comparing(MailReport::address)).toList()) {
            if (isFirstDelivery(report)) {
                announce(new BlockChange(report.address(), report.time(now), report.cause()));
            }
        }
    }

    /** Announced even if no block is known here, since digest-service may know of one. */
    @Transactional
    public void lift(String address) {
        changeNow(address, null);
    }

    @Transactional(Transactional.TxType.MANDATORY)
    void onRefusal(@Observes DeadAddress dead) {
        changeNow(dead.address(), BlockCause.refusedWith(dead.reply()));
    }

    /** Changes that digest-service made, and so need not be told of. */
    @Transactional
    void adopt(List<BlockChange> made) {
        made.stream().sorted(comparing(BlockChange::address)).forEach(this::keepIfLatest);
    }

    /** Providers repeat a report for a few days at most. */
    @Scheduled(every = "1h", delayed = "4m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void forgetOldReports() {
        pruner.deleteFrom("mail_report", "received_at < now() - interval '30 days'");
    }

    private void changeNow(String address, @Nullable BlockCause cause) {
        Instant at = jdbi.withHandle(
                db -> db.select(NEXT_MOMENT, address).mapTo(Instant.class).one());
        announce(new BlockChange(address, at, cause));
    }

    private void announce(BlockChange change) {
        if (keepIfLatest(change)) {
            changes.fire(change);
        }
    }

    private boolean keepIfLatest(BlockChange change) {
        return jdbi.withHandle(db ->
                        db.createUpdate(KEEP_LATEST).bindMap(change.fields()).execute())
                == 1;
    }

    private boolean isFirstDelivery(MailReport report) {
        String remember = "insert into mail_report (fingerprint) values (?) on conflict do nothing";
        return jdbi.withHandle(db -> db.execute(remember, report.fingerprint())) == 1;
    }

    private static MailBlock block(ResultSet row) throws SQLException {
        return new MailBlock(
                BlockReason.ofCode(row.getString("reason")).orElseThrow(),
                row.getTimestamp("changed_at").toInstant());
    }
}
