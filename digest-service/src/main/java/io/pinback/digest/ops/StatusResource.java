package io.pinback.digest.ops;

import io.pinback.digest.mailserver.Pause;
import io.pinback.digest.monitoring.Backlog;
import io.pinback.digest.window.Flush;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import org.jboss.resteasy.reactive.RestQuery;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.transaction.TransactionIsolationLevel;
import org.jspecify.annotations.Nullable;

/** Shows the backlog, and closes windows early. */
@Path("/ops")
public class StatusResource {

    record Status(
            long pending,
            long unsent,
            long sent,
            long failed,
            long quarantined,
            long expired,
            long oldestUnsentSeconds,
            @Nullable Paused paused) {}

    record Paused(Instant since, String reply) {}

    record Flushed(int authors) {}

    private final Jdbi jdbi;
    private final Flush flush;
    private final RecipientLookup recipients;

    StatusResource(Jdbi jdbi, Flush flush, RecipientLookup recipients) {
        this.jdbi = jdbi;
        this.flush = flush;
        this.recipients = recipients;
    }

    /** From one snapshot, so that no batch is counted as both unsent and sent. */
    @GET
    @Path("/status")
    public Status status() {
        return jdbi.inTransaction(TransactionIsolationLevel.REPEATABLE_READ, db -> {
            Backlog backlog = Backlog.read(db);
            long sent = db.select("select count(*) from batch where state = 'sent'")
                    .mapTo(Long.class)
                    .one();
            Pause pause = backlog.pause();
            return new Status(
                    backlog.pending(),
                    backlog.unsent(),
                    sent,
                    backlog.failed(),
                    backlog.quarantined(),
                    backlog.expired(),
                    backlog.oldestUnsentSeconds(),
                    pause == null ? null : new Paused(pause.since(), pause.reply()));
        });
    }

    @POST
    @Path("/flush")
    public Flushed flush(@RestQuery @Nullable String author) {
        return new Flushed(flush.closeWindows(recipients.id(author)));
    }
}
