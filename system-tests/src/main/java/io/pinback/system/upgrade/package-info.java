/** Records what a release stores, so that tests can open it with later code. */
@NullMarked
package io.pinback.system.upgrade;

import org.jspecify.annotations.NullMarked;
