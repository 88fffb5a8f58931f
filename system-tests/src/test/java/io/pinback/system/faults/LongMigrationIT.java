package io.pinback.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.embedded.Database;
import io.pinback.embedded.ServiceProcess;
import io.pinback.system.harness.Sql;
import io.pinback.system.harness.Stack;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** On a stack of its own, whose databases have not been migrated yet. */
@Tag("faults")
class LongMigrationIT {
    /** Makes the first statement of the first migration last a minute. A sequence counts, as no rollback resets it. */
    private static final String SLOW_DOWN = """
            create schema fault;
            create sequence fault.statements;
            create function fault.slow_down() returns event_trigger language plpgsql as $$
            begin
                if current_query() not like '%flyway_schema_history%' then
                    perform pg_sleep(case nextval('fault.statements') when 1 then 61 else 0 end);
                end if;
            end $$;
            create event trigger slow_down on ddl_command_start execute function fault.slow_down()""";

    @Test
    void aMigrationOfAMinutePassesInBothServicesWhileAnotherReplicaWaitsForIt() {
        try (var stack = new Stack("long-migration")) {
            Database annotation = stack.servers().annotationDatabase();
            List<Sql> databases =
                    List.of(new Sql(annotation), new Sql(stack.servers().digestDatabase()));
            databases.forEach(database -> database.run(SLOW_DOWN));

            // With its usual socket timeout, annotation-service would need a migration of over two minutes.
            String impatient =
                    annotation.jdbcUrl() + (annotation.jdbcUrl().contains("?") ? "&" : "?") + "socketTimeout=20";
            List.of(
                            stack.addDigestService(Map.of()),
                            stack.addDigestService(Map.of()),
                            stack.addAnnotationService(Map.of("QUARKUS_DATASOURCE_JDBC_URL", impatient)))
                    .forEach(ServiceProcess::awaitReady);

            assertThat(databases)
                    .allSatisfy(database -> assertThat(database.number(
                                    "select max(execution_time) from flyway_schema_history where success"))
                            .isGreaterThan(60_000));
        }
    }
}
