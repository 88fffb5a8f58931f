package io.pinback.annotation.platform.net;

import io.netty.util.NetUtil;
import io.pinback.annotation.platform.net.CallResult.Failure;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.ProxyOptions;
import io.vertx.core.net.SocketAddress;
import io.vertx.core.tracing.TracingPolicy;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/**
 * Calls URLs that users gave. It connects only to addresses that the guard has just allowed, while TLS verifies the
 * URL's host, and obeys the JVM's proxy settings. It follows no redirect, holds no thread, and reports no URL to a log, a span or a metric.
 */
public final class GuardedClient {
    /**
     * One request.
     *
     * @param timeout for everything from the look-up to the answer's last byte
     */
    public record Call(
            HttpMethod method,
            WebAddress url,
            Map<String, String> headers,
            Buffer body,
            Duration timeout,
            int maxAnswerBytes) {}

    /** Short enough to leave time for a host's next address. */
    private static final int CONNECT_TIMEOUT_MILLIS = 5_000;

    /** Callers limit their own calls. A small pool would queue one URL's calls behind another's on the same host. */
    private static final int CONNECTIONS_PER_HOST = 1_000;

    private final Vertx vertx;
    private final AddressGuard guard;
    private final HttpClient http;

    GuardedClient(Vertx vertx, AddressGuard guard, HttpClientOptions trust) {
        this.vertx = vertx;
        this.guard = guard;
        http = vertx.createHttpClient(
                trust.setKeepAlive(false)
                        .setVerifyHost(true)
                        .setConnectTimeout(CONNECT_TIMEOUT_MILLIS)
                        .setTracingPolicy(TracingPolicy.IGNORE),
                new PoolOptions().setHttp1MaxSize(CONNECTIONS_PER_HOST));
    }

    /** The future never fails, and completes within the call's timeout. */
    public Future<CallResult> send(Call call) {
        Context context = vertx.getOrCreateContext();
        var exchange = new Exchange(call);
        context.runOnContext(unused -> exchange.start(context));
        return exchange.result.future();
    }

    /** One call's progress. All of it runs on one context, and whichever step ends it first gives the result. */
    private final class Exchange {
        private final Call call;
        private final Optional<InetSocketAddress> proxy;
        private final Promise<CallResult> result = Promise.promise();
        private final Buffer body = Buffer.buffer();
        private @Nullable HttpClientResponse response;

        Exchange(Call call) {
            this.call = call;
            proxy = call.url().proxy();
        }

        void start(Context context) {
            long timer = vertx.setTimer(call.timeout().toMillis(), id -> cutShort(Failure.TIMEOUT));
            result.future().onComplete(ended -> vertx.cancelTimer(timer));
            Future.fromCompletionStage(
                            proxy.isPresent() ? guard.checkForProxy(call.url()) : guard.check(call.url()), context)
                    .onSuccess(this::follow);
        }

        private void follow(AddressGuard.Verdict verdict) {
            if (verdict instanceof AddressGuard.Allowed allowed) {
                connect(allowed.addresses().stream()
                        .map(NetUtil::toAddressString)
                        .toList());
            } else if (verdict instanceof AddressGuard.AllowedByName) {
                connect(List.of(call.url().host()));
            } else if (verdict instanceof AddressGuard.Refused) {
                cutShort(Failure.NOT_PUBLIC);
            } else {
                cutShort(proxy.isPresent() ? Failure.UNCHECKED : Failure.UNRESOLVED);
            }
        }

        private void connect(List<String> addresses) {
            if (addresses.isEmpty() || result.future().isComplete()) {
                cutShort(Failure.NO_CONNECTION);
                return;
            }
            http.request(requestTo(addresses.get(0))).onSuccess(this::write).onFailure(cause -> {
                if (cause instanceof SSLException) {
                    cutShort(Failure.TLS);
                } else {
                    connect(addresses.subList(1, addresses.size()));
                }
            });
        }

        private RequestOptions requestTo(String address) {
            WebAddress url = call.url();
            var request = new RequestOptions()
                    .setServer(SocketAddress.inetSocketAddress(url.port(), address))
                    .setSsl(url.secure())
                    .setHost(url.host())
                    .setPort(url.port())
                    .setMethod(call.method())
                    .setURI(url.target())
                    .setFollowRedirects(false)
                    .putHeader("Host", url.hostHeader());
            proxy.ifPresent(through -> request.setProxyOptions(
                    new ProxyOptions().setHost(through.getHostString()).setPort(through.getPort())));
            if (proxy.isPresent() && !url.secure()) {
                // Plain http has no tunnel. The proxy goes where this URL says, in which Vert.x would put the name.
                request.setURI("http://" + NetUtil.toSocketAddressString(address, url.port()) + url.target());
            }
            call.headers().forEach(request::putHeader);
            return request;
        }

        private void write(HttpClientRequest request) {
            // Vert.x logs what has no handler.
            request.connection().exceptionHandler(cause -> cutShort(Failure.BROKEN));
            request.exceptionHandler(cause -> cutShort(Failure.BROKEN));
            result.future().onComplete(ended -> request.connection().close());
            if (!result.future().isComplete()) {
                request.send(call.body()).onSuccess(this::read).onFailure(cause -> cutShort(Failure.BROKEN));
            }
        }

        private void read(HttpClientResponse started) {
            response = started;
            started.exceptionHandler(cause -> cutShort(Failure.BROKEN));
            started.endHandler(unused -> answer(started, true));
            started.handler(chunk -> {
                int room = call.maxAnswerBytes() - body.length();
                body.appendBuffer(chunk, 0, Math.min(room, chunk.length()));
                if (chunk.length() > room) {
                    answer(started, false);
                }
            });
        }

        /**
         * Ends the call early. If the status has already arrived, that is the result even though the body is
         * incomplete.
         */
        private void cutShort(Failure failure) {
            if (response == null) {
                result.tryComplete(failure);
            } else {
                answer(response, false);
            }
        }

        private void answer(HttpClientResponse from, boolean whole) {
            result.tryComplete(new CallResult.Answer(from.statusCode(), from.headers(), body.copy(), whole));
        }
    }
}
