package io.pinback.annotation.notify.webhook;

import io.pinback.annotation.platform.jobs.Job;
import io.pinback.annotation.platform.jobs.JobKind;
import io.pinback.annotation.platform.jobs.JobResult;
import io.pinback.annotation.platform.jobs.RetrySchedule;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Sends the pending deliveries. A job's key is its delivery, and its group the webhook. No thread waits for a receiver. */
@Singleton
class DeliveryJobs extends JobKind {
    static final String KIND = "webhook";
    static final RetrySchedule RETRIES = new RetrySchedule(100, Duration.ofSeconds(3), Duration.ofHours(1));

    private static final int CALLS_PER_REPLICA = 1_000;
    private static final int CALLS_PER_RECEIVER = 4;

    record Busy(long id, boolean isSlack) {}

    private static final String LOCK_BUSY_WEBHOOKS = """
            select id, format = 'SLACK' as is_slack from webhook
            where paused_until <= now() and id in (
                select group_id from job where kind = 'webhook' and due_at <= now()
                union select webhook_id from webhook_event where delivery_id is null)
            for no key update skip locked
            """;

    /**
     * A thread's first attempts go one after another, so that a healthy receiver sees them in order. The offset keeps that
     * check to the few jobs that are looked at, where Postgres might otherwise join the whole backlog.
     */
    private static final String NEXT = """
            select due.id from webhook w cross join lateral (
                select job.id, job.due_at from job
                where kind = 'webhook' and group_id = w.id and job.due_at <= now() and not exists (
                    select from webhook_delivery d join webhook_delivery earlier using (webhook_id, annotation_id)
                    where d.id = job.key::bigint
                      and earlier.id < d.id and earlier.status = 'PENDING' and earlier.last_attempt_at is null
                    offset 0)
                order by job.due_at, job.id
                limit greatest(0, case w.format when 'SLACK' then 1 else :calls end
                    - (select count(*) from job where kind = 'webhook' and group_id = w.id and leased and due_at > now()))
            ) due
            where w.id = any (:webhooks) order by due.due_at limit :limit
            """;

    private static final String BEGIN_ATTEMPT = """
            update webhook_delivery d set attempts = attempts + 1
            from webhook w join project p on p.id = w.project_id
            where d.id = ? and w.id = d.webhook_id and status = 'PENDING'
              and exists (select from webhook_event where delivery_id = d.id)
            returning d.id as delivery_id, attempts as number, message_id, d.events, webhook_id,
                format, url, secret, p.name as project_name,
                array(select payload from webhook_event e where e.delivery_id = d.id order by e.id) as payloads
            """;

    private static final String WITHDRAW = """
            update webhook_delivery d set status = 'WITHDRAWN'
            where id = ? and status = 'PENDING' and not exists (select from webhook_event where delivery_id = d.id)
            """;

    private final DeliveryQueue queue;
    private final WebhookClient client;
    private final OutcomeWriter outcomes;
    private final Jdbi jdbi;

    DeliveryJobs(DeliveryQueue queue, WebhookClient client, OutcomeWriter outcomes, Jdbi jdbi) {
        super(KIND, RETRIES);
        this.queue = queue;
        this.client = client;
        this.outcomes = outcomes;
        this.jdbi = jdbi;
    }

    @Override
    protected int capacity() {
        return CALLS_PER_REPLICA;
    }

    /** The webhooks are locked in a statement of their own, so that the next sees every replica's calls to them. */
    @Override
    protected List<Long> next(Handle db, int limit) {
        List<Busy> webhooks = db.select(LOCK_BUSY_WEBHOOKS).mapTo(Busy.class).list();
        if (webhooks.isEmpty()) {
            return List.of();
        }
        webhooks.stream().filter(Busy::isSlack).forEach(webhook -> queue.closeBurstIfOver(webhook.id()));
        return db.createQuery(NEXT)
                .bind("webhooks", webhooks.stream().mapToLong(Busy::id).toArray())
                .bind("calls", CALLS_PER_RECEIVER)
                .bind("limit", limit)
                .mapTo(Long.class)
                .list();
    }

    @Override
    protected JobResult run(Job job) {
        long deliveryId = Long.parseLong(job.key());
        Optional<Attempt> begun = jdbi.withHandle(
                db -> db.select(BEGIN_ATTEMPT, deliveryId).mapTo(Attempt.class).findOne());
        if (begun.isEmpty()) {
            jdbi.useHandle(db -> db.execute(WITHDRAW, deliveryId));
            return new JobResult.Done();
        }
        Attempt attempt = begun.get();
        return new JobResult.Awaiting(client.post(attempt)
                .toCompletionStage()
                .thenApply(
                        result -> () -> outcomes.write(attempt, Outcome.of(result, attempt.format()), job.triedFor())));
    }
}
