package io.pinback.system;

import static io.pinback.system.harness.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.embedded.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** One run of a program, which sees nothing of this process's environment but the PATH. */
public record Command(int exitCode, String output) {
    public static Command run(String... words) {
        return run(Map.of(), List.of(words));
    }

    /** Runs in an empty folder, so that the program finds no file of settings. */
    public static Command run(Map<String, String> environment, List<String> words) {
        Path folder = Folders.temporary("pinback-command-");
        try {
            return run(folder, environment, words);
        } finally {
            Folders.delete(folder);
        }
    }

    /** Runs a script in bash, up to the first command that fails. */
    public static Command shell(Path folder, Map<String, String> environment, String script) {
        return run(folder, environment, List.of("bash", "-euo", "pipefail", "-c", script));
    }

    public static String ofJdk(String program) {
        return Path.of(System.getProperty("java.home"), "bin", program).toString();
    }

    /** Gives the output. */
    public String succeeds() {
        assertThat(exitCode).as(output).isZero();
        return output;
    }

    private static Command run(Path folder, Map<String, String> environment, List<String> words) {
        try {
            Path output = Files.createTempFile("pinback-command-", ".log");
            var builder = new ProcessBuilder(words)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile());
            builder.environment().keySet().retainAll(List.of("PATH"));
            builder.environment().putAll(environment);
            Process process = builder.start();
            try {
                await("the end of " + words.get(0)).until(() -> !process.isAlive());
                return new Command(process.exitValue(), Files.readString(output));
            } finally {
                process.destroyForcibly();
                Files.delete(output);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
