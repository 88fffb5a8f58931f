package io.pinback.annotation.content.imaging;

import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The image formats that Pinback takes. */
public enum Format {
    PNG,
    JPEG,
    WEBP;

    /** The bytes decide: names and content types are too often wrong. */
    static Format of(byte[] file) {
        String start = new String(file, 0, Math.min(file.length, 12), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u0089PNG\r\n")) {
            return PNG;
        }
        if (start.startsWith("\u00ff\u00d8\u00ff")) {
            return JPEG;
        }
        if (start.startsWith("RIFF") && start.endsWith("WEBP")) {
            return WEBP;
        }
        throw Refusal.invalid(file.length == 0 ? "image is empty." : "image is not a PNG, JPEG or WebP file.");
    }

    /** The format that a client says it will send; PNG if it does not say. */
    public static Format announced(String field, @Nullable String mimeType) {
        if (Input.isAbsent(mimeType)) {
            return PNG;
        }
        return Stream.of(values())
                .filter(format -> format.mimeType().equalsIgnoreCase(mimeType))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(field + " must be one of: image/png, image/jpeg, image/webp."));
    }

    public String mimeType() {
        return "image/" + name().toLowerCase(Locale.ROOT);
    }
}
