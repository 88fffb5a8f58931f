package io.pinback.annotation.platform.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanContext;
import io.opentelemetry.api.trace.TraceFlags;
import io.opentelemetry.api.trace.TraceState;
import io.opentelemetry.context.Context;
import io.pinback.annotation.identity.account.Author;
import io.pinback.annotation.support.Events;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.transaction.TransactionalException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OutboxTest {
    record Data(Author author) {}

    @Inject
    Outbox outbox;

    @Inject
    Jdbi jdbi;

    @Test
    void anEventNeedsATransaction() {
        assertThatThrownBy(() -> append("agent/900001", "Alone")).isInstanceOf(TransactionalException.class);
    }

    @Test
    void aRolledBackEventIsNeverPublished() {
        QuarkusTransaction.begin();
        append("agent/900002", "Rolled back");
        QuarkusTransaction.rollback();
        QuarkusTransaction.requiringNew().run(() -> append("agent/900002", "Committed"));

        assertThat(Events.firstWithKey("agent/900002").value()).contains("Committed");
    }

    @Test
    void anEarlierRowThatCommitsLaterIsPublishedToo() {
        QuarkusTransaction.begin();
        append("agent/900003", "Earlier");
        CompletableFuture.runAsync(() -> QuarkusTransaction.requiringNew().run(() -> append("agent/900004", "Later")))
                .join();
        assertThat(Events.firstWithKey("agent/900004").value()).contains("Later");
        QuarkusTransaction.commit();

        assertThat(Events.firstWithKey("agent/900003").value()).contains("Earlier");
        await().atMost(Duration.ofSeconds(30))
                .until(() -> jdbi.withHandle(db -> db.select("select id from outbox")
                                .mapTo(Long.class)
                                .list())
                        .isEmpty());
    }

    @Test
    void theTraceOfTheRequestGoesWithTheRecord() {
        String trace = "4bf92f3577b34da6a3ce929d0e0e4736";
        var span = SpanContext.create(trace, "00f067aa0ba902b7", TraceFlags.getSampled(), TraceState.getDefault());

        Context.root()
                .with(Span.wrap(span))
                .wrap(() -> QuarkusTransaction.requiringNew().run(() -> append("agent/900005", "Traced")))
                .run();

        assertThat(Events.firstWithKey("agent/900005")
                        .headers()
                        .lastHeader("traceparent")
                        .value())
                .asString(UTF_8)
                .contains(trace);
    }

    private void append(String author, String name) {
        outbox.append("author.updated", author, new Data(Author.unreachable(author, name)));
    }
}
