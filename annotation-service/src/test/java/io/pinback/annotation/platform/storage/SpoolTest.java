package io.pinback.annotation.platform.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.pinback.annotation.platform.error.Failures;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.support.Settings;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpoolTest {
    private static final int LIMIT = 6 * 1024 * 1024;

    @TempDir
    Path parent;

    private Spool spool;

    @BeforeEach
    void open() throws IOException {
        spool = spoolOf("first");
    }

    @AfterEach
    void close() throws IOException {
        spool.close();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, FileContent.SMALL_BYTES, FileContent.SMALL_BYTES + 1, 5_000_000})
    void whatIsWrittenIsReadBackAndLeavesNoFile(int size) throws IOException {
        var random = new Random(size);
        byte[] bytes = new byte[size];
        random.nextBytes(bytes);

        try (FileContent content = spool.write(output -> {
            for (int at = 0; at < size; ) {
                int length = Math.min(size - at, random.nextInt(70_000));
                output.write(bytes, at, length);
                at += length;
            }
        })) {
            assertThat(spool.directory().toFile().list()).hasSize(size > FileContent.SMALL_BYTES ? 1 : 0);
            assertThat(content.size()).isEqualTo(size);
            assertThat(content.stream().readAllBytes()).isEqualTo(bytes);
        }

        assertThat(spool.directory()).isEmptyDirectory();
    }

    @Test
    void aFileThatOutgrowsTheLimitIsRefusedAndDeleted() {
        assertThatThrownBy(() -> spool.write(output -> {
                    for (int i = 0; i < 3_000; i++) {
                        output.write(new byte[8_192]);
                    }
                }))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo(Refusal.Code.UNAVAILABLE));

        assertThat(spool.directory()).isEmptyDirectory();
    }

    @Test
    void smallContentNeedsNoRoom() throws IOException {
        Files.write(spool.newFile(), new byte[LIMIT]);

        assertThat(spool.write(output -> output.write(new byte[9])).size()).isEqualTo(9);
        assertThatThrownBy(spool::newFile).hasMessage(Failures.NO_ROOM);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsA503WhoeverWritesToIt() throws IOException {
        Path full = Path.of("/dev/full");
        for (OutputStream disk : List.of(new FileOutputStream(full.toFile()), Files.newOutputStream(full))) {
            try (disk) {
                Refusal refusal = Failures.explain(new IllegalStateException(catchThrowable(() -> disk.write(1))));

                assertThat(refusal.code().status()).isEqualTo(503);
                assertThat(refusal).hasMessage(Failures.NO_ROOM);
            }
        }
    }

    @Test
    void aStartDeletesOnlyTheFilesOfProcessesThatHaveEnded() throws IOException {
        Path inUse = spool.newFile();
        Path crashed = Files.createDirectory(parent.resolve("pinback-spool-crashed"));
        Files.createFile(crashed.resolve("upload"));
        Path itsLock = Files.createFile(parent.resolve("pinback-spool-crashed.lock"));
        Path foreign = Files.createDirectory(parent.resolve("other"));
        Files.createFile(parent.resolve("other.lock"));

        spoolOf("second").close();

        assertThat(List.of(crashed, itsLock, parent.resolve("pinback-spool-second")))
                .noneMatch(Files::exists);
        assertThat(List.of(inUse, foreign)).allMatch(Files::exists);
    }

    private Spool spoolOf(String process) throws IOException {
        return new Spool(parent, process, Settings.with("pinback.spool-limit", String.valueOf(LIMIT)));
    }
}
