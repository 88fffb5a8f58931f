/** Calling a URL that a user gave, without letting it reach into the service's own network. */
@NullMarked
package io.pinback.annotation.platform.net;

import org.jspecify.annotations.NullMarked;
