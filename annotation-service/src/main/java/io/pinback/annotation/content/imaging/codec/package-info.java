/**
 * Reads PNG, JPEG and WebP files as Chromium does. Libraries decode the pixels, and are shown nothing else of a file:
 * each has its own ideas of profiles, frames and what counts as damage.
 */
@NullMarked
package io.pinback.annotation.content.imaging.codec;

import org.jspecify.annotations.NullMarked;
