package io.pinback.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.function.Consumer;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;
import org.jspecify.annotations.Nullable;

/** A one-node Kafka cluster inside this JVM. It can be stopped and started again on the same port. */
public final class KafkaBroker implements AutoCloseable {
    private final String data;
    private final Consumer<Properties> adjustment;
    private final int port = Loopback.freePort();
    private final int controllerPort = Loopback.freePort();
    private @Nullable KafkaRaftServer server;

    public KafkaBroker(Path data) {
        this(data, settings -> {});
    }

    /** The adjustment may change any of the broker's settings, to add a listener, say. */
    public KafkaBroker(Path data, Consumer<Properties> adjustment) {
        this.adjustment = adjustment;
        this.data = data.toAbsolutePath().toString();
        if (this.data.contains(",")) {
            throw new IllegalArgumentException("Kafka cannot use a folder with a comma in its path: " + this.data);
        }
    }

    /** Returns once the broker accepts clients. */
    public synchronized void start() {
        if (!Files.exists(Path.of(data, "meta.properties"))) {
            format();
        }
        server = new KafkaRaftServer(KafkaConfig.fromProps(settings(), false), Time.SYSTEM);
        server.startup();
    }

    /** A further broker for this cluster, which must have been started. This one is node 1, and stays the controller. */
    public KafkaBroker newMember(Path data, int nodeId) throws IOException {
        String identity = Files.readString(Path.of(this.data, "meta.properties"))
                .replace("node.id=1", "node.id=" + nodeId)
                .replaceFirst("directory.id=.*", "directory.id=" + Uuid.randomUuid());
        Files.writeString(Files.createDirectories(data).resolve("meta.properties"), identity);
        return new KafkaBroker(data, settings -> {
            settings.put("process.roles", "broker");
            settings.put("node.id", Integer.toString(nodeId));
            settings.put("listeners", settings.getProperty("listeners").replaceFirst(",CONTROLLER.*", ""));
            settings.put("controller.quorum.voters", settings().getProperty("controller.quorum.voters"));
        });
    }

    public String bootstrapServers() {
        return Loopback.HOST + ":" + port;
    }

    @Override
    public synchronized void close() {
        if (server != null) {
            server.shutdown();
            server.awaitShutdown();
            server = null;
        }
    }

    private void format() {
        try {
            new Formatter()
                    .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
                    .setNodeId(1)
                    .setClusterId(Uuid.randomUuid().toString())
                    .setControllerListenerName("CONTROLLER")
                    .setDirectories(List.of(data))
                    .setMetadataLogDirectory(data)
                    .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                    .run();
        } catch (Exception e) {
            throw new IllegalStateException("Kafka's folder " + data + " could not be prepared: " + e.getMessage(), e);
        }
    }

    private Properties settings() {
        String controller = Loopback.HOST + ":" + controllerPort;
        var settings = new Properties();
        settings.put("process.roles", "broker,controller");
        settings.put("node.id", "1");
        settings.put("log.dirs", data);
        settings.put("listeners", "PLAINTEXT://" + bootstrapServers() + ",CONTROLLER://" + controller);
        settings.put("controller.listener.names", "CONTROLLER");
        settings.put("controller.quorum.voters", "1@" + controller);
        settings.put("auto.create.topics.enable", "false");
        // With no replica, only the disk can make an acknowledged record outlive a power cut.
        settings.put("log.flush.interval.messages", "1");
        settings.put("offsets.topic.replication.factor", "1");
        settings.put("offsets.topic.num.partitions", "1");
        settings.put("group.initial.rebalance.delay.ms", "0");
        // The defaults reserve 128 MB of heap, and 20 MB of index files for each partition.
        settings.put("log.cleaner.dedupe.buffer.size", "4194304");
        settings.put("log.index.size.max.bytes", "1048576");
        adjustment.accept(settings);
        return settings;
    }
}
