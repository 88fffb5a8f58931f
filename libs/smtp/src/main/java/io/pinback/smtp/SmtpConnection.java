package io.pinback.smtp;

import io.quarkus.mailer.Mail;
import io.quarkus.mailer.runtime.Mailers;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.json.JsonObject;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** One connection, for one thread. It stays open between mails, and is replaced after any failure. */
public final class SmtpConnection implements AutoCloseable {

    /** After a long pause of this process, the server's acceptance may be lying in the socket unread. */
    private static final Duration GRACE_AFTER_TIMEOUT = Duration.ofMillis(100);

    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern(
                    "EEE, d MMM yyyy HH:mm:ss Z", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);

    private record Client(
            Mailers mailers,
            MailerSocketHook hook,
            Context eventLoop,
            @Nullable String token) {}

    private final Vertx vertx;
    private final Sender sender;
    private final @Nullable LoginTokens tokens;
    private final Function<MailerSocketHook, Mailers> newMailer;
    private @Nullable Client client;

    SmtpConnection(
            Vertx vertx, Sender sender, @Nullable LoginTokens tokens, Function<MailerSocketHook, Mailers> newMailer) {
        this.vertx = vertx;
        this.sender = sender;
        this.tokens = tokens;
        this.newMailer = newMailer;
    }

    /** Nothing of the mail is written after the timeout, or after this returns. */
    public SendResult send(String recipient, Message message, Duration timeout) throws InterruptedException {
        Optional<String> address = Addresses.forSmtp(recipient);
        if (address.isEmpty()) {
            return new SendResult.RecipientRefused(Problem.of(Step.RECIPIENT, "not a valid email address"), false);
        }
        long began = System.nanoTime();
        Client open;
        try {
            open = open(tokens == null ? null : tokens.current(timeout));
        } catch (LoginTokens.Unavailable e) {
            return new SendResult.LoginRefused(Problem.of(Step.LOGIN, String.valueOf(e.getMessage())));
        } catch (RuntimeException e) {
            return new SendResult.LoginRefused(Problem.of(Step.GREETING, e.toString()));
        }
        Duration left = timeout.minusNanos(System.nanoTime() - began);
        try {
            CompletableFuture<Void> sending = new CompletableFuture<>();
            open.hook().beginMail(sending, left);
            start(open, mail(address.get(), message), sending);
            awaitAcceptance(sending, left);
            open.hook().endMail();
            return new SendResult.Accepted();
        } catch (TimeoutException e) {
            return giveUp(open, message, new TimeoutException("no answer within " + timeout));
        } catch (ExecutionException e) {
            return giveUp(open, message, Objects.requireNonNullElse(e.getCause(), e));
        } catch (InterruptedException e) {
            close();
            throw e;
        }
    }

    /** Hangs up, which frees a place at a server that counts connections. The next send connects again. */
    @Override
    public void close() {
        if (client != null) {
            Client old = client;
            client = null;
            old.hook().hangUp();
            old.mailers().stop();
        }
    }

    /** A session does not outlive its token, since the server may end it in the middle of a mail. */
    private Client open(@Nullable String token) {
        if (client != null && !Objects.equals(client.token(), token)) {
            close();
        }
        if (client == null) {
            MailerSocketHook hook = new MailerSocketHook(vertx);
            client = new Client(newMailer.apply(hook), hook, vertx.getOrCreateContext(), token);
            if (token != null) {
                hook.logInWith(token);
            }
        }
        return client;
    }

    private Mail mail(String recipient, Message message) {
        Mail mail = new Mail()
                .setFrom(sender.address())
                .addTo(recipient)
                .setText(message.text())
                .setHtml(message.html());
        message.headers().forEach(mail::addHeader);
        return mail.addHeader("From", HeaderText.from(sender))
                .addHeader("To", recipient)
                .addHeader("Subject", HeaderText.subject(message.subject()))
                .addHeader("Date", DATE.format(message.date()))
                .addHeader("Message-ID", "<" + message.id() + "@" + sender.domain() + ">")
                .addHeader("X-SMTPAPI", sendGridArguments());
    }

    private String sendGridArguments() {
        return JsonObject.of("unique_args", JsonObject.of(Sender.SENDGRID_ARGUMENT, sender.address()))
                .encode();
    }

    /** On the socket's event loop, so that the server's greeting cannot overtake the handler that waits for it. */
    private static void start(Client client, Mail mail, CompletableFuture<Void> sending) {
        Uni.createFrom()
                .<Void>deferred(() -> client.mailers()
                        .reactiveMailerFromName(Mailers.DEFAULT_MAILER_NAME)
                        .send(mail))
                .runSubscriptionOn(task -> client.eventLoop().runOnContext(nothing -> task.run()))
                .subscribe()
                .with(sending::complete, sending::completeExceptionally);
    }

    private static void awaitAcceptance(CompletableFuture<Void> sending, Duration timeout)
            throws InterruptedException, ExecutionException, TimeoutException {
        try {
            sending.get(timeout.toNanos(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            sending.get(GRACE_AFTER_TIMEOUT.toNanos(), TimeUnit.NANOSECONDS);
        }
    }

    /** Hangs up first, so that the dialogue cannot go on after it has been judged. */
    private SendResult giveUp(Client failed, Message message, Throwable cause) {
        Dialogue dialogue = failed.hook().dialogue();
        close();
        SendResult result = dialogue.verdict(message).orElseGet(() -> brokenOff(dialogue, cause));
        if (result instanceof SendResult.LoginRefused && tokens != null && failed.token() != null) {
            tokens.discard(failed.token());
        }
        return result;
    }

    /** The dialogue is recorded above TLS, so only the exception's type shows a failed handshake. */
    private static SendResult brokenOff(Dialogue dialogue, Throwable cause) {
        Step step = dialogue.step();
        if (cause instanceof SSLException && (step == Step.GREETING || step == Step.START_TLS)) {
            Throwable reason = Objects.requireNonNullElse(cause.getCause(), cause);
            return new SendResult.LoginRefused(Problem.of(step, "TLS failed: " + reason));
        }
        String text = Objects.requireNonNullElse(cause.getMessage(), cause.toString());
        return new SendResult.Unanswered(Problem.of(step, text), dialogue.messageEnded());
    }
}
