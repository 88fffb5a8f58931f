/** People's own bearer tokens. */
@NullMarked
package io.pinback.annotation.identity.token;

import org.jspecify.annotations.NullMarked;
