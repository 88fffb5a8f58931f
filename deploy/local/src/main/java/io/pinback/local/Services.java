package io.pinback.local;

import io.pinback.embedded.Loopback;
import io.pinback.embedded.ServiceProcess;
import io.pinback.embedded.ServiceProcess.Launch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The packaged services, as child processes. */
record Services(ServiceProcess annotation, List<ServiceProcess> digests) implements AutoCloseable {
    private static final List<String> JAVA_OPTIONS = List.of("-Xmx512m", "-XX:+ExitOnOutOfMemoryError");
    private static final int ORPHAN_GRACE_SECONDS = 10;

    static Services start(Path installation, Options options, DataFolder folder, Settings settings) {
        folder.emptyTemporary();
        Launch annotation = launch(installation.resolve("annotation-service"), folder, settings.annotationService());
        Launch digest = launch(installation.resolve("digest-service"), folder, settings.digestService());
        var services = new Services(
                new ServiceProcess("annotation-service", annotation, options.port(), folder.logs()),
                IntStream.rangeClosed(1, options.digestReplicas())
                        .mapToObj(n ->
                                new ServiceProcess("digest-service-" + n, digest, Loopback.freePort(), folder.logs()))
                        .toList());
        services.all().forEach(ServiceProcess::start);
        return services;
    }

    /** Ends the services of a launcher that was killed. They are known by a mark that names this very folder. */
    static void endOrphans(DataFolder folder) {
        List<ProcessHandle> orphans = ProcessHandle.allProcesses()
                .filter(process -> process.info().commandLine().orElse("").contains(" " + mark(folder) + " -jar "))
                .toList();
        if (!orphans.isEmpty()) {
            System.out.println("Stopping the services that the last run left behind ...");
        }
        orphans.forEach(ProcessHandle::destroy);
        for (ProcessHandle orphan : orphans) {
            awaitEnd(orphan);
            orphan.destroyForcibly();
            awaitEnd(orphan);
        }
    }

    List<ServiceProcess> all() {
        return Stream.concat(Stream.of(annotation), digests.stream()).toList();
    }

    void awaitReady() {
        all().forEach(ServiceProcess::awaitReady);
    }

    @Override
    public void close() {
        System.out.println("Stopping ...");
        all().forEach(ServiceProcess::askToStop);
        all().forEach(ServiceProcess::close);
    }

    private static Launch launch(Path home, DataFolder folder, Map<String, String> environment) {
        var javaOptions = new ArrayList<>(JAVA_OPTIONS);
        javaOptions.add("@" + home.resolve("jvm.options").toAbsolutePath());
        // Uploads go to a fixed name below this, which in a shared /tmp would belong to whichever user came first.
        javaOptions.add("-Djava.io.tmpdir=" + folder.temporary());
        Pattern.compile("\\S+")
                .matcher(environment.getOrDefault("JAVA_OPTS", ""))
                .results()
                .forEach(option -> javaOptions.add(option.group()));
        javaOptions.add(mark(folder));
        return new Launch(home.resolve("quarkus-run.jar"), javaOptions, environment);
    }

    private static String mark(DataFolder folder) {
        return "-Dlauncher.data=" + folder.root();
    }

    /** An orphan that nothing reaps still counts as alive, but has lost its command line and its ports. */
    private static void awaitEnd(ProcessHandle orphan) {
        for (int tenths = 0;
                tenths < ORPHAN_GRACE_SECONDS * 10 && orphan.info().command().isPresent();
                tenths++) {
            orphan.onExit()
                    .completeOnTimeout(orphan, 100, TimeUnit.MILLISECONDS)
                    .join();
        }
    }
}
