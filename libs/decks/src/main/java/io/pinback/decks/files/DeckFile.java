package io.pinback.decks.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.text.EncodedText;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jsoup.Jsoup;

/** One file of a deck, which is read only when it is needed. */
public record DeckFile(String path, long size, Content content) {
    /** Text is held in memory whole, and several times over while it is parsed. */
    private static final int MAX_TEXT_BYTES = 25 * 1024 * 1024;

    /** As much of a file as jsoup searches for a declared encoding. */
    private static final int HEAD_BYTES = 5 * 1024;

    @FunctionalInterface
    public interface Content {
        InputStream open() throws IOException;

        /** The text of the file that has this content. */
        default String textOf(DeckFile file) {
            return file.encodedText().textWithLineFeeds();
        }
    }

    public static DeckFile of(String path, byte[] bytes) {
        return new DeckFile(path, bytes.length, () -> new ByteArrayInputStream(bytes));
    }

    public FileType type() {
        return FileType.of(path);
    }

    /** Without a byte-order mark, and with line feeds for line ends, however it was saved. */
    public String text() {
        return content.textOf(this);
    }

    /** In the encoding that a byte order mark names, or else that an HTML file declares, or else UTF-8. */
    public EncodedText encodedText() {
        byte[] bytes = bytes();
        return type() == FileType.HTML ? EncodedText.of(bytes, declaredCharset(bytes)) : EncodedText.of(bytes);
    }

    /** For a file of text, as it was saved. */
    public byte[] bytes() {
        if (size > MAX_TEXT_BYTES) {
            throw BadDeck.tooLarge(
                    path
                            + " is larger than 25 MB, the limit for HTML, styles and scripts. Move the images in it to files of their own.");
        }
        try (InputStream bytes = content.open()) {
            return bytes.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For HTML, styles and scripts it is the hash of their {@link #text}, so it is the same in every encoding. */
    public String sha256() {
        MessageDigest digest = newSha256();
        try (InputStream bytes =
                type().isRewritten() ? new ByteArrayInputStream(text().getBytes(UTF_8)) : content.open()) {
            bytes.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    public static String sha256(String text) {
        return HexFormat.of().formatHex(newSha256().digest(text.getBytes(UTF_8)));
    }

    /** In HTML the label Latin-1 means Windows-1252, which adds curly quotes and the euro sign. */
    private static Charset declaredCharset(byte[] html) {
        try {
            Charset declared = Jsoup.parse(new ByteArrayInputStream(html, 0, HEAD_BYTES), null, "")
                    .charset();
            return declared.equals(ISO_8859_1) ? Charset.forName("windows-1252") : declared;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static MessageDigest newSha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256.", e);
        }
    }
}
