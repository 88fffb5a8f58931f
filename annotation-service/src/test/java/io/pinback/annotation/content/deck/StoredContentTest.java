package io.pinback.annotation.content.deck;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.decks.files.DeckFile;
import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredContentTest {
    /** Each is a file that format 2 read in an encoding in which a new upload is not read. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.html | windows-1252 | <title>Café “déjà”</title>
            a.html | UTF-8        | <meta charset=windows-1252><title>Café 円</title>
            a.html | UTF-16LE     | <title>Café 円</title>
            a.css  | Shift_JIS    | @charset "Shift_JIS"; h1::after { content: "売上" }
            a.js   | windows-1252 | say("5 €")
            """)
    void aStoredFileKeepsTheTextThatItWasPublishedWith(String path, Charset charset, String line) {
        DeckFile uploaded = DeckFile.of(path, (line + "\r\n").getBytes(charset));
        String published = line + "\n";

        var stored =
                new DeckFile(path, uploaded.size(), new StoredContent(uploaded.content(), DeckFile.sha256(published)));

        assertThat(uploaded.text()).isNotEqualTo(published);
        assertThat(stored.text()).isEqualTo(published);
    }
}
