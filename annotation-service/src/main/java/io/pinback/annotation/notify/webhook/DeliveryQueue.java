package io.pinback.annotation.notify.webhook;

import io.pinback.annotation.notify.channel.webhook.format.SlackMessage;
import io.pinback.annotation.review.thread.CommentView;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.SqlStatement;
import org.jspecify.annotations.Nullable;

/** The messages that wait, which all replicas share under leases. */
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

    /** Fired inside the transaction that makes a delivery due; the worker hears it after the commit. */
    record Due() {}

    record Busy(long id, WebhookFormat format) {}

    private static final Duration LEASE = WebhookClient.TIMEOUT.plusSeconds(10);
    private static final int CALLS_PER_RECEIVER = 4;
    private static final Duration BURST_ENDS_AFTER = Duration.ofSeconds(2);
    private static final Duration LONGEST_BURST = Duration.ofSeconds(10);

    private static final String LOCK_BUSY_WEBHOOKS = """
            select id, format from webhook
            where paused_until <= now() and id in (
                select webhook_id from webhook_delivery where status = 'PENDING' and due_at <= now()
                union select webhook_id from webhook_event where delivery_id is null)
            for no key update skip locked
            """;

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

    /** A thread's first attempts go one after another, so that a healthy receiver sees them in order. */
    private static final String LEASE_DUE = """
            with chosen as (
                select due.id, w.format, w.url, w.secret, p.name as project_name
                from webhook w join project p on p.id = w.project_id cross join lateral (
                    select id, due_at from webhook_delivery d
                    where webhook_id = w.id and status = 'PENDING' and due_at <= now() and not exists (
                        select from webhook_delivery earlier
                        where earlier.webhook_id = d.webhook_id and earlier.annotation_id = d.annotation_id
                          and earlier.id < d.id and earlier.status = 'PENDING' and earlier.last_attempt_at is null)
                    order by due_at, id
                    limit greatest(0, case w.format when 'SLACK' then 1 else :calls end
                        - (select count(*) from webhook_delivery where webhook_id = w.id and leased_until > now()))
                ) due
                where w.id = any (:webhooks) order by due.due_at limit :room)
            update webhook_delivery d
            set attempts = attempts + 1, tried_since = coalesce(tried_since, now()),
                due_at = now() + cast(:lease as interval), leased_until = now() + cast(:lease as interval)
            from chosen where d.id = chosen.id
            returning d.id as delivery_id, attempts as number, message_id, events, webhook_id,
                cast(extract(epoch from now() - tried_since) as bigint) as tried_for_seconds,
                format, url, secret, project_name,
                array(select payload from webhook_event e where e.delivery_id = d.id order by e.id) as payloads
            """;

    private final Jdbi jdbi;
    private final Event<Due> due;

    DeliveryQueue(Jdbi jdbi, Event<Due> due) {
        this.jdbi = jdbi;
        this.due = due;
    }

    /** Queues the event as a message of its own, and returns the delivery's id. */
    public long add(Entry entry) {
        due.fire(new Due());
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

    /** Has every event of the thread, sent or not, quote the annotation as it now reads. A marker's code quotes it too, and goes. */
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

    /**
     * Leases up to so many due deliveries. The webhooks are locked in a statement of their own, so that the next one
     * sees every other replica's leases when it counts a receiver's calls.
     */
    @Transactional
    List<Attempt> lease(int room) {
        List<Busy> webhooks = jdbi.withHandle(
                db -> db.select(LOCK_BUSY_WEBHOOKS).mapTo(Busy.class).list());
        if (webhooks.isEmpty()) {
            return List.of();
        }
        webhooks.stream()
                .filter(webhook -> webhook.format() == WebhookFormat.SLACK)
                .forEach(webhook -> closeBurst(webhook.id(), BURST_ENDS_AFTER));
        return jdbi.withHandle(db -> db.createQuery(LEASE_DUE)
                .bind("webhooks", webhooks.stream().mapToLong(Busy::id).toArray())
                .bind("calls", CALLS_PER_RECEIVER)
                .bind("room", room)
                .bind("lease", LEASE.toString())
                .mapTo(Attempt.class)
                .list());
    }

    /** Gives a delivery three more days, beginning now. The caller has locked its webhook. */
    void resend(long deliveryId) {
        due.fire(new Due());
        jdbi.useHandle(db -> db.execute("""
                update webhook_delivery set status = 'PENDING', tried_since = null, due_at = greatest(now(), leased_until)
                where id = ?
                """, deliveryId));
    }

    /** Starts all that waits afresh, and disregards the calls in flight. The caller has locked the webhook. */
    void restart(long webhookId) {
        due.fire(new Due());
        jdbi.useHandle(db -> db.execute("""
                update webhook_delivery set tried_since = null, leased_until = null, due_at = now()
                where webhook_id = ? and status = 'PENDING'
                """, webhookId));
    }

    /** Ends all that waits as failed, from where an owner can resend it. The caller has locked the webhook. */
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
