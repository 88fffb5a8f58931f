package io.pinback.annotation.platform.storage;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;

/** Bytes that are read once, and of which only a small piece is in memory at a time. */
public final class FileContent implements Closeable {
    /** Content up to this size may stay in memory, since a few thousand requests can each afford it. */
    public static final int SMALL_BYTES = 128 * 1024;

    /** The size of content that is generated while it is read. */
    public static final long UNKNOWN_SIZE = Long.MAX_VALUE;

    private final long size;
    private final InputStream stream;

    public FileContent(long size, InputStream stream) {
        this.size = size;
        this.stream = stream;
    }

    static FileContent of(byte[] bytes) {
        return new FileContent(bytes.length, new ByteArrayInputStream(bytes));
    }

    public long size() {
        return size;
    }

    public boolean isSmall() {
        return size <= SMALL_BYTES;
    }

    /** A read may wait for the disk, the database or the bucket. Nothing of theirs is held between reads. */
    public InputStream stream() {
        return stream;
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
