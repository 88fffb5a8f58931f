package io.pinback.annotation.review.marker.source;

import java.util.stream.Stream;

/**
 * A file's text, whose lines end in a line feed.
 *
 * @param isInUnknownEncoding if so, only its ASCII could be read, and U+FFFD stands for all else
 */
public record SourceText(String content, boolean isInUnknownEncoding) {
    public static final char UNREADABLE = '\uFFFD';

    /** What the words become when they are saved in one of the common code pages and read as Windows-1252. */
    public static Stream<String> misreadings(String words) {
        return CodePages.inCommonUse()
                .filter(charset -> charset.newEncoder().canEncode(words))
                .map(charset -> Decoding.asWestern(words.getBytes(charset)))
                .filter(misread -> !misread.equals(words));
    }
}
