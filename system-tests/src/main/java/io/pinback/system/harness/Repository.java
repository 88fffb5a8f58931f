package io.pinback.system.harness;

import io.pinback.embedded.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where the build has put things. */
public final class Repository {
    public static final Path ROOT =
            Path.of(System.getProperty("pinback.root", ".")).toAbsolutePath();

    private Repository() {}

    public static Path jarOf(String service) {
        Path jar = ROOT.resolve(service).resolve("target/quarkus-app/quarkus-run.jar");
        if (!Files.exists(jar)) {
            throw new IllegalStateException(jar + " is missing. Build with: ./mvnw -pl system-tests -am verify");
        }
        return jar;
    }

    /** The argument that gives a JVM the service's own tuning. */
    public static String jvmOptionsOf(String service) {
        return "@" + ROOT.resolve(service).resolve("src/main/jvm.options");
    }

    /** An empty folder for logs, which stays after the run. */
    public static Path logFolder(String name) {
        Path folder = ROOT.resolve("system-tests/target/logs").resolve(name);
        Folders.delete(folder);
        try {
            return Files.createDirectories(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
