package io.pinback.annotation.content.upload;

import io.pinback.annotation.content.imaging.Pictures;
import java.io.IOException;
import java.io.InputStream;

/** Images that come as raw bytes. */
public final class ImageBodies {
    private ImageBodies() {}

    /** Reads no further than the limit for an image. The first read waits until there is memory for the whole body. */
    public static byte[] read(InputStream body) throws IOException {
        byte[] file = body.readNBytes(Pictures.MAX_BYTES + 1);
        Pictures.requireSize(file.length);
        return file;
    }
}
