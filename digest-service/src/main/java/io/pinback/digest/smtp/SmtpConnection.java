package io.pinback.digest.smtp;

import io.pinback.digest.background.Deadline;
import io.pinback.digest.mail.Message;
import io.quarkus.mailer.Mail;
import io.quarkus.mailer.runtime.Mailers;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One connection, for one thread. It stays open between mails, and is replaced after any failure. */
public final class SmtpConnection {

    /** After a long pause of this process, the server's acceptance may be lying in the socket unread. */
    private static final Duration LAST_LOOK = Duration.ofMillis(100);

    private record Client(Mailers mailers, Wire wire, Context eventLoop) {}

    private final Vertx vertx;
    private final Function<Wire, Mailers> newMailer;
    private @Nullable Client client;

    SmtpConnection(Vertx vertx, Function<Wire, Mailers> newMailer) {
        this.vertx = vertx;
        this.newMailer = newMailer;
    }

    /** Nothing of the mail is written after the timeout, or after this returns. */
    public SendResult send(String recipient, Message message, Duration timeout) throws InterruptedException {
        Optional<String> address = Addresses.forSmtp(recipient);
        if (address.isEmpty()) {
            return new SendResult(SendResult.Kind.REFUSED, "not a valid email address");
        }
        Mail mail = new Mail().addTo(address.get()).setText(message.text()).setHtml(message.html());
        message.headers().forEach(mail::addHeader);
        SendResult result = attempt(mail, timeout);
        if (result.kind() != SendResult.Kind.SENT) {
            close();
        }
        return result;
    }

    private SendResult attempt(Mail mail, Duration timeout) throws InterruptedException {
        Deadline deadline = Deadline.in(timeout);
        try {
            Client open = open();
            open.wire().allowWritesUntil(deadline);
            awaitAcceptance(start(open, mail), deadline);
            open.wire().allowWritesUntil(null);
            return SendResult.SENT;
        } catch (TimeoutException e) {
            return new SendResult(SendResult.Kind.UNANSWERED, "no answer within " + timeout);
        } catch (ExecutionException e) {
            return SendResult.of(Objects.requireNonNullElse(e.getCause(), e));
        } catch (RuntimeException e) {
            return new SendResult(SendResult.Kind.OUTAGE, e.toString());
        }
    }

    private Client open() {
        if (client == null) {
            Wire wire = new Wire(vertx);
            client = new Client(newMailer.apply(wire), wire, vertx.getOrCreateContext());
        }
        return client;
    }

    /** On the socket's event loop, so that the server's greeting cannot overtake the handler that waits for it. */
    private static CompletableFuture<Void> start(Client client, Mail mail) {
        return Uni.createFrom()
                .<Void>deferred(() -> client.mailers()
                        .reactiveMailerFromName(Mailers.DEFAULT_MAILER_NAME)
                        .send(mail))
                .runSubscriptionOn(task -> client.eventLoop().runOnContext(nothing -> task.run()))
                .subscribeAsCompletionStage();
    }

    private static void awaitAcceptance(CompletableFuture<Void> sending, Deadline deadline)
            throws InterruptedException, ExecutionException, TimeoutException {
        try {
            sending.get(deadline.remaining().toNanos(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            sending.get(LAST_LOOK.toNanos(), TimeUnit.NANOSECONDS);
        }
    }

    private void close() {
        if (client != null) {
            Client old = client;
            client = null;
            old.wire().cut();
            old.mailers().stop();
        }
    }
}
