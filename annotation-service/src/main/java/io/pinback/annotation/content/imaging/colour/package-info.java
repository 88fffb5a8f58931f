/** Converts the colours of an image to sRGB, from whichever colour space its file names. */
@NullMarked
package io.pinback.annotation.content.imaging.colour;

import org.jspecify.annotations.NullMarked;
