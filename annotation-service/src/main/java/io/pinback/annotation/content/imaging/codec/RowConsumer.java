package io.pinback.annotation.content.imaging.codec;

/** Takes decoded pixels a row at a time, from the top, so that no second copy of a whole image is needed. */
@FunctionalInterface
public interface RowConsumer {
    /** The pixels are ARGB. The array may be changed, but not kept: it is used again for the next row. */
    void accept(int y, int[] pixels);
}
