package io.pinback.decks.files;

import static java.util.Objects.requireNonNull;

/** A deck cannot be read. The message is a sentence for its author, which names the file at fault. */
public final class BadDeck extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean tooLarge;

    public BadDeck(String sentence) {
        this(sentence, false);
    }

    private BadDeck(String sentence, boolean tooLarge) {
        super(sentence, null, false, false);
        this.tooLarge = tooLarge;
    }

    public static BadDeck tooLarge(String sentence) {
        return new BadDeck(sentence, true);
    }

    public boolean isTooLarge() {
        return tooLarge;
    }

    public String sentence() {
        return requireNonNull(getMessage());
    }
}
