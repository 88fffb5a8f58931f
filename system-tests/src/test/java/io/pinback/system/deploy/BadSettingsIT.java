package io.pinback.system.deploy;

import static io.pinback.system.harness.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.embedded.Loopback;
import io.pinback.embedded.PostgresServer;
import io.pinback.embedded.ServiceProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Kustomize base's environment, with one setting changed or, where no value is given, left out. */
@Tag("deployment")
class BadSettingsIT {

    private static final ClusterSecrets secrets = new ClusterSecrets();

    @AutoClose
    private static Site site;

    private static Site.Addresses addresses;

    @BeforeAll
    static void startPostgres() {
        site = new Site("bad-settings");
        PostgresServer postgres = site.startPostgres();
        secrets.provideDatabases(Manifests.of(Manifests.EXAMPLE), postgres.database("postgres"));
        addresses = new Site.Addresses(postgres.port(), Loopback.HOST + ":" + Loopback.freePort());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            annotation-service | QUARKUS_DATASOURCE_JDBC_URL |          | QUARKUS_DATASOURCE_JDBC_URL must be the address
            annotation-service | QUARKUS_MAILER_HOST         |          | QUARKUS_MAILER_HOST is not set.
            annotation-service | KAFKA_SECURITY_PROTOCOL     | SASL_SSL | KAFKA_SASL_JAAS_CONFIG is not set
            annotation-service | PINBACK_MAIL_HOOK_SENDGRID_KEY | SG.key | PINBACK_MAIL_HOOK_SENDGRID_KEY must be the verification key
            annotation-service | PINBACK_PROJECT_QUOTA       | 50       | PINBACK_PROJECT_QUOTA must be a size
            digest-service     | PINBACK_DIGEST_LEASE        | PT30S    | PINBACK_DIGEST_LEASE (PT30S) must be at least
            digest-service     | KAFKA_SECURITY_PROTOCOL     | SASL_SSL | KAFKA_SASL_JAAS_CONFIG is not set
            """)
    void theStartStopsWithOneLine(String service, String variable, String value, String line) throws IOException {
        Map<String, String> environment = Manifests.of(Manifests.BASE).environment(service, secrets.all());
        environment.compute(variable, (name, old) -> value);

        ServiceProcess replica = site.start(service, environment, addresses);
        await("the end of the start").until(() -> !replica.isAlive() || replica.passes("started"));

        assertThat(replica.isAlive()).isFalse();
        assertThat(Files.readAllLines(replica.log()))
                .filteredOn(logged -> !logged.contains("\"level\":\"INFO\""))
                .singleElement()
                .asString()
                .startsWith(line);
    }
}
