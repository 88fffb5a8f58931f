package io.pinback.annotation.notify.webhook;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.pinback.annotation.notify.webhook.DeliveryView.Status;
import io.pinback.annotation.platform.jobs.JobResult;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Jdbi;

/** Records how an attempt ended, and decides what follows: a retry, a pause, or switching the webhook off. */
@ApplicationScoped
@Transactional
class OutcomeWriter {
    private static final Logger LOG = Logger.getLogger(OutcomeWriter.class);
    private static final Duration GIVE_UP_AFTER = Duration.ofDays(3);

    /** Slack asks for no more than a message a second. */
    private static final Duration SLACK_PACE = Duration.ofSeconds(1);

    record Health(long projectId, boolean enabled, boolean succeededLately) {}

    private final Jdbi jdbi;
    private final DeliveryQueue queue;
    private final SwitchOffNotices notices;
    private final Counter delivered;
    private final Counter failed;

    OutcomeWriter(Jdbi jdbi, DeliveryQueue queue, SwitchOffNotices notices, MeterRegistry meters) {
        this.jdbi = jdbi;
        this.queue = queue;
        this.notices = notices;
        delivered = meters.counter("pinback.webhook.attempts", "outcome", "delivered");
        failed = meters.counter("pinback.webhook.attempts", "outcome", "failed");
    }

    /** Records nothing if the webhook is gone or has another URL, or a later attempt has begun. */
    JobResult write(Attempt attempt, Outcome outcome, Duration triedFor) {
        (outcome.isSuccess() ? delivered : failed).increment();
        Health webhook = lock(attempt).orElse(null);
        if (webhook == null) {
            return new JobResult.Unfinished(Duration.ZERO);
        }
        boolean overdue = triedFor.compareTo(GIVE_UP_AFTER) >= 0;
        boolean counts = webhook.enabled() && !attempt.isTest();
        boolean retried = counts && !overdue && outcome.kind() == Outcome.Kind.WORTH_RETRYING;
        Status afterFailure = retried ? Status.PENDING : Status.FAILED;
        if (!noteOnDelivery(attempt, outcome, outcome.isSuccess() ? Status.DELIVERED : afterFailure)) {
            return new JobResult.Unfinished(Duration.ZERO);
        }
        noteOnWebhook(attempt, outcome);
        if (counts && outcome.kind() == Outcome.Kind.RECEIVER_GONE) {
            switchOff(attempt, webhook, outcome.error() + " That says that it takes no more messages.");
        } else if (counts && overdue && !outcome.isSuccess() && !webhook.succeededLately()) {
            switchOff(attempt, webhook, "Nothing could be delivered for three days. " + outcome.error());
        }
        return retried ? new JobResult.Failed(String.valueOf(outcome.error())) : new JobResult.Done();
    }

    private Optional<Health> lock(Attempt attempt) {
        return jdbi.withHandle(db -> db.select("""
                select project_id, enabled, coalesce(last_success_at > now() - ?::interval, false) as succeeded_lately
                from webhook where id = ? and url = ? for no key update
                """, GIVE_UP_AFTER.toString(), attempt.webhookId(), attempt.url())
                .mapTo(Health.class)
                .findOne());
    }

    private boolean noteOnDelivery(Attempt attempt, Outcome outcome, Status status) {
        int changed = jdbi.withHandle(db ->
                db.execute("""
                update webhook_delivery set status = ?, response_status = ?, error = ?, last_attempt_at = now()
                where id = ? and attempts = ?
                """, status, outcome.status(), outcome.error(), attempt.deliveryId(), attempt.number()));
        return changed == 1;
    }

    private void noteOnWebhook(Attempt attempt, Outcome outcome) {
        boolean keepsPace =
                attempt.format() == WebhookFormat.SLACK && outcome.pause().isZero();
        Duration pause = keepsPace ? SLACK_PACE : outcome.pause();
        jdbi.useHandle(
                db -> db.execute("""
                update webhook
                set last_error = ?, last_success_at = case when ? then now() else last_success_at end,
                    paused_until = greatest(paused_until, now() + ?::interval)
                where id = ?
                """, outcome.error(), outcome.isSuccess(), pause.toString(), attempt.webhookId()));
    }

    private void switchOff(Attempt attempt, Health webhook, String reason) {
        jdbi.useHandle(db -> db.execute(
                "update webhook set enabled = false, switched_off_at = now(), switched_off_reason = ? where id = ?",
                reason,
                attempt.webhookId()));
        queue.abandon(attempt.webhookId());
        notices.mailOwnersOf(attempt.webhookId());
        LOG.warnf("Webhook %d of project %d is switched off. %s", attempt.webhookId(), webhook.projectId(), reason);
    }
}
