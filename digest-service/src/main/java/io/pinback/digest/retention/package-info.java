/** Deletes what is finished and past its retention. */
@NullMarked
package io.pinback.digest.retention;

import org.jspecify.annotations.NullMarked;
