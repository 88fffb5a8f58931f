/** Addresses that get no mail, after a hard bounce or a complaint. They need not have an account. */
@NullMarked
package io.pinback.annotation.identity.block;

import org.jspecify.annotations.NullMarked;
