package io.pinback.annotation.platform.storage;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Collects bytes in memory, and in a file once they are no longer small. It uses {@code java.io}, because NIO leaves each
 * thread with a direct buffer as large as its largest read or write.
 */
final class SpoolOutput extends OutputStream {
    private static final int BYTES_BETWEEN_CHECKS = 4 * 1024 * 1024;

    private final Spool spool;
    private final ByteArrayOutputStream start = new ByteArrayOutputStream();
    private OutputStream target = start;
    private @Nullable Path file;
    private long size;

    SpoolOutput(Spool spool) {
        this.spool = spool;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    /** A disk's failure is unchecked, or writers such as POI would take it for their own and drop the cause. */
    @Override
    public void write(byte[] bytes, int offset, int length) {
        long before = size;
        size += length;
        try {
            if (file == null && size > FileContent.SMALL_BYTES) {
                file = spool.newFile();
                target = new BufferedOutputStream(new FileOutputStream(file.toFile()));
                start.writeTo(target);
            } else if (size / BYTES_BETWEEN_CHECKS > before / BYTES_BETWEEN_CHECKS) {
                spool.requireRoom();
            }
            target.write(bytes, offset, length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    FileContent finish() throws IOException {
        target.close();
        return file == null ? FileContent.of(start.toByteArray()) : readOnce(file, size);
    }

    void discard() throws IOException {
        IOUtils.closeQuietly(target);
        if (file != null) {
            Files.deleteIfExists(file);
        }
    }

    private static FileContent readOnce(Path file, long size) throws IOException {
        return new FileContent(size, new BufferedInputStream(new FileInputStream(file.toFile())) {
            @Override
            public void close() throws IOException {
                super.close();
                Files.deleteIfExists(file);
            }
        });
    }
}
