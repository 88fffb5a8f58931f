package io.pinback.local;

import io.pinback.embedded.Loopback;
import io.pinback.local.api.ApiClient;
import io.pinback.local.demo.Demo;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.ParameterException;

/** Starts everything in order, says where it is, and keeps it running until the JVM is told to stop. */
public final class Launcher {
    private static final int FAILED = 1;
    private static final int MISUSED = 2;

    private final Options options;
    private final Lifetime lifetime = new Lifetime();

    private Launcher(Options options) {
        this.options = options;
    }

    public static void main(String[] arguments) {
        var options = new Options();
        try {
            options.parser().parseArgs(arguments);
        } catch (ParameterException e) {
            System.err.println(e.getMessage() + "\nUse --help to see the options.");
            System.exit(MISUSED);
        }
        if (options.help()) {
            new Options().parser().usage(System.out);
        } else {
            new Launcher(options).run();
        }
    }

    private void run() {
        Runtime.getRuntime().addShutdownHook(new Thread(lifetime::close, "stop"));
        try {
            start();
        } catch (RuntimeException e) {
            // A start that Ctrl-C interrupts also fails, which needs no error message.
            if (!lifetime.isOver()) {
                System.err.println("Pinback could not start. " + reason(e));
                System.exit(FAILED);
            }
        }
    }

    private void start() {
        DataFolder folder = lifetime.begin(() -> DataFolder.open(options.data()));
        // The broker and the inbox log through slf4j-simple, which reads this when the first logger is made.
        System.setProperty(
                "org.slf4j.simpleLogger.logFile",
                folder.logs().resolve("kafka.log").toString());
        Services.endOrphans(folder);
        if (!options.infraOnly() && !Loopback.isFree(options.port())) {
            throw new IllegalStateException("Port %d is taken, or not open to this user. Choose another with --port."
                    .formatted(options.port()));
        }
        Secrets secrets = Secrets.of(folder, System.getenv());

        System.out.println("Starting Postgres and Kafka ...");
        Infrastructure infrastructure = Infrastructure.start(options, folder, secrets, lifetime);
        Settings settings = infrastructure.settings(options, secrets, System.getenv());
        var runFile = new RunFile(folder, options, secrets, infrastructure);
        var summary = new Summary(folder, options, secrets, infrastructure);

        if (options.infraOnly()) {
            settings.writeForDevelopment(folder);
            lifetime.begin(() -> new Supervisor(infrastructure.postgres(), List.of(), () -> {}));
            runFile.writeWithoutServices();
            System.out.print(summary.withoutServices());
            return;
        }

        System.out.println("Starting annotation-service and digest-service ...");
        Services services = lifetime.begin(() -> Services.start(installation(), options, folder, settings));
        services.awaitReady();
        if (folder.claimFirstStart() && options.demo()) {
            System.out.println("Making the demo ...");
            makeDemo(folder, secrets, services);
        }
        lifetime.begin(() -> new Supervisor(infrastructure.postgres(), services.all(), () -> runFile.write(services)));
        runFile.write(services);
        System.out.print(summary.with(services));
    }

    private static void makeDemo(DataFolder folder, Secrets secrets, Services services) {
        var admin = new ApiClient(services.annotation().url().resolve("/api/v1"), secrets.adminToken());
        var ops = new ApiClient(services.digests().get(0).url().resolve("/ops"), secrets.opsToken());
        try {
            var demo = new Demo(admin, ops, secrets.adminEmail(), Secrets.password());
            folder.writeJson(DataFolder.DEMO, demo.make());
            demo.sendDigests();
        } catch (RuntimeException e) {
            System.err.println("The demo is incomplete. " + reason(e));
        }
    }

    private static Path installation() {
        return Path.of(System.getProperty("launcher.home", "."));
    }

    private static String reason(RuntimeException failure) {
        if (failure instanceof UncheckedIOException) {
            return failure.getMessage() + " (" + failure.getCause() + ").";
        }
        return failure.getMessage() == null ? failure.toString() : failure.getMessage();
    }
}
