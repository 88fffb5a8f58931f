package io.pinback.system.deploy;

import static io.pinback.system.deploy.Site.ANNOTATION;
import static io.pinback.system.deploy.Site.DIGEST;
import static io.pinback.system.deploy.Site.serviceOf;
import static io.pinback.system.harness.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pinback.embedded.Database;
import io.pinback.embedded.KafkaBroker;
import io.pinback.embedded.Loopback;
import io.pinback.embedded.PostgresServer;
import io.pinback.embedded.ServiceProcess;
import io.pinback.system.Command;
import io.pinback.system.Programs;
import io.pinback.system.harness.EventTopic;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Repository;
import io.pinback.system.harness.Sql;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged services on the Compose file's environment: empty databases from its script, and no topic yet. */
@Tag("deployment")
class ComposeIT {
    @AutoClose
    private static Site site;

    @AutoClose
    private static Collector collector;

    private static ComposeFile compose;
    private static PostgresServer postgres;
    private static KafkaBroker kafka;
    private static List<ServiceProcess> firstReplicas;
    private static Clients clients;

    /** Not before all, where a missing program would hide the tests instead of showing them as skipped. */
    @BeforeEach
    void startOnce(@TempDir Path folder) throws IOException {
        if (site == null) {
            startTogether(folder);
        }
    }

    private static void startTogether(Path folder) throws IOException {
        Programs.require("psql", "curl");
        compose = ComposeFile.withTheManualsSecrets(folder);
        site = new Site("compose");
        collector = new Collector();
        site.smtp().start();
        kafka = site.startKafka(settings -> {});
        postgres = site.startPostgres();
        createDatabases();

        ServiceProcess annotation = start(ANNOTATION);
        ServiceProcess digest = start(DIGEST);
        start(DIGEST);
        firstReplicas = site.replicas();
        firstReplicas.forEach(ServiceProcess::awaitReady);
        clients = Clients.of(
                annotation, compose.environment(ANNOTATION).get("PINBACK_ADMIN_TOKEN"),
                digest, compose.environment(DIGEST).get("PINBACK_OPS_TOKEN"));
    }

    @Test
    void theHealthChecksPass() {
        for (ServiceProcess replica : firstReplicas) {
            List<String> check = compose.service(serviceOf(replica))
                    .at("/healthcheck/test")
                    .valueStream()
                    .skip(1)
                    .map(word -> word.asText()
                            .replace(
                                    "http://localhost:9000",
                                    replica.managementUrl().toString()))
                    .toList();
            assertThat(check)
                    .anyMatch(word -> word.startsWith(replica.managementUrl().toString()));
            assertThat(Command.run(Map.of(), check).succeeds()).contains("\"UP\"");
        }
    }

    @ParameterizedTest
    @CsvSource({"digest-service, pinback_annotation", "annotation-service, pinback_digest"})
    void neitherServiceCanOpenTheOthersDatabase(String service, String database) {
        Map<String, String> settings = compose.environment(service);
        var crossed = new Database(
                postgres.database(database).jdbcUrl(),
                settings.get("QUARKUS_DATASOURCE_USERNAME"),
                settings.get("QUARKUS_DATASOURCE_PASSWORD"));
        assertThatThrownBy(crossed::connect).hasMessageContaining("permission denied");
    }

    @Test
    void anAnswerIsMailedAndNoSpanIsExported() {
        Person author = clients.newAuthor();
        clients.answered(author, "Darker now");
        clients.ops().flush(author);

        site.awaitMail(author, "Darker now");
        assertThat(collector.everything()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({ANNOTATION, DIGEST})
    void withAPublicAddressAndNoMailHostNeitherServiceStarts(String service) {
        var environment = new HashMap<>(compose.environment(service));
        environment.replace("PINBACK_BASE_URL", "https://pinback.example.test");

        try (ServiceProcess replica =
                site.start(service, environment, new Site.Addresses(postgres.port(), kafka.bootstrapServers()))) {
            assertThatThrownBy(replica::awaitReady).hasMessageContaining("QUARKUS_MAILER_HOST is not set");
        }
    }

    /** As after a reboot, when containers start in any order and one that is not running has no name. */
    @Test
    void aThirdReplicaThatStartsBeforeKafkasNameResolvesPrunesAtOnceAndReadsLater(@TempDir Path folder)
            throws IOException {
        clients.answered(clients.newAuthor(), "Too new to prune");
        var sql = new Sql(postgres.database("pinback_digest"));
        sql.run("""
                insert into item (event_id, subject_id, sequence, kind, recipient_id, recipient_version, happened_at,
                                  received_at, project_id, project_name, project_url, subject_text, subject_url,
                                  skip_reason, skipped_at, subject_type)
                select gen_random_uuid(), -n, 1, kind, 'user/0', 1, now(), now(), 0, '', '', '', '', 'history',
                       now() - interval '31 days', 'annotation'
                from generate_series(1, 1200) n, (select kind from item limit 1) any_item""");
        Path hosts = Files.writeString(folder.resolve("hosts"), Loopback.HOST + " localhost\n");
        var environment = new HashMap<>(compose.environment(DIGEST));
        environment.put("JDK_JAVA_OPTIONS", "-Djdk.net.hosts.file=" + hosts);
        String byName = kafka.bootstrapServers().replace(Loopback.HOST, "kafka");

        try (ServiceProcess third = site.start(DIGEST, environment, new Site.Addresses(postgres.port(), byName));
                var topic = new EventTopic(kafka.bootstrapServers())) {
            third.awaitReady();
            await("the old rows to go").until(() -> sql.number("select count(*) from item where subject_id < 0") == 0);
            assertThat(sql.number("select count(*) from item")).isPositive();

            await("a failed look-up")
                    .until(() -> Files.readString(third.log()).contains("No resolvable bootstrap urls"));
            Files.writeString(hosts, Loopback.HOST + " localhost kafka\n");
            await("three consumers").until(() -> topic.consumers() == 3);
        }
    }

    private static ServiceProcess start(String service) {
        var addresses = new Site.Addresses(postgres.port(), kafka.bootstrapServers());
        return site.start(service, collector.addAddressTo(compose.environment(service)), addresses);
    }

    /** As the Postgres image does at its first start. */
    private static void createDatabases() {
        Database superuser = postgres.database("postgres");
        var environment = new HashMap<>(compose.environment("postgres"));
        environment.putAll(Map.of("PGUSER", superuser.username(), "PGPASSWORD", superuser.password()));
        String script = Repository.ROOT.resolve("deploy/compose/databases.sql").toString();
        String url = superuser.jdbcUrl().substring("jdbc:".length());

        assertThat(compose.service("postgres").path("volumes").toString()).contains("deploy/compose/databases.sql");
        Command.run(environment, List.of("psql", "--set=ON_ERROR_STOP=1", "--file=" + script, url))
                .succeeds();
    }
}
