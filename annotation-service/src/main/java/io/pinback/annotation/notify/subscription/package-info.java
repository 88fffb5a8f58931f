/** What each person has chosen to hear of. */
@NullMarked
package io.pinback.annotation.notify.subscription;

import org.jspecify.annotations.NullMarked;
