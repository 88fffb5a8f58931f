package io.pinback.annotation.content.upload;

import io.pinback.annotation.content.imaging.Pictures;
import java.io.IOException;
import java.io.InputStream;

/** Images that come as raw bytes. */
public final class ImageBodies {
    private ImageBodies() {}

    /** Reads no further than the limit for an image. A door gives the first byte only when there is memory for all. */
    public static byte[] read(InputStream body) throws IOException {
        byte[] file = body.readNBytes(Pictures.MAX_BYTES + 1);
        Pictures.requireSize(file.length);
        return file;
    }
}
