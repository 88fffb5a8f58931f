package io.pinback.annotation.content.imaging.codec;

import java.io.IOException;
import java.nio.ByteOrder;
import javax.imageio.IIOException;
import javax.imageio.stream.ImageInputStreamImpl;

/**
 * A file for the lossless WebP decoder, which reads ahead. At the end of an ordinary stream it catches an exception for
 * each symbol and goes on, which takes many minutes for a large plain image. This has a few zeros there, and then fails.
 */
final class PaddedStream extends ImageInputStreamImpl {
    private static final int PADDING = 16;

    private final byte[] file;

    PaddedStream(byte[] file, int offset) {
        this.file = file;
        streamPos = offset;
        byteOrder = ByteOrder.LITTLE_ENDIAN;
    }

    @Override
    public int read() throws IOException {
        if (streamPos >= file.length + PADDING) {
            throw new IIOException("The pixels go on past the end of the file.");
        }
        int index = (int) streamPos++;
        return index < file.length ? Byte.toUnsignedInt(file[index]) : 0;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        for (int i = 0; i < length; i++) {
            target[offset + i] = (byte) read();
        }
        return length;
    }
}
