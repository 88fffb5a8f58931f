package io.pinback.digest.smtp;

import io.netty.channel.ChannelHandlerContext;
import io.pinback.digest.background.Deadline;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.impl.NetSocketInternal;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A hold on the socket under one mailer, which the mailer itself does not offer. It can end a hung send, keeps a send
 * from going on past its deadline, and gathers the lines of a mail into few packets.
 */
final class Wire {

    private final Vertx vertx;
    private volatile @Nullable NetClient sockets;
    private volatile @Nullable Deadline writesEnd;

    Wire(Vertx vertx) {
        this.vertx = vertx;
    }

    /** The Vert.x to build the mailer on: the real one, but for handing us the sockets that it opens. */
    Vertx vertx() {
        return tap(Vertx.class, vertx, "createNetClient", created -> {
            NetClient client = (NetClient) created;
            sockets = client;
            return tap(NetClient.class, client, "connect", socket -> ((Future<?>) socket).map(this::guard));
        });
    }

    /** Null while no mail is being sent. */
    void allowWritesUntil(@Nullable Deadline deadline) {
        writesEnd = deadline;
    }

    /** Closes the socket, whatever it is waiting for. */
    void cut() {
        writesEnd = Deadline.in(Duration.ZERO);
        Objects.requireNonNull(sockets).close();
    }

    private boolean mayWrite() {
        Deadline end = writesEnd;
        return end == null || !end.passed();
    }

    private Object guard(Object socket) {
        ChannelHandlerContext vertxEnd = ((NetSocketInternal) socket).channelHandlerContext();
        vertxEnd.pipeline().addBefore(vertxEnd.name(), null, new GatheredWrites(this::mayWrite));
        return socket;
    }

    /** Passes every call on to the target, and the results of one method through a function. */
    private static <T> T tap(Class<T> type, T target, String method, UnaryOperator<Object> onResult) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, called, args) -> {
            try {
                Object result = called.invoke(target, args);
                return called.getName().equals(method) ? onResult.apply(result) : result;
            } catch (InvocationTargetException e) {
                throw Objects.requireNonNullElse(e.getCause(), e);
            }
        }));
    }
}
