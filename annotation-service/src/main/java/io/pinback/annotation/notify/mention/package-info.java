/** Who is named in a text. */
@NullMarked
package io.pinback.annotation.notify.mention;

import org.jspecify.annotations.NullMarked;
