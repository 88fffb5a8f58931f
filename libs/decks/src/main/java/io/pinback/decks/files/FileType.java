package io.pinback.decks.files;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The kinds of file that a slide can use. A browser is never left to guess one. */
public enum FileType {
    HTML("text/html", "html", "htm"),
    CSS("text/css", "css"),
    SCRIPT("text/javascript", "js", "mjs"),
    JSON("application/json", "json", "geojson", "topojson"),
    CSV("text/csv", "csv", "tsv"),
    SVG("image/svg+xml", "svg"),
    PNG("image/png", "png", "apng"),
    JPEG("image/jpeg", "jpg", "jpeg", "jfif"),
    GIF("image/gif", "gif"),
    WEBP("image/webp", "webp"),
    AVIF("image/avif", "avif"),
    BMP("image/bmp", "bmp"),
    ICON("image/x-icon", "ico"),
    WOFF2("font/woff2", "woff2"),
    WOFF("font/woff", "woff"),
    TRUETYPE("font/ttf", "ttf"),
    OPENTYPE("font/otf", "otf"),
    MP4("video/mp4", "mp4", "m4v", "mov"),
    WEBM("video/webm", "webm"),
    MP3("audio/mpeg", "mp3"),
    OGG("audio/ogg", "ogg"),
    WAV("audio/wav", "wav"),
    OTHER("application/octet-stream", "bin");

    private final String mediaType;

    @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
    private final List<String> extensions;

    FileType(String mediaType, String... extensions) {
        this.mediaType = mediaType;
        this.extensions = List.of(extensions);
    }

    public static FileType of(String path) {
        String extension = path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(type -> type.extensions.contains(extension))
                .findFirst()
                .orElse(OTHER);
    }

    /** By a Content-Type header. */
    public static FileType announced(String header) {
        String bare = header.replaceFirst(";.*", "").strip().toLowerCase(Locale.ROOT);
        return bare.endsWith("javascript")
                ? SCRIPT
                : Stream.of(values())
                        .filter(type -> type.mediaType.equals(bare))
                        .findFirst()
                        .orElse(OTHER);
    }

    public String mediaType() {
        return isRewritten() ? mediaType + ";charset=utf-8" : mediaType;
    }

    public String extension() {
        return extensions.get(0);
    }

    /** Whether it is text that links to other files, and so is sent with those links rewritten. */
    public boolean isRewritten() {
        return this == HTML || this == CSS || this == SCRIPT;
    }

    /** A style, a script, a font, an image or a recording: what is made to be shown, unlike pages and data. */
    public boolean isAsset() {
        return !EnumSet.of(HTML, JSON, CSV, OTHER).contains(this);
    }
}
