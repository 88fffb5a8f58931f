/** Decides which items are mailed, from what is known of their threads and their recipient. */
@NullMarked
package io.pinback.digest.rules;

import org.jspecify.annotations.NullMarked;
