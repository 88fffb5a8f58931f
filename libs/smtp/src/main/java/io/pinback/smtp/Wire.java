package io.pinback.smtp;

import io.netty.channel.ChannelHandlerContext;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.impl.NetSocketInternal;
import io.vertx.ext.mail.MailConfig;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A hold on the socket under one mailer, which the mailer itself does not offer. It follows the dialogue, can end a hung
 * send, keeps a send from going on past its time, and gathers the lines of a mail into few packets.
 */
final class Wire {

    private record MailClientParts(NetClient sockets, MailConfig config) {}

    private final Vertx vertx;
    private volatile @Nullable MailClientParts parts;
    private volatile BooleanSupplier mayWrite = () -> true;
    private volatile CompletableFuture<Void> sending = new CompletableFuture<>();
    private volatile Dialogue dialogue = new Dialogue();

    Wire(Vertx vertx) {
        this.vertx = vertx;
    }

    /** The Vert.x to build the mailer on: the real one, but for handing us the sockets that it opens. */
    Vertx vertx() {
        return tap(Vertx.class, vertx, "createNetClient", (created, arguments) -> {
            parts = new MailClientParts((NetClient) created, (MailConfig) arguments[0]);
            return tap(NetClient.class, (NetClient) created, "connect", (socket, address) -> watch((Future<?>) socket));
        });
    }

    /** For XOAUTH2 the mail client takes the password as the token. */
    void logInWith(String token) {
        parts().config().setPassword(token);
    }

    /** That of the latest socket, since the mail client replaces one that has gone stale. */
    Dialogue dialogue() {
        return dialogue;
    }

    /** The sending is failed here if the mail client itself would never hear of the failure. */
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
    void cut() {
        mayWrite = () -> false;
        parts().sockets().close();
    }

    private MailClientParts parts() {
        return Objects.requireNonNull(parts, "The mail client no longer opens its sockets through createNetClient");
    }

    private Future<?> watch(Future<?> connecting) {
        Dialogue fresh = new Dialogue();
        dialogue = fresh;
        return connecting.map(socket -> {
            ChannelHandlerContext vertxEnd = ((NetSocketInternal) socket).channelHandlerContext();
            vertxEnd.pipeline()
                    .addBefore(vertxEnd.name(), null, new GatheredWrites(() -> mayWrite.getAsBoolean()))
                    .addBefore(vertxEnd.name(), null, new DialogueTap(fresh, this::closedBeforeGreeting));
            return socket;
        });
    }

    private void closedBeforeGreeting() {
        sending.completeExceptionally(new IOException("the server hung up before its greeting"));
    }

    /** Passes every call on to the target, and the result and arguments of one method through a function. */
    private static <T> T tap(Class<T> type, T target, String method, BiFunction<Object, Object[], Object> onResult) {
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
