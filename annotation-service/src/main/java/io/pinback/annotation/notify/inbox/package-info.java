/** The notifications that people read in the app. */
@NullMarked
package io.pinback.annotation.notify.inbox;

import org.jspecify.annotations.NullMarked;
