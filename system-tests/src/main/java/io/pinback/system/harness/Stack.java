package io.pinback.system.harness;

import static io.pinback.system.harness.Patience.await;

import io.pinback.embedded.Loopback;
import io.pinback.embedded.Mail;
import io.pinback.embedded.ServiceProcess;
import io.pinback.embedded.ServiceProcess.Launch;
import io.pinback.local.api.ApiClient;
import io.pinback.system.smtp.MailServer;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/**
 * A whole Pinback: its servers, and as many replicas of each packaged service as are added. The logs stay in
 * {@code system-tests/target/logs/NAME}.
 */
public final class Stack implements AutoCloseable {
    /** For processes that live a few minutes and share their cores: they start in about half the time. */
    public static final List<String> QUICK_JVM = List.of(
            "-Xmx512m",
            "-XX:TieredStopAtLevel=1",
            "-XX:ReservedCodeCacheSize=240m",
            "-XX:MetaspaceSize=256m",
            "-XX:+UseSerialGC");

    public static final String ADMIN_EMAIL = "admin@example.test";

    private final String adminPassword = UUID.randomUUID().toString();
    private final String adminToken = UUID.randomUUID().toString();
    private final String opsToken = UUID.randomUUID().toString();
    private final String hookSecret = UUID.randomUUID().toString();
    private final int appPort = Loopback.freePort();
    private final List<ServiceProcess> annotationServices = new CopyOnWriteArrayList<>();
    private final List<ServiceProcess> digestServices = new CopyOnWriteArrayList<>();
    private final Path logs;
    private final Backbone servers;
    private final EventTopic topic;
    private final Thread cleanUp = new Thread(this::stop);

    /** Starts the servers, and no service yet. */
    public Stack(String name) {
        logs = Repository.logFolder(name);
        servers = Backbone.start(logs);
        topic = new EventTopic(servers.kafka().bootstrapServers());
        Runtime.getRuntime().addShutdownHook(cleanUp);
    }

    /** What a service's image runs with in a small container, where Java chooses the serial collector. */
    public static List<String> deployedJvm(String heap, List<String> tuning) {
        return Stream.concat(Stream.of(heap, "-XX:+UseSerialGC", "-XX:+ExitOnOutOfMemoryError"), tuning.stream())
                .toList();
    }

    public ServiceProcess addAnnotationService(Map<String, String> settings) {
        return addAnnotationService(settings, QUICK_JVM);
    }

    /** Starts a replica and returns at once. The first one listens on {@link #appUrl()}. */
    public ServiceProcess addAnnotationService(Map<String, String> settings, List<String> javaOptions) {
        var environment = new HashMap<>(servers.annotationDatabase().environment());
        environment.put("PINBACK_BASE_URL", appUrl().toString());
        environment.put("PINBACK_ADMIN_EMAIL", ADMIN_EMAIL);
        environment.put("PINBACK_ADMIN_PASSWORD", adminPassword);
        environment.put("PINBACK_ADMIN_TOKEN", adminToken);
        environment.put("PINBACK_MAIL_HOOK_SECRET", hookSecret);
        environment.put("PINBACK_RATE_LIMIT_PER_SECOND", "100000");
        environment.put("PINBACK_RATE_LIMIT_BURST", "100000");
        int port = annotationServices.isEmpty() ? appPort : Loopback.freePort();
        return add("annotation-service", annotationServices, port, environment, settings, javaOptions);
    }

    public ServiceProcess addDigestService(Map<String, String> settings) {
        return addDigestService(settings, QUICK_JVM);
    }

    /** Starts a replica and returns at once. */
    public ServiceProcess addDigestService(Map<String, String> settings, List<String> javaOptions) {
        var environment = new HashMap<>(servers.digestDatabase().environment());
        environment.put("PINBACK_OPS_TOKEN", opsToken);
        return add("digest-service", digestServices, Loopback.freePort(), environment, settings, javaOptions);
    }

    public URI appUrl() {
        return Loopback.url(appPort);
    }

    public String adminPassword() {
        return adminPassword;
    }

    public String hookSecret() {
        return hookSecret;
    }

    /** The REST API as the administrator. */
    public ApiClient admin() {
        return new ApiClient(appUrl().resolve("/api/v1"), adminToken);
    }

    /** The ops API of the oldest replica that is running. */
    public Ops ops() {
        return ops(digestServices().stream()
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No digest-service is running; see " + logs)));
    }

    public Ops ops(ServiceProcess replica) {
        return new Ops(new ApiClient(replica.url().resolve("/ops"), opsToken));
    }

    /** The replicas that are running, oldest first. */
    public List<ServiceProcess> annotationServices() {
        return annotationServices.stream().filter(ServiceProcess::isAlive).toList();
    }

    /** The replicas that are running, oldest first. */
    public List<ServiceProcess> digestServices() {
        return digestServices.stream().filter(ServiceProcess::isAlive).toList();
    }

    public Backbone servers() {
        return servers;
    }

    public MailServer smtp() {
        return servers.smtp();
    }

    public EventTopic topic() {
        return topic;
    }

    public long outboxSize() {
        return new Sql(servers.annotationDatabase()).number("select count(*) from outbox");
    }

    /** Waits until digest-service has stored every change that the API has acknowledged. */
    public void awaitIntake() {
        await("an empty outbox").until(() -> outboxSize() == 0);
        await("no consumer lag").ignoreExceptions().until(() -> topic.lag() == 0);
    }

    /** Waits until every change so far is mailed or skipped. After this, a mail that has not come will not come. */
    public void awaitQuiet() {
        awaitIntake();
        ops().awaitIdle();
    }

    /** Waits for a mail to that person that holds the text. */
    public Mail awaitMail(Person recipient, String text) {
        return await("a mail to " + recipient.email() + " with '" + text + "'")
                .until(
                        () -> smtp().mailTo(recipient.email()).stream()
                                .filter(mail -> mail.text().contains(text))
                                .toList(),
                        found -> !found.isEmpty())
                .get(0);
    }

    @Override
    public void close() {
        Runtime.getRuntime().removeShutdownHook(cleanUp);
        stop();
    }

    private void stop() {
        annotationServices.forEach(ServiceProcess::kill);
        digestServices.forEach(ServiceProcess::kill);
        topic.close();
        servers.close();
    }

    private ServiceProcess add(
            String service,
            List<ServiceProcess> replicas,
            int port,
            Map<String, String> environment,
            Map<String, String> settings,
            List<String> javaOptions) {
        environment.putAll(smtp().environment());
        environment.put("KAFKA_BOOTSTRAP_SERVERS", servers.kafka().bootstrapServers());
        environment.put("QUARKUS_LOG_CONSOLE_JSON_ENABLED", "false");
        environment.putAll(settings);
        var launch = new Launch(Repository.jarOf(service), javaOptions, environment);
        var replica = new ServiceProcess(service + "-" + (replicas.size() + 1), launch, port, logs);
        replicas.add(replica);
        replica.start();
        return replica;
    }
}
