package io.pinback.annotation.content.deck;

import io.pinback.annotation.platform.storage.FileContent;
import io.pinback.decks.files.DeckFile;
import io.pinback.decks.files.FileType;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** A file of a deck, opened to be sent. */
public record ServedFile(FileType type, FileContent content) {
    static ServedFile of(DeckFile stored) {
        try {
            InputStream content = stored.content().open();
            return new ServedFile(stored.type(), new FileContent(stored.size(), content));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
