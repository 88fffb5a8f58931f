/** Annotations and their threads. */
@NullMarked
package io.pinback.annotation.review.thread;

import org.jspecify.annotations.NullMarked;
