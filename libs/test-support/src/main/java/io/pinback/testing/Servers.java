package io.pinback.testing;

import io.pinback.embedded.Loopback;
import io.pinback.embedded.Topics;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives a {@code @QuarkusTest} a real Postgres, Kafka and SMTP server. A field of type {@link Inbox} in the test class
 * is filled in, with no annotation.
 */
public final class Servers implements QuarkusTestResourceLifecycleManager {
    private static final int PARTITIONS = 12;

    private @Nullable Backends backends;
    private @Nullable Inbox inbox;

    @Override
    public Map<String, String> start() {
        backends = Backends.start();
        inbox = new Inbox();
        Topics.create(backends.kafka(), Topics.EVENTS, PARTITIONS);
        Topics.create(backends.kafka(), Topics.MAIL, 1);
        return Map.of(
                "quarkus.datasource.jdbc.url", backends.database().jdbcUrl(),
                "quarkus.datasource.username", backends.database().username(),
                "quarkus.datasource.password", backends.database().password(),
                "kafka.bootstrap.servers", backends.kafka(),
                "quarkus.mailer.host", Loopback.HOST,
                "quarkus.mailer.port", String.valueOf(inbox.port()),
                "quarkus.mailer.mock", "false");
    }

    @Override
    public void inject(TestInjector injector) {
        injector.injectIntoFields(inbox, new TestInjector.MatchesType(Inbox.class));
    }

    @Override
    public void stop() {
        if (inbox != null) {
            inbox.close();
        }
        if (backends != null) {
            backends.stop().run();
        }
    }
}
