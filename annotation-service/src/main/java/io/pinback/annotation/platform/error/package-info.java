/** How an operation says no, and what a caller is told of a failure. */
@NullMarked
package io.pinback.annotation.platform.error;

import org.jspecify.annotations.NullMarked;
