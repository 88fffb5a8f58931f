package io.pinback.annotation.review.marker.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * Watches the bytes that the tar library reads, for two things that it lets pass: headers of any size, which it holds
 * in memory, and an archive that breaks off between two files, whose later files would seem to be gone.
 */
final class GuardedTarStream extends InputStream {
    private static final int RECORD = 512;
    private static final int MAX_HEADER = 256 << 10;
    /** Leaves room for the headers and the padding of the most files that are allowed. */
    private static final long MAX_TOTAL = 2 * UploadLimits.MAX_UNPACKED;

    private final InputStream tar;
    private long position;
    private long contentEnd;
    private long lastNonZero = -1;
    private boolean inHeader = true;

    GuardedTarStream(InputStream tar) {
        this.tar = tar;
    }

    void expectContent() {
        inHeader = false;
    }

    void expectHeader() {
        inHeader = true;
        contentEnd = (position + RECORD - 1) / RECORD * RECORD;
    }

    /** A whole archive ends in a record of zeros. Reading on to the end also has gzip check its sum. */
    void requireEnd() throws IOException {
        inHeader = false;
        transferTo(OutputStream.nullOutputStream());
        if (position < contentEnd + RECORD || lastNonZero >= contentEnd) {
            throw new IOException("The archive does not end after its last file");
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = tar.read(buffer, offset, length);
        for (int i = count - 1; i >= 0; i--) {
            if (buffer[offset + i] != 0) {
                lastNonZero = position + i;
                break;
            }
        }
        position += Math.max(count, 0);
        if (position > MAX_TOTAL) {
            throw UploadLimits.tooManyBytes();
        }
        if (inHeader && position - contentEnd > MAX_HEADER) {
            throw UploadLimits.damaged("tar", "a header is larger than 256 KB");
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        tar.close();
    }
}
