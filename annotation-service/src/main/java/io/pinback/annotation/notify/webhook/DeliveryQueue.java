package io.pinback.annotation.notify.webhook;

import io.pinback.annotation.notify.channel.webhook.format.SlackMessage;
import io.pinback.annotation.platform.jobs.JobQueue;
import io.pinback.annotation.review.thread.CommentView;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.SqlStatement;
import org.jspecify.annotations.Nullable;

/** The messages for webhooks. A trigger keeps a job for each delivery that is pending, which {@link DeliveryJobs} runs. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class DeliveryQueue {
    /** One event for one webhook. The ids say whose text the payload quotes, and whom it names as the actor. */
    public record Entry(
            long webhookId,
            String type,
            @Nullable Long annotationId,
            @Nullable Long commentId,
            String actorId,
            String payload) {
        <S extends SqlStatement<S>> S boundTo(S statement) {
            return statement
                    .bind("webhookId", webhookId)
                    .bind("type", type)
                    .bind("annotationId", annotationId)
                    .bind("commentId", commentId)
                    .bind("actorId", actorId)
                    .bind("payload", payload);
        }
    }

    private static final Duration BURST_ENDS_AFTER = Duration.ofSeconds(2);
    private static final Duration LONGEST_BURST = Duration.ofSeconds(10);

    private static final String CLOSE_BURST = """
            with burst as (
                select id, type, created_at from webhook_event where webhook_id = :webhook and delivery_id is null
                order by id limit :size for update skip locked
            ), delivery as (
                insert into webhook_delivery (webhook_id, events, event_count)
                select :webhook, array_agg(distinct type), count(*) from burst
                having count(*) = :size
                    or max(created_at) < now() - cast(:quiet as interval)
                    or min(created_at) < now() - cast(:longest as interval)
                returning id)
            update webhook_event e set delivery_id = delivery.id from delivery, burst where e.id = burst.id
            """;

    private final Jdbi jdbi;
    private final JobQueue jobs;

    DeliveryQueue(Jdbi jdbi, JobQueue jobs) {
        this.jdbi = jdbi;
        this.jobs = jobs;
    }

    /** Queues the event as a message of its own, and returns the delivery's id. */
    public long add(Entry entry) {
        jobs.wake(DeliveryJobs.KIND);
        return jdbi.withHandle(
                db -> entry.boundTo(db.createQuery("""
                with delivery as (
                    insert into webhook_delivery (webhook_id, annotation_id, events)
                    values (:webhookId, :annotationId, array[:type]) returning id)
                insert into webhook_event (webhook_id, delivery_id, type, annotation_id, comment_id, actor_id, payload)
                select :webhookId, id, :type, :annotationId, :commentId, :actorId, :payload from delivery
                returning delivery_id
                """)).mapTo(Long.class).one());
    }

    /** Queues the event for a message that it shares with those that come close to it. */
    public void addToBurst(Entry entry) {
        jdbi.useHandle(db -> entry.boundTo(db.createUpdate("""
                insert into webhook_event (webhook_id, type, annotation_id, comment_id, actor_id, payload)
                values (:webhookId, :type, :annotationId, :commentId, :actorId, :payload)
                """)).execute());
    }

    /** Removes every event, sent or not, that quotes the reply or, with no reply named, anything in the thread. */
    public void forget(long annotationId, @Nullable Long commentId) {
        jdbi.useHandle(db -> db.execute(
                "delete from webhook_event where annotation_id = ? and (?::bigint is null or comment_id = ?)",
                annotationId,
                commentId,
                commentId));
    }

    /**
     * Updates the annotation's text in all of its events, sent or not. A marker's code, which quotes it too, is
     * removed.
     */
    public void rewordAnnotation(long annotationId, String text) {
        String reword = "update webhook_event e set payload = reworded(e, ?, ?) where annotation_id = ?";
        jdbi.useHandle(db -> {
            db.execute(reword, "annotation", text, annotationId);
            db.execute(reword, "excerpt", null, annotationId);
        });
    }

    /** The same for the events that quote this entry. */
    public void rewordReply(CommentView entry) {
        jdbi.useHandle(db -> db.execute(
                "update webhook_event e set payload = reworded(e, 'reply', ?) where annotation_id = ? and comment_id = ?",
                entry.body(),
                entry.annotationId(),
                entry.id()));
    }

    /** Makes a delivery of the events that have gathered, if their burst is over. The caller has locked the webhook. */
    void closeBurstIfOver(long webhookId) {
        closeBurst(webhookId, BURST_ENDS_AFTER);
    }

    /** Gives a delivery three more days, beginning now. The caller has locked its webhook. */
    void resend(long deliveryId) {
        jdbi.useHandle(db -> db.execute("update webhook_delivery set status = 'PENDING' where id = ?", deliveryId));
        jobs.add(DeliveryJobs.KIND, Long.toString(deliveryId), Duration.ZERO);
    }

    /** Restarts the retries of all pending deliveries, ignoring calls in flight. The caller has locked the webhook. */
    void restart(long webhookId) {
        jobs.restart(DeliveryJobs.KIND, webhookId);
    }

    /** Marks all pending deliveries as failed, so that an owner can resend them. The caller has locked the webhook. */
    void abandon(long webhookId) {
        boolean closedOne;
        do {
            closedOne = closeBurst(webhookId, Duration.ZERO);
        } while (closedOne);
        jdbi.useHandle(db -> db.execute("""
                update webhook_delivery set status = 'FAILED', error = coalesce(error, 'The webhook was switched off.')
                where webhook_id = ? and status = 'PENDING'
                """, webhookId));
    }

    /** Makes a delivery of the events that have gathered, if they are enough or no more came for that long. */
    private boolean closeBurst(long webhookId, Duration quiet) {
        int gathered = jdbi.withHandle(db -> db.createUpdate(CLOSE_BURST)
                .bind("webhook", webhookId)
                .bind("size", SlackMessage.MAX_ITEMS)
                .bind("quiet", quiet.toString())
                .bind("longest", LONGEST_BURST.toString())
                .execute());
        return gathered > 0;
    }
}
