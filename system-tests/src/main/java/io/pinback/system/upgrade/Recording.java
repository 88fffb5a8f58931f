package io.pinback.system.upgrade;

import static io.pinback.system.harness.Patience.await;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.embedded.Database;
import io.pinback.embedded.Topics;
import io.pinback.system.harness.Sql;
import io.pinback.system.harness.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** A folder with all that an installation had stored: both databases, the topic, and facts for a test to check. */
record Recording(Path folder) {
    private static final String ANNOTATION_DATABASE = "annotation.sql";
    private static final String DIGEST_DATABASE = "digest.sql";
    private static final String TOPIC = "events.tsv";
    private static final String FACTS = "facts.json";

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern DATE_OF_A_MOMENT = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(?=[ T]\\d\\d:)");

    void saveTopic(Stack stack) throws IOException {
        var lines = new ArrayList<String>();
        try (var consumer = new KafkaConsumer<>(kafka(stack), new StringDeserializer(), new StringDeserializer())) {
            consumer.assign(consumer.partitionsFor(Topics.EVENTS).stream()
                    .map(partition -> new TopicPartition(Topics.EVENTS, partition.partition()))
                    .toList());
            consumer.seekToBeginning(consumer.assignment());
            while (lines.size() < stack.topic().size()) {
                consumer.poll(Duration.ofSeconds(1)).forEach(event -> lines.add(event.key() + "\t" + event.value()));
            }
        }
        Files.write(folder.resolve(TOPIC), lines);
    }

    void save(Stack stack, ObjectNode facts) throws IOException, InterruptedException {
        Files.write(folder.resolve(ANNOTATION_DATABASE), dump(stack.servers().annotationDatabase()));
        Files.write(folder.resolve(DIGEST_DATABASE), dump(stack.servers().digestDatabase()));
        facts.put("recorded_on", LocalDate.now(ZoneOffset.UTC).toString());
        Files.writeString(folder.resolve(FACTS), facts.toPrettyString() + "\n");
    }

    /** Fills a stack that has no service yet, and gives the facts. */
    JsonNode restore(Stack stack) throws IOException {
        LocalDate recordedOn =
                LocalDate.parse(JSON.readTree(folder.resolve(FACTS).toFile())
                        .required("recorded_on")
                        .asText());
        long days = ChronoUnit.DAYS.between(recordedOn, LocalDate.now(ZoneOffset.UTC)) - 2;
        new Sql(stack.servers().annotationDatabase()).run(read(ANNOTATION_DATABASE, days));
        new Sql(stack.servers().digestDatabase()).run(read(DIGEST_DATABASE, days));
        try (var producer = new KafkaProducer<>(kafka(stack), new StringSerializer(), new StringSerializer())) {
            read(TOPIC, days)
                    .lines()
                    .map(line -> line.split("\t", 2))
                    .map(event -> producer.send(new ProducerRecord<>(Topics.EVENTS, event[0], event[1])))
                    .forEach(sent -> await("Kafka to take a record")
                            .until(() -> sent.get().hasOffset()));
        }
        return JSON.readTree(read(FACTS, days));
    }

    /** Moves every moment to the day before yesterday, when all leases and waits are over and nothing has expired. */
    private String read(String file, long days) throws IOException {
        return DATE_OF_A_MOMENT
                .matcher(Files.readString(folder.resolve(file)))
                .replaceAll(date -> LocalDate.parse(date.group()).plusDays(days).toString());
    }

    private static List<String> dump(Database database) throws IOException, InterruptedException {
        String url = database.jdbcUrl().substring("jdbc:".length());
        var command = new ProcessBuilder("pg_dump", "--no-owner", "--no-privileges", "--inserts", url)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().putAll(Map.of("PGUSER", database.username(), "PGPASSWORD", database.password()));
        Process pgDump = command.start();
        String sql = new String(pgDump.getInputStream().readAllBytes(), UTF_8);
        if (pgDump.waitFor() != 0) {
            throw new IllegalStateException("pg_dump failed on " + url);
        }
        return sql.lines()
                .filter(line -> !line.isEmpty() && !line.startsWith("--") && !line.startsWith("\\"))
                .toList();
    }

    private static Map<String, Object> kafka(Stack stack) {
        return Map.of(
                CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG,
                stack.servers().kafka().bootstrapServers());
    }
}
