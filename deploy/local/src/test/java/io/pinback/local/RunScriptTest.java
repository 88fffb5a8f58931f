package io.pinback.local;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.embedded.Loopback;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real script beside a stand-in for Maven, since a real build would replace the jars under test. */
class RunScriptTest {
    private static final Path ROOT = Path.of(System.getProperty("pinback.root"));
    private static final String SOURCE = "digest-service/src/main/Source.java";
    private static final String MAVEN = """
            echo '[INFO] Building digest-service 1.0     [3/4]'
            bin=deploy/local/target/run/pinback/bin
            mkdir -p $bin
            printf '#!/bin/sh\\nprintf "launched with [%%s]" "$@"\\n' > $bin/pinback
            chmod +x $bin/pinback""";

    private Path checkout;
    private Path javaHome = Path.of(System.getProperty("java.home"));

    private record Outcome(int status, String output) {}

    @BeforeEach
    void checkOut(@TempDir Path folder) throws IOException {
        checkout = folder.resolve("a checkout");
        for (String file : List.of("run", "deploy/local/src/main/package/bin/find-java.sh")) {
            write(file, Files.readString(ROOT.resolve(file)));
        }
        write(SOURCE, "class Source {}");
        script("mvnw", MAVEN);
    }

    @Test
    void buildsWithProgressAndThenHandsOverItsArguments() throws IOException {
        assertThat(run("my data").output()).containsSubsequence("Building", "[3/4] digest-service", "with [my data]");
    }

    @Test
    void buildsAgainOnlyWhenASourceHasChanged() throws IOException {
        run();
        write("digest-service/src/test/SourceTest.java", "class SourceTest {}");
        assertThat(run().output()).startsWith("launched");

        write(SOURCE, "class Changed {}");
        assertThat(run().output()).startsWith("Building");

        write("libs/smtp/src/main/Shared.java", "class Shared {}");
        assertThat(run().output()).startsWith("Building");

        Files.delete(checkout.resolve(SOURCE));
        assertThat(run().output()).startsWith("Building");
    }

    @Test
    void aFailedBuildShowsItsErrorsAndIsTriedAgain() throws IOException {
        script("mvnw", MAVEN + "\necho '[ERROR] Source.java: cannot find symbol'; exit 1");
        Outcome failed = run();
        script("mvnw", MAVEN);

        assertThat(failed.status()).isOne();
        assertThat(failed.output())
                .contains("cannot find symbol", "The build failed")
                .doesNotContain("launched");
        assertThat(run().output()).startsWith("Building");
    }

    @Test
    void aTakenPortIsNamedBeforeTheBuildUnlessItIsNotNeeded() throws IOException {
        try (var other = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            String port = String.valueOf(other.getLocalPort());

            assertThat(List.of(run("--port", port), run("--no-demo", "--port=" + port)))
                    .allSatisfy(refused -> {
                        assertThat(refused.status()).isOne();
                        assertThat(refused.output())
                                .contains("Port " + port + " is taken")
                                .doesNotContain("Building");
                    });
            assertThat(run("--port", port, "--infra-only").output()).contains("launched");
        }
    }

    @Test
    void nothingIsBuiltUnderALauncherThatStillRuns() throws IOException {
        write(
                ".pinback/run.json",
                "{\"launcher_pid\" : %d}".formatted(ProcessHandle.current().pid()));
        assertThat(run().output()).contains("Stop it first").doesNotContain("Building");

        write(".pinback/run.json", "{\"launcher_pid\" : %d}".formatted(Integer.MAX_VALUE));
        assertThat(run().output()).contains("Building");
    }

    @Test
    void aMissingOldOrPartialJdkIsNamed() throws IOException {
        javaHome = checkout.resolve("jdk");
        assertThat(run().output()).contains("needs a JDK, version 17 or newer, and there is none in JAVA_HOME");

        script("jdk/bin/java", "echo 'openjdk version \"1.8.0_412\"' >&2");
        assertThat(run().output()).contains("version 17 or newer", "is 1.8.0_412");

        script("jdk/bin/java", "echo 'Picked up JAVA_TOOL_OPTIONS: -Xss1m'; echo 'openjdk version \"21-ea\"' >&2");
        assertThat(run().output()).contains("is only a runtime");
    }

    private Outcome run(String... arguments) throws IOException {
        var command = new ArrayList<>(List.of("bash", checkout.resolve("run").toString()));
        command.addAll(arguments.length > 0 ? List.of(arguments) : List.of("--port=" + Loopback.freePort()));
        var builder = new ProcessBuilder(command).directory(checkout.toFile()).redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", javaHome.toString());
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Outcome(process.onExit().join().exitValue(), output);
    }

    private void script(String name, String body) throws IOException {
        write(name, "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true);
    }

    private Path write(String name, String content) throws IOException {
        Path file = checkout.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, content);
    }
}
