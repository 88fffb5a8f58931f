/** Finds the markers in one file's text. Plain functions, whose work grows linearly with the text. */
@NullMarked
package io.pinback.annotation.review.marker.scan;

import org.jspecify.annotations.NullMarked;
