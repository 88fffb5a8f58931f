/** A slide as a browser gets it: with the script that shows it, and under the policy that confines it. */
@NullMarked
package io.pinback.decks.frame;

import org.jspecify.annotations.NullMarked;
