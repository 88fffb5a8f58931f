package io.pinback.annotation.platform.storage;

import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;

/**
 * Reads streams one after another, and asks for each only when it is reached. {@code SequenceInputStream} would ask for
 * all the remaining ones when it is closed, and so fetch the whole of a download that was given up.
 */
public final class JoinedStream extends InputStream {
    private final Iterator<? extends InputStream> parts;
    private InputStream current;

    /** The first part is asked for now, so that its failure comes before an answer has begun. No part is ever closed. */
    public JoinedStream(Iterator<? extends InputStream> parts) {
        this(parts.hasNext() ? parts.next() : nullInputStream(), parts);
    }

    JoinedStream(InputStream first, Iterator<? extends InputStream> rest) {
        this.current = first;
        this.parts = rest;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = current.read(buffer, offset, length);
        while (read < 0 && parts.hasNext()) {
            current = parts.next();
            read = current.read(buffer, offset, length);
        }
        return read;
    }
}
