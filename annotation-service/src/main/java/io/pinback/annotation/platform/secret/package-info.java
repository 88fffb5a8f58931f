/** Making and hashing secrets, and keeping them out of telemetry. */
@NullMarked
package io.pinback.annotation.platform.secret;

import org.jspecify.annotations.NullMarked;
