package io.pinback.annotation.platform.db;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javax.sql.DataSource;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.config.ConfigRegistry;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.jdbi.v3.core.statement.TemplateEngine;

/**
 * Jdbi, for what entities do badly: sets, upserts and large values. A statement joins the caller's transaction if there
 * is one, and does not see entity changes that Hibernate has yet to flush.
 */
final class JdbiSetup {
    private static final Map<Class<?>, RowMapper<?>> MAPPERS = new ConcurrentHashMap<>();

    private JdbiSetup() {}

    @Produces
    @Singleton
    static Jdbi jdbi(DataSource dataSource) {
        return Jdbi.create(dataSource)
                .setTemplateEngine(TemplateEngine.NOP)
                .registerRowMapper(JdbiSetup::recordsByColumnName)
                // The default message quotes the arguments, which hold people's text and secrets.
                .configure(
                        StatementExceptions.class,
                        exceptions -> exceptions.setMessageRendering(StatementExceptions.MessageRendering.NONE));
    }

    private static Optional<RowMapper<?>> recordsByColumnName(Type type, ConfigRegistry config) {
        return type instanceof Class<?> target && target.isRecord()
                ? Optional.of(MAPPERS.computeIfAbsent(target, ConstructorMapper::of))
                : Optional.empty();
    }
}
