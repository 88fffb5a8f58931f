package io.pinback.annotation.support;

import io.quarkus.arc.Arc;
import io.quarkus.hibernate.orm.PersistenceUnitExtension;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicLong;
import org.hibernate.resource.jdbc.spi.StatementInspector;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.SqlLogger;
import org.jdbi.v3.core.statement.StatementContext;

/** Counts the SQL statements that requests make, through Hibernate and Jdbi alike. Background work does not count. */
@Singleton
@PersistenceUnitExtension
public class StatementCounter implements StatementInspector {
    private static final long serialVersionUID = 1L;
    private static final AtomicLong COUNT = new AtomicLong();

    public static long during(Runnable requests) {
        long before = COUNT.get();
        requests.run();
        return COUNT.get() - before;
    }

    static void watchJdbi(@Observes StartupEvent start, Jdbi jdbi) {
        jdbi.setSqlLogger(new SqlLogger() {
            @Override
            public void logBeforeExecution(StatementContext statement) {
                count();
            }
        });
    }

    @Override
    public String inspect(String sql) {
        count();
        return sql;
    }

    private static void count() {
        if (Arc.container().requestContext().isActive()
                && Arc.container().select(CurrentVertxRequest.class).get().getCurrent() != null) {
            COUNT.incrementAndGet();
        }
    }
}
