package io.pinback.annotation.content.imaging;

import com.drew.lang.ByteArrayReader;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifReader;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.Optional;

/** How a file's stored pixels are turned for display: its EXIF orientation, from 1 (as stored) to 8. */
record Orientation(int exif) {
    static final Orientation UPRIGHT = new Orientation(1);

    /** As browsers do, it takes a file whose tag is unreadable as upright. */
    static Orientation of(byte[] exifData) {
        var metadata = new Metadata();
        new ExifReader().extract(new ByteArrayReader(exifData), metadata);
        return Optional.ofNullable(metadata.getFirstDirectoryOfType(ExifIFD0Directory.class))
                .map(directory -> directory.getInteger(ExifDirectoryBase.TAG_ORIENTATION))
                .map(Orientation::new)
                .orElse(UPRIGHT);
    }

    /** Maps stored pixels to displayed ones. */
    AffineTransform toDisplay(int width, int height) {
        return switch (exif) {
            case 2 -> new AffineTransform(-1, 0, 0, 1, width, 0);
            case 3 -> new AffineTransform(-1, 0, 0, -1, width, height);
            case 4 -> new AffineTransform(1, 0, 0, -1, 0, height);
            case 5 -> new AffineTransform(0, 1, 1, 0, 0, 0);
            case 6 -> new AffineTransform(0, 1, -1, 0, height, 0);
            case 7 -> new AffineTransform(0, -1, -1, 0, height, width);
            case 8 -> new AffineTransform(0, -1, 1, 0, 0, width);
            default -> new AffineTransform();
        };
    }

    Dimension displayed(int width, int height) {
        return exif >= 5 && exif <= 8 ? new Dimension(height, width) : new Dimension(width, height);
    }

    /** The stored pixels that an area of the displayed image comes from. */
    Rectangle toStored(Rectangle area, Dimension displayed) {
        // Each orientation is its own inverse, except the two quarter turns, which are each other's.
        var inverse = new Orientation(exif == 6 || exif == 8 ? 14 - exif : exif);
        return inverse.toDisplay(displayed.width, displayed.height)
                .createTransformedShape(area)
                .getBounds();
    }
}
