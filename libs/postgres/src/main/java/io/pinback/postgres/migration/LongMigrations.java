package io.pinback.postgres.migration;

import io.quarkus.flyway.FlywayConfigurationCustomizer;
import io.smallrye.config.SmallRyeConfig;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import org.eclipse.microprofile.config.Config;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.postgresql.Driver;
import org.postgresql.PGProperty;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * Lets a migration take as long as it needs. The pool's timeouts would end both the connection that runs it and the one
 * that holds Flyway's lock in an idle transaction, so Flyway gets connections of its own, which have none.
 */
@Singleton
class LongMigrations implements FlywayConfigurationCustomizer {

    /** By default a replica gives up after 50 s of waiting for another one's migration. */
    private static final int WAIT_FOR_THE_LOCK_WITHOUT_END = -1;

    private static final String PREFIX = "quarkus.datasource.";

    private final SmallRyeConfig config;

    LongMigrations(Config config) {
        this.config = config.unwrap(SmallRyeConfig.class);
    }

    /** A URL that is missing or makes no sense is left for the service's own check of its settings to report. */
    @Override
    public void customize(FluentConfiguration flyway) {
        config.getOptionalValue(PREFIX + "jdbc.url", String.class)
                .filter(url -> Driver.parseURL(url, null) != null)
                .ifPresent(url -> flyway.dataSource(dataSource(url)).lockRetryCount(WAIT_FOR_THE_LOCK_WITHOUT_END));
    }

    private PGSimpleDataSource dataSource(String url) {
        PGSimpleDataSource source = new WithoutTimeouts();
        config.getOptionalValues(PREFIX + "jdbc.additional-jdbc-properties", String.class, String.class)
                .orElse(Map.of())
                .forEach((name, value) -> {
                    PGProperty property = PGProperty.forName(name);
                    if (property != null) {
                        source.setProperty(property, value);
                    }
                });
        source.setUrl(url);
        source.setTcpKeepAlive(true);
        config.getOptionalValue(PREFIX + "username", String.class).ifPresent(source::setUser);
        config.getOptionalValue(PREFIX + "password", String.class).ifPresent(source::setPassword);
        return source;
    }

    /** Lifts the timeouts after connecting, since the URL or the database role may have set them too. */
    private static final class WithoutTimeouts extends PGSimpleDataSource {

        private static final long serialVersionUID = 1L;

        @Override
        public Connection getConnection() throws SQLException {
            Connection connection = super.getConnection();
            try (Statement statement = connection.createStatement()) {
                statement.execute("set statement_timeout = 0; set idle_in_transaction_session_timeout = 0");
                connection.setNetworkTimeout(Runnable::run, 0);
                return connection;
            } catch (SQLException e) {
                connection.close();
                throw e;
            }
        }
    }
}
