/** Reading and writing amounts of bytes. */
@NullMarked
package io.pinback.annotation.platform.size;

import org.jspecify.annotations.NullMarked;
