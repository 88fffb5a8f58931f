package io.pinback.annotation.review.marker.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.pinback.annotation.platform.input.Input;
import io.pinback.text.EncodedText;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Files that came as JSON. */
public record ListedFiles(
        @Schema(
                required = true,
                examples = "[{\"path\": \"src/cart.js\", \"content\": \"// @feedback: Round the total\"}]")
        @Nullable
        List<@Nullable ListedFile> files)
        implements Upload {
    private static final String PATH = "From the repository's root, such as src/cart.js.";
    private static final String CONTENT = "The whole file. Empty for one that was deleted.";
    private static final String WHOLE =
            "Set it only after a warning that this file seems abridged, once you have checked that it is all there.";

    public record ListedFile(
            @Schema(required = true, description = PATH) @JsonPropertyDescription(PATH) @Nullable
            String path,

            @Schema(required = true, description = CONTENT) @JsonPropertyDescription(CONTENT) @Nullable
            String content,

            @Schema(description = WHOLE) @JsonPropertyDescription(WHOLE) @Nullable
            Boolean whole) {}

    @Override
    public void forEach(Consumer<SourceFile> reader) {
        var limits = new UploadLimits();
        List<@Nullable ListedFile> listed = Input.required("files", files);
        for (int i = 0; i < listed.size(); i++) {
            String field = "files[" + i + "]";
            ListedFile file = Input.required(field, listed.get(i));
            byte[] content = utf8(Input.required(field + ".content", file.content()));
            limits.countFile(content.length);
            boolean mayBeAbridged = content.length > 0 && !Boolean.TRUE.equals(file.whole());
            reader.accept(new SourceFile(Input.required(field + ".path", file.path()), content, mayBeAbridged));
        }
    }

    /** Python sends a byte that it cannot read as half a surrogate pair, which Java would encode as a question mark. */
    private static byte[] utf8(String content) {
        return content.replaceAll("\\p{Cs}", String.valueOf(EncodedText.UNREADABLE))
                .getBytes(UTF_8);
    }
}
