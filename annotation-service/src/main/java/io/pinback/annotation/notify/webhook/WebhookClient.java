package io.pinback.annotation.notify.webhook;

import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.net.AddressGuard;
import io.pinback.annotation.platform.net.CallResult;
import io.pinback.annotation.platform.net.GuardedClient;
import io.pinback.annotation.platform.net.OutboundCalls;
import io.pinback.annotation.platform.net.WebAddress;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** All that webhooks do on the network: checking a new URL, and posting a signed message. */
@ApplicationScoped
class WebhookClient {
    private static final Duration TIMEOUT = Duration.ofSeconds(15);
    private static final int MAX_ANSWER_BYTES = 16 * 1024;
    private static final int LOOK_UP_SECONDS = 2;

    private final OutboundCalls calls;

    WebhookClient(OutboundCalls calls) {
        this.calls = calls;
    }

    /** The URL to store. A name that does not resolve now passes, since every attempt checks it again. */
    @Transactional(Transactional.TxType.NEVER)
    String checked(@Nullable String typed) {
        String url = Input.required("url", typed).strip();
        AddressGuard.Verdict verdict = calls.check(WebAddress.parse("url", url))
                .toCompletableFuture()
                .completeOnTimeout(new AddressGuard.Unresolved(), LOOK_UP_SECONDS, TimeUnit.SECONDS)
                .join();
        if (verdict instanceof AddressGuard.Refused) {
            throw Refusal.invalid("url must not lead to a loopback, private, link-local or reserved address."
                    + " Whoever runs Pinback can allow its host in PINBACK_WEBHOOK_ALLOWED_HOSTS.");
        }
        return url;
    }

    Future<CallResult> post(Attempt attempt) {
        String body = attempt.body();
        var headers = new HashMap<>(Signatures.headers(attempt.secret(), attempt.messageId(), Instant.now(), body));
        headers.put("Content-Type", "application/json");
        headers.put("User-Agent", "Pinback-Webhooks");
        WebAddress url = WebAddress.parse("url", attempt.url());
        return calls.send(
                new GuardedClient.Call(HttpMethod.POST, url, headers, Buffer.buffer(body), TIMEOUT, MAX_ANSWER_BYTES));
    }
}
