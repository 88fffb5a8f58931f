package io.pinback.annotation.review.marker.source;

import io.pinback.annotation.platform.error.Refusal;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One file of an upload. */
public final class SourceFile {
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

    /** Whether its sender wrote it out, and may have left parts of it away. An archive is packed from disk. */
    public boolean mayBeAbridged() {
        return mayBeAbridged;
    }

    public boolean isLinkOrBinary() {
        return content == null || Decoding.isBinary(content);
    }

    /** The ASCII in a file of any kind. A link has none. */
    public String ascii() {
        return content == null ? "" : new String(content, StandardCharsets.US_ASCII);
    }

    /** Empty for a link, a binary file and broken UTF-16. */
    public Optional<SourceText> text() {
        if (content == null || Decoding.isBinary(content)) {
            return Optional.empty();
        }
        if (content.length > UploadLimits.MAX_FILE) {
            throw Refusal.tooLarge("%s is larger than 2 MB. Leave it out, or list it in .annoignore.".formatted(path));
        }
        return Decoding.text(content);
    }
}
