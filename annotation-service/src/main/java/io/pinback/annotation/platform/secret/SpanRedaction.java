package io.pinback.annotation.platform.secret;

import io.opentelemetry.api.common.AttributeKey;
import io.opentelemetry.context.Context;
import io.opentelemetry.sdk.trace.ReadWriteSpan;
import io.opentelemetry.sdk.trace.ReadableSpan;
import io.opentelemetry.sdk.trace.SpanProcessor;
import jakarta.inject.Singleton;
import java.util.List;

/** Many links are secrets in themselves, so a span names a request by its route and never by its address. */
@Singleton
class SpanRedaction implements SpanProcessor {
    private static final List<AttributeKey<String>> ADDRESS =
            List.of(AttributeKey.stringKey("url.path"), AttributeKey.stringKey("url.query"));

    @Override
    public void onStart(Context parent, ReadWriteSpan span) {
        ADDRESS.stream()
                .filter(part -> span.getAttribute(part) != null)
                .forEach(part -> span.setAttribute(part, "REDACTED"));
    }

    @Override
    public boolean isStartRequired() {
        return true;
    }

    @Override
    public void onEnd(ReadableSpan span) {}

    @Override
    public boolean isEndRequired() {
        return false;
    }
}
