/** What the doors share: bearer tokens, and the limits on the rate and the size of requests. */
@NullMarked
package io.pinback.annotation.door.http;

import org.jspecify.annotations.NullMarked;
