package io.pinback.digest.ops;

import io.pinback.digest.delivery.BatchState;
import io.pinback.digest.delivery.DigestRows;
import io.pinback.digest.delivery.FailedBatches;
import io.pinback.digest.domain.EnumCodes;
import io.pinback.digest.mail.Composer;
import io.pinback.digest.mail.Digest;
import io.pinback.smtp.Message;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestQuery;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Batches: list, view, send again. */
@Path("/ops/batches")
public class BatchResource {

    private static final String MATCHING = """
             from batch
            where (:state::text is null or state = :state) and (:recipient::text is null or recipient_id = :recipient)
            """;

    record Batches(List<BatchView> batches, Page.Pagination pagination) {}

    record OneBatch(BatchView batch) {}

    record Retried(long retried) {}

    private final Jdbi jdbi;
    private final RecipientLookup recipients;
    private final Composer composer;
    private final FailedBatches failedBatches;

    BatchResource(Jdbi jdbi, RecipientLookup recipients, Composer composer, FailedBatches failedBatches) {
        this.jdbi = jdbi;
        this.recipients = recipients;
        this.composer = composer;
        this.failedBatches = failedBatches;
    }

    /** Newest first. */
    @GET
    public Batches list(
            @RestQuery @Nullable String state,
            @RestQuery @Nullable String author,
            @RestQuery @Nullable String limit,
            @RestQuery @Nullable String offset) {
        Page page = Page.of(limit, offset);
        String stateCode = stateCode(state);
        String recipientId = recipients.id(author);
        return jdbi.withHandle(db -> {
            List<BatchView> batches = db.createQuery(
                            "select *" + MATCHING + "order by key desc limit :limit offset :offset")
                    .bind("state", stateCode)
                    .bind("recipient", recipientId)
                    .bind("limit", page.limit())
                    .bind("offset", page.offset())
                    .map((row, context) -> BatchView.of(db, row))
                    .list();
            long total = db.createQuery("select count(*)" + MATCHING)
                    .bind("state", stateCode)
                    .bind("recipient", recipientId)
                    .mapTo(Long.class)
                    .one();
            return new Batches(batches, page.outOf(total));
        });
    }

    @GET
    @Path("/{key}")
    public OneBatch get(String key) {
        UUID id = uuid(key);
        return jdbi.withHandle(db -> db.select("select * from batch where key = ?", id)
                .map((row, context) -> new OneBatch(BatchView.of(db, row)))
                .findOne()
                .orElseThrow(BatchResource::noSuchBatch));
    }

    @GET
    @Path("/{key}/preview")
    public Response preview(String key, @RestQuery @Nullable String format) {
        UUID id = uuid(key);
        Digest digest = jdbi.withHandle(db -> DigestRows.read(db, List.of(id))).get(id);
        if (digest == null) {
            throw noSuchBatch();
        }
        Message message = composer.compose(digest);
        return switch (Objects.requireNonNullElse(format, "html")) {
            case "html" ->
                Response.ok(message.html(), "text/html;charset=UTF-8").build();
            case "text" ->
                Response.ok(message.text(), "text/plain;charset=UTF-8").build();
            default -> throw OpsError.invalid("format must be html or text.");
        };
    }

    @POST
    @Path("/{key}/retry")
    public OneBatch retry(String key) {
        return switch (failedBatches.retry(uuid(key))) {
            case QUEUED -> get(key);
            case NOT_FOUND -> throw noSuchBatch();
            case NOT_FAILED -> throw OpsError.conflict("Only a failed batch can be retried.");
            case RECIPIENT_HAS_UNSENT ->
                throw OpsError.conflict("Its recipient has another batch awaiting delivery. Retry once that has gone.");
        };
    }

    @POST
    @Path("/retry")
    public Retried retryAll(@RestQuery @Nullable String since) {
        return new Retried(failedBatches.retryAll(since == null || since.isEmpty() ? Instant.EPOCH : time(since)));
    }

    /** The plus of an offset arrives as a space unless the caller has escaped it. */
    private static Instant time(String given) {
        String text = given.strip().replaceFirst(" (?=\\d\\d:\\d\\d$)", "+");
        try {
            if (text.matches("[1-9]\\d{3}-.*")) {
                return OffsetDateTime.parse(text).toInstant();
            }
        } catch (DateTimeException e) {
            throw notATime();
        }
        throw notATime();
    }

    private static OpsError notATime() {
        return OpsError.invalid("since must be a time with its zone, such as 2026-01-31T09:00:00Z.");
    }

    private static @Nullable String stateCode(@Nullable String state) {
        try {
            return state == null || state.isEmpty() ? null : EnumCodes.of(EnumCodes.parse(BatchState.class, state));
        } catch (IllegalArgumentException e) {
            throw OpsError.invalid("state must be unsent, sent, failed or cancelled.");
        }
    }

    private static UUID uuid(String key) {
        try {
            return UUID.fromString(key);
        } catch (IllegalArgumentException e) {
            throw noSuchBatch();
        }
    }

    private static OpsError noSuchBatch() {
        return OpsError.notFound("There is no batch with this key.");
    }
}
