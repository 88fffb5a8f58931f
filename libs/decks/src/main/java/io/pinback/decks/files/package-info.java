/** The files of a deck, wherever they come from: a folder, a zip or a database. */
@NullMarked
package io.pinback.decks.files;

import org.jspecify.annotations.NullMarked;
