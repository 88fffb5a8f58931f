package io.pinback.annotation.platform.mail;

import io.micrometer.core.instrument.MeterRegistry;
import io.pinback.smtp.Message;
import io.pinback.smtp.SendResult;
import io.pinback.smtp.SmtpConnection;
import io.pinback.smtp.SmtpTransport;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Reception;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.ConnectionException;

/** Sends the mails that are due, at least once, over one connection that it holds only while it has work. */
@ApplicationScoped
class LinkMailSender {
    private static final Logger LOG = Logger.getLogger(LinkMailSender.class);
    private static final String COUNTER = "pinback.link.mails";

    /** What a lease allows beyond the send, for writing the mail and recording its outcome. */
    private static final Duration LEASE_MARGIN = Duration.ofSeconds(10);

    /** However many mails wait, a server that would turn any of them away is not asked more often. */
    private static final Duration REST = Duration.ofSeconds(5);

    private enum Outcome {
        SENT,
        POSTPONED,
        /** The recipient was refused. */
        REFUSED,
        /** The writer no longer wanted it sent. */
        WITHDRAWN,
        EXPIRED;

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final LinkMailQueue queue;
    private final MailedTokens tokens;
    private final SentMails sentMails;
    private final LinkMailWriter writer;
    private final SmtpTransport transport;
    private final Event<DeadAddress> deadAddresses;
    private final MeterRegistry meters;
    private final Duration timeout;
    private volatile Instant restUntil = Instant.MIN;
    private volatile boolean stopping;

    LinkMailSender(
            LinkMailQueue queue,
            MailedTokens tokens,
            SentMails sentMails,
            LinkMailWriter writer,
            SmtpTransport transport,
            Event<DeadAddress> deadAddresses,
            MeterRegistry meters,
            @ConfigProperty(name = "quarkus.mailer.timeout") Duration timeout) {
        this.queue = queue;
        this.tokens = tokens;
        this.sentMails = sentMails;
        this.writer = writer;
        this.transport = transport;
        this.deadAddresses = deadAddresses;
        this.meters = meters;
        this.timeout = timeout;
        Stream.of(Outcome.values()).forEach(outcome -> meters.counter(COUNTER, "outcome", outcome.label()));
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void sendDue() {
        try (SmtpConnection connection = transport.connection()) {
            while (!stopping && Instant.now().isAfter(restUntil)) {
                Optional<LinkMail> due = queue.claim(timeout.plus(LEASE_MARGIN));
                if (due.isEmpty()) {
                    return;
                }
                meters.counter(
                                COUNTER,
                                "outcome",
                                attempt(due.get(), connection).label())
                        .increment();
            }
        } catch (ConnectionException databaseDown) {
            // The readiness check reports it, and the mails keep.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    void stop(@Observes(notifyObserver = Reception.IF_EXISTS) ShutdownEvent event) {
        stopping = true;
    }

    private Outcome attempt(LinkMail mail, SmtpConnection connection) throws InterruptedException {
        if (mail.overdue()) {
            LOG.warnf("Mail %d (%s) has waited too long, and is given up", mail.id(), mail.kind());
            queue.remove(mail);
            return Outcome.EXPIRED;
        }
        Optional<String> token =
                Optional.ofNullable(mail.linkHash()).map(hash -> tokens.issue(writer.tokenPrefix(mail), hash));
        Optional<Message> message = token.isPresent() ? writer.write(mail, token.get()) : writer.writeNotice(mail);
        if (message.isEmpty()) {
            token.ifPresent(tokens::revoke);
            queue.remove(mail);
            return Outcome.WITHDRAWN;
        }
        // Before the send, since a bounce can come at once.
        sentMails.add(message.get().id().toString(), mail.recipient());
        if (connection.send(mail.recipient(), message.get(), timeout) instanceof SendResult.Failure failure) {
            if (!(failure instanceof SendResult.Unanswered unanswered && unanswered.serverMayHaveMail())) {
                token.ifPresent(tokens::revoke);
            }
            return failed(mail, failure);
        }
        queue.remove(mail);
        return Outcome.SENT;
    }

    /** Only a refusal of the recipient ends a mail. Any other may be the account's trouble, which passes. */
    private Outcome failed(LinkMail mail, SendResult.Failure failure) {
        LOG.warnf(
                "Mail %d (%s) was not sent: %s",
                mail.id(), mail.kind(), failure.problem().summary());
        if (failure instanceof SendResult.RecipientRefused refusal) {
            QuarkusTransaction.requiringNew().run(() -> giveUp(mail, refusal));
            return Outcome.REFUSED;
        }
        if (failure instanceof SendResult.Throttled || !failure.problem().step().showsTheMail()) {
            restUntil = Instant.now().plus(REST);
        }
        // Without the server's words, which may quote the link.
        queue.postpone(mail, failure.problem().summary());
        return Outcome.POSTPONED;
    }

    private void giveUp(LinkMail mail, SendResult.RecipientRefused refusal) {
        queue.remove(mail);
        if (refusal.addressIsDead()) {
            deadAddresses.fire(
                    new DeadAddress(mail.recipient(), refusal.problem().text()));
        }
    }
}
