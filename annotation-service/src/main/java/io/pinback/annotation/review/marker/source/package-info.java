/** The files that a sync is given: archives and JSON, their limits, paths and encodings, and what is skipped. */
@NullMarked
package io.pinback.annotation.review.marker.source;

import org.jspecify.annotations.NullMarked;
