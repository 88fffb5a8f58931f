package io.pinback.annotation.review.marker.source;

import io.pinback.annotation.platform.error.Refusal;
import io.pinback.text.EncodedText;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One file of an upload. */
public final class SourceFile {
    /** As many bytes as git looks at to tell whether a file is binary. */
    private static final int BINARY_SAMPLE = 8_000;

    private final String path;
    private final byte @Nullable [] content;
    private final boolean mayBeAbridged;

    /** The content of a file past the limit is cut one byte behind it. A link has none. */
    SourceFile(String name, byte @Nullable [] content) {
        this(name, content, false);
    }

    SourceFile(String name, byte @Nullable [] content, boolean mayBeAbridged) {
        this.mayBeAbridged = mayBeAbridged;
        this.path = SourcePaths.normalize(name);
        this.content = content;
    }

    public String path() {
        return path;
    }

    /** True for a file in JSON, which a model may have shortened as it wrote it out. An archive is packed from disk. */
    public boolean mayBeAbridged() {
        return mayBeAbridged;
    }

    /** The ASCII in a file of any kind, without its NULs. A link has none. */
    public String ascii() {
        return content == null ? "" : new String(content, StandardCharsets.US_ASCII).replace("\0", "");
    }

    /** Its lines end in a line feed, and it has no NUL, which Postgres cannot store. Empty for a link or a binary file. */
    public Optional<String> text() {
        if (content == null || isBinary(content)) {
            return Optional.empty();
        }
        if (content.length > UploadLimits.MAX_FILE) {
            throw Refusal.tooLarge("%s is larger than 2 MB. Leave it out, or list it in .annoignore.".formatted(path));
        }
        return Optional.of(EncodedText.of(content).textWithLineFeeds().replace('\0', EncodedText.UNREADABLE));
    }

    private static boolean isBinary(byte[] content) {
        byte[] start = Arrays.copyOf(content, Math.min(content.length, BINARY_SAMPLE));
        return EncodedText.of(start).text().indexOf('\0') >= 0;
    }
}
