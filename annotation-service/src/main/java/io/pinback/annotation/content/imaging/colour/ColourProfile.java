package io.pinback.annotation.content.imaging.colour;

/** What the red, green and blue of an image's pixels mean. */
@FunctionalInterface
public interface ColourProfile {
    /** Also for a file that names no profile, or one that a browser ignores. */
    ColourProfile SRGB = pixels -> {};

    /** Converts ARGB pixels in place, and keeps their alpha. */
    void toSrgb(int[] pixels);
}
