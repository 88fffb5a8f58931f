package io.pinback.annotation.content.imaging.codec;

import io.pinback.annotation.content.imaging.colour.ColourProfile;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.Optional;

/**
 * An image file whose header has been read. Of an animation, it is the first frame. Opening one decodes no pixel, and
 * forgives all that it can, so that a file that was once accepted can always be cropped.
 */
public sealed interface EncodedImage permits PngImage, JpegImage, WebpImage {
    /** The size before any EXIF orientation. */
    Dimension canvas();

    /** Where on the canvas there are pixels. The rest is transparent. */
    Rectangle frame();

    /** The EXIF data from its TIFF header on, if there is any that a browser heeds. */
    Optional<byte[]> exif();

    ColourProfile profile();

    /** What kind of file this is, if it is one that would not be drawn as a browser shows it. It can still be decoded. */
    default Optional<String> unsupportedKind() {
        return Optional.empty();
    }

    /** Throws an {@link java.io.EOFException} if the file ends before its pixels do. It may decode all of them. */
    void requireWhole() throws IOException;

    /** Decodes the file once, and hands over those pixels of the frame, in the colours of the {@link #profile}. */
    void decode(Sampling sampling, RowConsumer rows) throws IOException;
}
