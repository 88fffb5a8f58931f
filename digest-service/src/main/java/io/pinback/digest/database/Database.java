package io.pinback.digest.database;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.StatementExceptions;

/** Looks its beans up late, so that a missing URL is reported by the settings check and not by an injection. */
@Singleton
class Database {

    /** After the settings check, and before the loops start. Flyway's lock makes replicas take turns. */
    void migrate(@Observes @Priority(100) StartupEvent start, Instance<Flyway> flyway) {
        flyway.get().migrate();
    }

    @Produces
    @Singleton
    Jdbi jdbi(Instance<DataSource> dataSource) {
        Jdbi jdbi = Jdbi.create(dataSource.get());
        // By default a failure's message lists the statement's arguments, which hold what people wrote.
        jdbi.getConfig(StatementExceptions.class).setMessageRendering(StatementExceptions.MessageRendering.NONE);
        return jdbi;
    }
}
