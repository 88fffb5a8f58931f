package io.pinback.annotation.notify.webhook;

import io.pinback.annotation.identity.account.Person;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.notify.channel.webhook.format.PayloadFormat;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.db.Pagination;
import io.pinback.annotation.platform.db.Paging;
import io.pinback.annotation.platform.db.Pruner;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.throttle.Throttle;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.review.thread.ActorView;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.List;
import org.jdbi.v3.core.Jdbi;

/** A webhook's log, and the sends that an owner asks for. Those are queued like any other, and made after the commit. */
@ApplicationScoped
public class Deliveries {
    public record DeliveryList(List<DeliveryView> deliveries, Pagination pagination) {}

    public record OneDelivery(DeliveryView delivery) {}

    private static final Throttle.Limit TESTS = new Throttle.Limit(
            "webhook test", 10, Duration.ofMinutes(1), "You can send 10 tests a minute. Wait, then try again.");
    private static final Throttle.Limit RESENDS = new Throttle.Limit(
            "webhook resend", 120, Duration.ofMinutes(1), "You can resend 120 deliveries a minute. Wait, then go on.");

    /** A delivery shows as withdrawn as soon as its text is deleted, though its row says so only when it falls due. */
    private static final String VIEWS = """
            select id, message_id, events, event_count, attempts, response_status, error, can_resend, created_at,
                   last_attempt_at,
                   case when status = 'PENDING' and not can_resend then 'WITHDRAWN' else status end as status,
                   case when status = 'PENDING' and can_resend then
                       greatest((select due_at from job where kind = 'webhook' and key = d.id::text and not leased),
                                (select paused_until from webhook where id = d.webhook_id))
                   end as next_attempt_at
            from webhook_delivery d,
                 lateral (select exists (select from webhook_event where delivery_id = d.id) as can_resend) content
            where webhook_id = ?
            """;

    private final Access access;
    private final Webhooks webhooks;
    private final DeliveryQueue queue;
    private final Throttle throttle;
    private final Links links;
    private final Pruner pruner;
    private final Jdbi jdbi;

    Deliveries(
            Access access,
            Webhooks webhooks,
            DeliveryQueue queue,
            Throttle throttle,
            Links links,
            Pruner pruner,
            Jdbi jdbi) {
        this.access = access;
        this.webhooks = webhooks;
        this.queue = queue;
        this.throttle = throttle;
        this.links = links;
        this.pruner = pruner;
        this.jdbi = jdbi;
    }

    /** Newest first. */
    public DeliveryList list(Caller caller, long projectId, long webhookId, Paging paging) {
        webhooks.get(caller, projectId, webhookId);
        return jdbi.withHandle(db -> new DeliveryList(
                db.select(VIEWS + "order by id desc limit ? offset ?", webhookId, paging.limit(), paging.offset())
                        .mapTo(DeliveryView.class)
                        .list(),
                paging.among(db.select("select count(*) from webhook_delivery where webhook_id = ?", webhookId)
                        .mapTo(Long.class)
                        .one())));
    }

    /** A test is tried once, even if the webhook is off, and never switches it off. */
    @Transactional
    public OneDelivery sendTest(Caller caller, long projectId, long webhookId) {
        WebhookView webhook = webhooks.lock(caller, projectId, webhookId);
        access.requireNotArchived(projectId);
        throttle.countUse(TESTS, caller.actorId());
        var actor = new ActorView(
                caller.actorId(), Person.<Person>findById(caller.self()).name());
        String payload = webhook.format().payloads().testPayload(actor, links.project(projectId));
        return find(
                webhookId,
                queue.add(
                        new DeliveryQueue.Entry(webhookId, PayloadFormat.TEST_TYPE, null, null, actor.id(), payload)));
    }

    /** The message keeps its id. If the webhook is off, it is tried once. */
    @Transactional
    public OneDelivery resend(Caller caller, long projectId, long webhookId, long id) {
        webhooks.lock(caller, projectId, webhookId);
        access.requireNotArchived(projectId);
        if (!find(webhookId, id).delivery().canResend()) {
            throw Refusal.conflict("This delivery cannot be resent, because what it quoted has been deleted.");
        }
        throttle.countUse(RESENDS, caller.actorId());
        queue.resend(id);
        return find(webhookId, id);
    }

    @Scheduled(every = "1h", delayed = "4m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void prune() {
        pruner.deleteFrom("webhook_delivery", "status <> 'PENDING' and created_at < now() - interval '14 days'");
    }

    private OneDelivery find(long webhookId, long id) {
        return jdbi.withHandle(db -> db.select(VIEWS + "and id = ?", webhookId, id)
                        .mapTo(DeliveryView.class)
                        .findOne())
                .map(OneDelivery::new)
                .orElseThrow(() -> Refusal.notFound("delivery", id));
    }
}
