package io.pinback.annotation.platform.mail;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.pinback.annotation.platform.jobs.Job;
import io.pinback.annotation.platform.jobs.JobKind;
import io.pinback.annotation.platform.jobs.JobResult;
import io.pinback.annotation.platform.jobs.RetrySchedule;
import io.pinback.annotation.platform.json.Json;
import io.pinback.smtp.Message;
import io.pinback.smtp.SendResult;
import io.pinback.smtp.SmtpConnection;
import io.pinback.smtp.SmtpTransport;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Sends the mails that are due, at least once, over one connection that it holds only while it has work. */
@Singleton
class LinkMailSender extends JobKind {
    static final String KIND = "link_mail";

    private static final Logger LOG = Logger.getLogger(LinkMailSender.class);

    /** However many mails wait, a server that would turn any of them away is not asked more often. */
    private static final Duration REST = Duration.ofSeconds(5);

    private enum Outcome {
        SENT,
        POSTPONED,
        /** The recipient was refused. */
        REFUSED,
        /** The writer no longer wanted it sent. */
        WITHDRAWN,
        EXPIRED
    }

    private final MailedTokens tokens;
    private final SentMails sentMails;
    private final LinkMailWriter writer;
    private final SmtpConnection connection;
    private final Event<DeadAddress> deadAddresses;
    private final MeterRegistry meters;
    private final Duration timeout;
    private Instant restUntil = Instant.MIN;

    LinkMailSender(
            MailedTokens tokens,
            SentMails sentMails,
            LinkMailWriter writer,
            SmtpTransport transport,
            Event<DeadAddress> deadAddresses,
            MeterRegistry meters,
            @ConfigProperty(name = "quarkus.mailer.timeout") Duration timeout) {
        super(KIND, new RetrySchedule(10, Duration.ofSeconds(2), Duration.ofMinutes(30)));
        this.tokens = tokens;
        this.sentMails = sentMails;
        this.writer = writer;
        this.connection = transport.connection();
        this.deadAddresses = deadAddresses;
        this.meters = meters;
        this.timeout = timeout;
        Stream.of(Outcome.values()).forEach(this::counter);
    }

    @Override
    protected int capacity() {
        return Instant.now().isAfter(restUntil) ? 1 : 0;
    }

    @Override
    protected void afterRound(boolean foundNone) {
        if (foundNone) {
            connection.close();
        }
    }

    @Override
    @ActivateRequestContext
    protected JobResult run(Job job) throws InterruptedException {
        LinkMail mail = Json.read(job.data(), LinkMail.class);
        if (job.ageSeconds() >= mail.keepTryingSeconds()) {
            LOG.warnf("Mail %d (%s) has waited too long, and is given up", job.id(), mail.kind());
            return done(Outcome.EXPIRED);
        }
        Optional<String> token =
                Optional.ofNullable(mail.linkHash()).map(hash -> tokens.issue(writer.tokenPrefix(mail), hash));
        Optional<Message> message = token.isPresent() ? writer.write(mail, token.get()) : writer.writeNotice(mail);
        if (message.isEmpty()) {
            token.ifPresent(tokens::revoke);
            return done(Outcome.WITHDRAWN);
        }
        // Before the send, since a bounce can come at once.
        sentMails.add(message.get().id().toString(), mail.recipient());
        if (connection.send(mail.recipient(), message.get(), timeout) instanceof SendResult.Failure failure) {
            if (!(failure instanceof SendResult.Unanswered unanswered && unanswered.serverMayHaveMail())) {
                token.ifPresent(tokens::revoke);
            }
            return failed(job, mail, failure);
        }
        return done(Outcome.SENT);
    }

    /** Only a refusal of the recipient ends a mail. Any other may be the account's trouble, which passes. */
    private JobResult failed(Job job, LinkMail mail, SendResult.Failure failure) {
        // Without the server's words, which may quote the link.
        String problem = failure.problem().summary();
        LOG.warnf("Mail %d (%s) was not sent: %s", job.id(), mail.kind(), problem);
        if (failure instanceof SendResult.RecipientRefused refusal) {
            if (refusal.addressIsDead()) {
                var dead = new DeadAddress(mail.recipient(), refusal.problem().text());
                QuarkusTransaction.requiringNew().run(() -> deadAddresses.fire(dead));
            }
            return done(Outcome.REFUSED);
        }
        if (failure instanceof SendResult.Throttled || !failure.problem().step().showsTheMail()) {
            restUntil = Instant.now().plus(REST);
        }
        counter(Outcome.POSTPONED).increment();
        return new JobResult.Failed(problem);
    }

    private JobResult done(Outcome outcome) {
        counter(outcome).increment();
        return new JobResult.Done();
    }

    private Counter counter(Outcome outcome) {
        return meters.counter("pinback.link.mails", "outcome", outcome.name().toLowerCase(Locale.ROOT));
    }
}
