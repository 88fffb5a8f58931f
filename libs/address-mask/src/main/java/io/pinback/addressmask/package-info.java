/** Keeps mail addresses from readers who must not learn them. */
@NullMarked
package io.pinback.addressmask;

import org.jspecify.annotations.NullMarked;
