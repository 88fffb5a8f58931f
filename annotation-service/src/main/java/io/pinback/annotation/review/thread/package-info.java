/** Annotations and their threads, and the events that report on them. */
@NullMarked
package io.pinback.annotation.review.thread;

import org.jspecify.annotations.NullMarked;
