package io.pinback.annotation.content.imaging;

import java.io.IOException;

/** A file that is loaded only when a decoder is free for it, so that waiting requests hold no memory. */
@FunctionalInterface
public interface ImageFile {
    byte[] load() throws IOException;
}
