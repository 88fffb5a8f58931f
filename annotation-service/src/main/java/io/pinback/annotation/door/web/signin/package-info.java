/** The pages that need no session: signing in and out, and where mailed links lead. */
@NullMarked
package io.pinback.annotation.door.web.signin;

import org.jspecify.annotations.NullMarked;
