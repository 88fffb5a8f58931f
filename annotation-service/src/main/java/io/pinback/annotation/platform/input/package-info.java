/** Checks on what callers send, which name the field that is wrong. */
@NullMarked
package io.pinback.annotation.platform.input;

import org.jspecify.annotations.NullMarked;
