package io.pinback.annotation.door.http;

import io.pinback.annotation.platform.storage.FileContent;
import io.pinback.annotation.platform.storage.MemoryBudget;
import io.pinback.annotation.platform.storage.Spool;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * A request's body that gives its first byte only when all of it is on disk and there is memory to work on it. So its
 * reader may take it whole, and a slow sender holds neither memory nor a turn. Nothing is received until the first read,
 * which lets an operation check access first.
 */
public final class SpooledBody extends InputStream {
    private final InputStream network;
    private final BodyLimit limit;
    private final Spool spool;
    private final MemoryBudget memory;
    private final AtomicInteger share = new AtomicInteger();
    private volatile @Nullable FileContent received;

    SpooledBody(InputStream network, BodyLimit limit, Spool spool, MemoryBudget memory) {
        this.network = network;
        this.limit = limit;
        this.spool = spool;
        this.memory = memory;
    }

    @Override
    public int read() throws IOException {
        return content().read();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        return content().read(buffer, offset, length);
    }

    /** Deletes the file. The memory stays taken, since what was read is still in use. */
    @Override
    public void close() throws IOException {
        IOUtils.close(received);
    }

    /** Ends the request's use of the body and gives its memory back. It may be called again. */
    public void release() {
        memory.release(share.getAndSet(0));
        IOUtils.closeQuietly(received);
    }

    private InputStream content() throws IOException {
        FileContent body = received;
        if (body == null) {
            body = spool.write(this::receive);
            received = body;
            if (!body.isSmall()) {
                share.set(memory.acquire(body.size()));
            }
        }
        return body.stream();
    }

    /** A client that is still sending reads a refusal only once the rest of its body has been taken. */
    private void receive(OutputStream file) throws IOException {
        long size;
        try {
            size = limit.copy(network, file);
        } catch (RuntimeException noRoom) {
            limit.copy(network, OutputStream.nullOutputStream());
            throw noRoom;
        }
        limit.require(size);
    }
}
