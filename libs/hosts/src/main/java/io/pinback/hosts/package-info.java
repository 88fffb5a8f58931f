/** How another host is addressed: its name in ASCII, and the proxy through which it is reached. */
@NullMarked
package io.pinback.hosts;

import org.jspecify.annotations.NullMarked;
