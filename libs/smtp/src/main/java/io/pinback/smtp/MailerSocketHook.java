package io.pinback.smtp;

import io.netty.channel.ChannelHandlerContext;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.impl.NetSocketInternal;
import io.vertx.ext.mail.LoginOption;
import io.vertx.ext.mail.MailConfig;
import io.vertx.ext.mail.StartTLSOptions;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Access to the socket under one mailer, which the mailer itself does not offer. It records the dialogue, can end a hung
 * send, stops writing at a send's timeout, and gathers the lines of a mail into few packets.
 */
final class MailerSocketHook {

    private record MailClientParts(NetClient sockets, MailConfig config) {}

    private final Vertx vertx;
    private volatile @Nullable MailClientParts parts;
    private volatile BooleanSupplier mayWrite = () -> true;
    private volatile CompletableFuture<Void> sending = new CompletableFuture<>();
    private volatile Dialogue dialogue = new Dialogue(Set.of());

    MailerSocketHook(Vertx vertx) {
        this.vertx = vertx;
    }

    /** The Vert.x to build the mailer on: the real one, but for handing us the sockets that it opens. */
    Vertx vertx() {
        return intercept(Vertx.class, vertx, "createNetClient", (created, arguments) -> {
            parts = new MailClientParts((NetClient) created, (MailConfig) arguments[0]);
            return intercept(
                    NetClient.class, (NetClient) created, "connect", (socket, address) -> watch((Future<?>) socket));
        });
    }

    /** For XOAUTH2 the mail client takes the password as the token. */
    void logInWith(String token) {
        parts().config().setPassword(token);
    }

    /** The dialogue on the latest socket, since the mail client replaces one that has gone stale. */
    Dialogue dialogue() {
        return dialogue;
    }

    /** Fails {@code sending} if the server hangs up before its greeting, which the mail client would not notice. */
    void beginMail(CompletableFuture<Void> sending, Duration timeout) {
        this.sending = sending;
        long end = System.nanoTime() + timeout.toNanos();
        mayWrite = () -> end - System.nanoTime() > 0;
        dialogue.beginMail();
    }

    /** An idle connection may say QUIT at any time. */
    void endMail() {
        mayWrite = () -> true;
    }

    /** Closes the socket, whatever it is waiting for. What the dialogue has not seen by now is never written. */
    void hangUp() {
        mayWrite = () -> false;
        parts().sockets().close();
    }

    private MailClientParts parts() {
        return Objects.requireNonNull(parts, "The mail client no longer opens its sockets through createNetClient");
    }

    private Future<?> watch(Future<?> connecting) {
        Dialogue fresh = new Dialogue(requiredSteps(parts().config()));
        dialogue = fresh;
        return connecting.map(socket -> {
            ChannelHandlerContext vertxEnd = ((NetSocketInternal) socket).channelHandlerContext();
            vertxEnd.pipeline()
                    .addBefore(vertxEnd.name(), null, new GatheredWrites(() -> mayWrite.getAsBoolean()))
                    .addBefore(vertxEnd.name(), null, new DialogueRecorder(fresh, this::closedBeforeGreeting));
            return socket;
        });
    }

    private static Set<Step> requiredSteps(MailConfig config) {
        Set<Step> steps = EnumSet.noneOf(Step.class);
        if (config.getStarttls() == StartTLSOptions.REQUIRED && !config.isSsl()) {
            steps.add(Step.START_TLS);
        }
        if (config.getLogin() == LoginOption.REQUIRED) {
            steps.add(Step.LOGIN);
        }
        return steps;
    }

    private void closedBeforeGreeting() {
        sending.completeExceptionally(new IOException("the server hung up before its greeting"));
    }

    /** Passes every call on to the target, and the result and arguments of one method through a function. */
    private static <T> T intercept(
            Class<T> type, T target, String method, BiFunction<Object, Object[], Object> onResult) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, called, args) -> {
            try {
                Object result = called.invoke(target, args);
                return called.getName().equals(method) ? onResult.apply(result, args) : result;
            } catch (InvocationTargetException e) {
                throw Objects.requireNonNullElse(e.getCause(), e);
            }
        }));
    }
}
