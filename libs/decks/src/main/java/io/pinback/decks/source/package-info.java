/** What a deck's files say: its slides, what they link to, and what is wrong with them. */
@NullMarked
package io.pinback.decks.source;

import org.jspecify.annotations.NullMarked;
