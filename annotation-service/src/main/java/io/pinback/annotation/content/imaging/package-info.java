/** Reading, checking and cropping image files, in bounded memory. Nothing here knows of projects or threads. */
@NullMarked
package io.pinback.annotation.content.imaging;

import org.jspecify.annotations.NullMarked;
