package io.pinback.annotation.content.deck;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.decks.files.DeckFile;
import io.pinback.text.EncodedText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.stream.Stream;

/**
 * The bytes of a deck's stored file, which keep the text that they were published with. Format 2 chose encodings by other
 * rules and stored no name for them, but the stored hash is that of the text, so it identifies the encoding exactly.
 */
record StoredContent(DeckFile.Content bytes, String sha256) implements DeckFile.Content {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    @Override
    public InputStream open() throws IOException {
        return bytes.open();
    }

    @Override
    public String textOf(DeckFile file) {
        String text = bytes.textOf(file);
        if (isAsPublished(text)) {
            return text;
        }
        byte[] stored = file.bytes();
        return Stream.concat(Stream.of(UTF_8, WINDOWS_1252), Charset.availableCharsets().values().stream())
                .map(charset -> EncodedText.of(stored, charset).textWithLineFeeds())
                .filter(this::isAsPublished)
                .findFirst()
                .orElse(text);
    }

    private boolean isAsPublished(String text) {
        return DeckFile.sha256(text).equals(sha256);
    }
}
