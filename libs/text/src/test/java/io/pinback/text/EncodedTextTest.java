package io.pinback.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodedTextTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkNamesTheEncodingAndOutlastsAnEdit(Charset charset) {
        EncodedText file = EncodedText.of("\uFEFFcafé 👍\r\n円\r".getBytes(charset), ISO_8859_1);

        assertThat(file.textWithLineFeeds()).isEqualTo("café 👍\n円\n");
        assertThat(file.isValid()).isTrue();
        assertThat(file.edited(List.of(new EncodedText.Edit(0, 5, ""), new EncodedText.Edit(9, 10, "€"))))
                .isEqualTo("\uFEFF👍\r\n€\r".getBytes(charset));
    }

    @Test
    void withoutAMarkTheEncodingIsNotGuessed() {
        EncodedText file = EncodedText.of("café au lait".getBytes(ISO_8859_1));

        assertThat(file.text()).isEqualTo("caf\uFFFD au lait");
        assertThat(file.isValid()).isFalse();
    }
}
