package io.pinback.system.deploy;

import static io.pinback.system.harness.Patience.await;

import io.pinback.embedded.Folders;
import io.pinback.embedded.KafkaBroker;
import io.pinback.embedded.Loopback;
import io.pinback.embedded.PostgresPrograms;
import io.pinback.embedded.PostgresServer;
import io.pinback.embedded.ServiceProcess;
import io.pinback.embedded.ServiceProcess.Launch;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Repository;
import io.pinback.system.harness.Stack;
import io.pinback.system.smtp.MailServer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.function.Consumer;

/**
 * Runs each service as its image would, on the environment that a deployment gives it. Unlike a stack it adds no
 * setting: it only points the addresses that are there at servers on this machine.
 */
final class Site implements AutoCloseable {
    static final String ANNOTATION = "annotation-service";
    static final String DIGEST = "digest-service";

    private final Path data = Folders.temporary("pinback-deploy-");
    private final Certificate certificate = Certificate.createIn(data);
    private final MailServer smtp = new MailServer();
    private final Map<String, Path> jars = new HashMap<>();
    private final List<ServiceProcess> replicas = new ArrayList<>();
    private final Deque<AutoCloseable> servers = new ArrayDeque<>(List.of(smtp));
    private final Path logs;

    record Addresses(int postgresPort, String kafka) {}

    Site(String name) {
        logs = Repository.logFolder(name);
    }

    static String serviceOf(ServiceProcess replica) {
        return replica.name().replaceFirst("-\\d+$", "");
    }

    PostgresServer startPostgres() {
        var postgres = new PostgresServer(
                PostgresPrograms.cached(),
                data.resolve("postgres"),
                logs.resolve("postgres.log"),
                UUID.randomUUID().toString());
        servers.push(postgres);
        postgres.start();
        return postgres;
    }

    KafkaBroker startKafka(Consumer<Properties> adjustment) {
        var kafka = new KafkaBroker(data.resolve("kafka"), adjustment);
        servers.push(kafka);
        kafka.start();
        return kafka;
    }

    /** Starts a replica and returns at once. */
    ServiceProcess start(String service, Map<String, String> given, Addresses addresses) {
        var environment = new HashMap<>(given);
        environment.computeIfPresent(
                "QUARKUS_DATASOURCE_JDBC_URL",
                (name, url) -> url.replaceFirst("//[^/]+", "//" + Loopback.HOST + ":" + addresses.postgresPort()));
        environment.replace("KAFKA_BOOTSTRAP_SERVERS", addresses.kafka());
        environment.replace("QUARKUS_MAILER_HOST", Loopback.HOST);
        environment.replace("QUARKUS_MAILER_PORT", String.valueOf(smtp.port()));

        var image = Dockerfile.of(service);
        Path jar = jars.computeIfAbsent(service, name -> image.layOut(data.resolve(name)));
        var options = new ArrayList<>(image.javaOptions(jar.getParent()));
        options.addAll(Stack.QUICK_JVM);
        options.addAll(certificate.trustOptions());
        var replica = new ServiceProcess(
                service + "-" + (replicas.size() + 1),
                new Launch(jar, options, environment),
                Loopback.freePort(),
                logs);
        replicas.add(replica);
        replica.start();
        return replica;
    }

    List<ServiceProcess> replicas() {
        return List.copyOf(replicas);
    }

    Certificate certificate() {
        return certificate;
    }

    /** Not started, since deployments differ in what they ask of it. */
    MailServer smtp() {
        return smtp;
    }

    void awaitMail(Person recipient, String text) {
        await("a mail with '" + text + "'")
                .until(() -> smtp.mailTo(recipient.email()).stream()
                        .anyMatch(mail -> mail.text().contains(text)));
    }

    @Override
    public void close() throws Exception {
        replicas.forEach(ServiceProcess::kill);
        for (AutoCloseable server : servers) {
            server.close();
        }
        Folders.delete(data);
    }
}
