package io.pinback.annotation.identity.account;

import io.pinback.annotation.platform.db.Pruner;
import io.pinback.annotation.platform.secret.Secrets;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.Instant;
import org.jdbi.v3.core.Jdbi;

/** Takes an address off the list of blocks and lifts, once its owner has left. */
@ApplicationScoped
public class ForgottenAddresses {
    private static final String FORGET = """
            with block as (delete from mail_block where address = :address returning changed_at)
            insert into forgotten_address (sha256, forgotten_at)
            values (:sha256, greatest(clock_timestamp(), (select changed_at from block)))
            on conflict (sha256) do update set forgotten_at = excluded.forgotten_at
            returning forgotten_at
            """;

    /** Fired inside the transaction. */
    public record Forgotten(String sha256, Instant at) {}

    private final Jdbi jdbi;
    private final Pruner pruner;
    private final Event<Forgotten> forgotten;

    ForgottenAddresses(Jdbi jdbi, Pruner pruner, Event<Forgotten> forgotten) {
        this.jdbi = jdbi;
        this.pruner = pruner;
        this.forgotten = forgotten;
    }

    /**
     * Does nothing while an account or a guest still has the address. The one who left must have proven it, or anyone
     * could lift a stranger's complaint by giving that address and leaving.
     */
    @Transactional(Transactional.TxType.MANDATORY)
    public void forget(String address) {
        String holders = "select id from person where email = ? union all select id from guest where email = ?";
        if (jdbi.withHandle(db ->
                db.select(holders, address, address).mapTo(Long.class).list().isEmpty())) {
            String sha256 = Secrets.hash(address);
            Instant at = jdbi.withHandle(db -> db.createQuery(FORGET)
                    .bind("address", address)
                    .bind("sha256", sha256)
                    .mapTo(Instant.class)
                    .one());
            forgotten.fire(new Forgotten(sha256, at));
        }
    }

    /** Forgets an address's hash once Kafka has dropped the records that could bring its block back. */
    @Scheduled(every = "1h", delayed = "4m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void prune() {
        pruner.deleteFrom("forgotten_address", "forgotten_at < now() - interval '30 days'");
    }
}
