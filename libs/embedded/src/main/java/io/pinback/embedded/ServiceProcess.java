package io.pinback.embedded;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One replica of a packaged service, as a child process. It keeps its ports from one start to the next. */
public final class ServiceProcess implements AutoCloseable {
    private static final Duration START_TIMEOUT = Duration.ofMinutes(3);
    // Longer than a send may take by default, so that a stop never makes a mail repeat.
    private static final Duration STOP_TIMEOUT = Duration.ofSeconds(90);
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final String name;
    private final Launch launch;
    private final int port;
    private final int managementPort = Loopback.freePort();
    private final ServiceLog log;
    private volatile @Nullable Process process;

    /** What to run. The environment is the child's whole environment, but for its addresses. */
    public record Launch(Path jar, List<String> javaOptions, Map<String, String> environment) {}

    public ServiceProcess(String name, Launch launch, int port, Path logFolder) {
        this.name = name;
        this.launch = launch;
        this.port = port;
        this.log = new ServiceLog(logFolder.resolve(name + ".log"));
    }

    /** Returns at once; see {@link #awaitReady()}. */
    public void start() {
        var command = new ArrayList<String>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(launch.javaOptions());
        command.addAll(List.of("-jar", launch.jar().toAbsolutePath().toString()));
        // Quarkus reads .env and config/ in its working directory, and the caller's may be another program's.
        var builder = new ProcessBuilder(command)
                .directory(log.file().toFile().getParentFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(log.file().toFile()));
        builder.environment().clear();
        builder.environment().putAll(launch.environment());
        builder.environment()
                .putAll(Map.of(
                        "QUARKUS_HTTP_HOST",
                        Loopback.HOST,
                        "QUARKUS_HTTP_PORT",
                        String.valueOf(port),
                        "QUARKUS_MANAGEMENT_HOST",
                        Loopback.HOST,
                        "QUARKUS_MANAGEMENT_PORT",
                        String.valueOf(managementPort)));
        try {
            log.beginRun();
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(name + " could not be started", e);
        }
    }

    /** Waits for the readiness probe, and throws with the log's reason as soon as the process ends. */
    public void awaitReady() {
        Instant deadline = Instant.now().plus(START_TIMEOUT);
        while (!passes("ready")) {
            if (endsWithin(Duration.ofMillis(200))) {
                throw new IllegalStateException(name + " stopped while starting. " + log.explanation());
            }
            if (Instant.now().isAfter(deadline)) {
                throw new IllegalStateException(name + " did not become ready. " + log.explanation());
            }
        }
    }

    /** Whether the health probe of that name ({@code live}, {@code ready}, {@code started}) answers that all is well. */
    public boolean passes(String probe) {
        var request = HttpRequest.newBuilder(managementUrl().resolve("/q/health/" + probe))
                .timeout(Duration.ofSeconds(20))
                .build();
        return HTTP.sendAsync(request, BodyHandlers.discarding())
                .handle((response, failure) -> failure == null && response.statusCode() == 200)
                .join();
    }

    public String name() {
        return name;
    }

    public URI url() {
        return Loopback.url(port);
    }

    public URI managementUrl() {
        return Loopback.url(managementPort);
    }

    public Path log() {
        return log.file();
    }

    public long pid() {
        return started().pid();
    }

    public boolean isAlive() {
        return process != null && process.isAlive();
    }

    /** Sends SIGTERM and returns at once. */
    public void askToStop() {
        if (isAlive()) {
            started().destroy();
        }
    }

    /** Sends SIGKILL and waits for the end. */
    public void kill() {
        if (isAlive()) {
            started().destroyForcibly().onExit().join();
        }
    }

    /** Lets the service finish its work, and kills it only if that takes too long. */
    @Override
    public void close() {
        askToStop();
        if (isAlive() && !endsWithin(STOP_TIMEOUT)) {
            kill();
        }
    }

    private boolean endsWithin(Duration time) {
        try {
            return started().waitFor(time.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("The wait for " + name + " was interrupted.", e);
        }
    }

    private Process started() {
        Process current = process;
        if (current == null) {
            throw new IllegalStateException(name + " has not been started.");
        }
        return current;
    }
}
