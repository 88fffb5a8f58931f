package io.pinback.testing;

import io.pinback.embedded.Database;
import io.pinback.embedded.Folders;
import io.pinback.embedded.KafkaBroker;
import io.pinback.embedded.PostgresPrograms;
import io.pinback.embedded.PostgresServer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.testcontainers.kafka.KafkaContainer;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** A running Postgres and Kafka, both empty. */
record Backends(Database database, String kafka, Runnable stop) {
    static Backends start() {
        String kind = System.getProperty("pinback.test.servers", "embedded");
        return switch (kind) {
            case "embedded" -> embedded();
            case "containers" -> containers();
            default ->
                throw new IllegalArgumentException("pinback.test.servers must be embedded or containers, not " + kind);
        };
    }

    private static Backends embedded() {
        Path folder = Folders.temporary("pinback-test-");
        var postgres = new PostgresServer(
                PostgresPrograms.cached(),
                folder.resolve("postgres"),
                folder.resolve("postgres.log"),
                UUID.randomUUID().toString());
        var kafka = new KafkaBroker(folder.resolve("kafka"), settings -> settings.putAll(KafkaRights.BROKER_SETTINGS));
        CompletableFuture<Void> postgresStart = CompletableFuture.runAsync(postgres::start);
        kafka.start();
        postgresStart.join();
        // Postgres would outlive a test run that is interrupted.
        Runtime.getRuntime().addShutdownHook(new Thread(postgres::close));
        return new Backends(postgres.database("pinback"), kafka.bootstrapServers(), () -> {
            postgres.close();
            kafka.close();
            Folders.delete(folder);
        });
    }

    private static Backends containers() {
        var postgres = new PostgreSQLContainer("postgres:17");
        var kafka = new KafkaContainer("apache/kafka:4.1.2");
        KafkaRights.BROKER_SETTINGS.forEach((name, value) ->
                kafka.addEnv("KAFKA_" + name.toUpperCase(Locale.ROOT).replace('.', '_'), value));
        postgres.start();
        kafka.start();
        var database = new Database(postgres.getJdbcUrl(), postgres.getUsername(), postgres.getPassword());
        return new Backends(database, kafka.getBootstrapServers(), () -> {
            postgres.stop();
            kafka.stop();
        });
    }
}
