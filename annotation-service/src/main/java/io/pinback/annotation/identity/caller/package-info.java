/** Who asks for an operation. */
@NullMarked
package io.pinback.annotation.identity.caller;

import org.jspecify.annotations.NullMarked;
