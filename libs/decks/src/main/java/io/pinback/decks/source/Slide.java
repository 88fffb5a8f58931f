package io.pinback.decks.source;

import java.util.List;

/**
 * One slide of a deck, as it is written.
 *
 * @param index counted from 1
 * @param section which of its file's sections it is, from 1, or 0 if it is the whole file
 */
public record Slide(int index, String title, String file, int section, List<Placeholder> placeholders) {}
