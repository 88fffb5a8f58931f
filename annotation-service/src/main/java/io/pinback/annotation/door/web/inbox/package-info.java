/** The inbox, and the controls for what reaches it. */
@NullMarked
package io.pinback.annotation.door.web.inbox;

import org.jspecify.annotations.NullMarked;
