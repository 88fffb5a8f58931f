/** Passwords, password links, and the sessions that they start. */
@NullMarked
package io.pinback.annotation.identity.signin;

import org.jspecify.annotations.NullMarked;
