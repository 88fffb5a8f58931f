package io.pinback.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The file that takes a service's output over all its runs. */
final class ServiceLog {
    private static final long ROTATE_AT_BYTES = 10_000_000;
    private static final int LINES_SHOWN = 6;

    private final Path file;
    private volatile long runStart;

    ServiceLog(Path file) {
        this.file = file.toAbsolutePath();
    }

    Path file() {
        return file;
    }

    void beginRun() throws IOException {
        if (file.toFile().length() > ROTATE_AT_BYTES) {
            Files.move(file, file.resolveSibling(file.getFileName() + ".1"), REPLACE_EXISTING);
        }
        runStart = file.toFile().length();
    }

    /** The current run's last lines, without stack frames: where a failed start gives its reason. */
    String explanation() {
        try (InputStream log = Files.newInputStream(file)) {
            log.skipNBytes(runStart);
            List<String> lines = new String(log.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.matches("\\s+(at |\\.\\.\\. ).*"))
                    .toList();
            List<String> last = lines.subList(Math.max(0, lines.size() - LINES_SHOWN), lines.size());
            return "Its log, " + file + ", ends:\n"
                    + String.join("\n", last).indent(2).stripTrailing();
        } catch (IOException e) {
            return "Its log, " + file + ", could not be read.";
        }
    }
}
