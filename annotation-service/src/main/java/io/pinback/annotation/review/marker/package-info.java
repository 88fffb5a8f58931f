/** Keeps annotations in step with the markers in a repository, and tells what was resolved. */
@NullMarked
package io.pinback.annotation.review.marker;

import org.jspecify.annotations.NullMarked;
