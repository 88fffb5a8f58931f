package io.pinback.annotation.review.marker.scan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a file holds, in the order of its lines. */
public record Findings(List<Marker> markers, List<Malformed> malformed, List<UnreadTag> unreadTags) {
    public static final Findings NONE = new Findings(List.of(), List.of(), List.of());
    public static final String WRONG_ENCODING =
            "This marker is not valid text in the file's encoding, so any thread of it is left as it was. Save the file as UTF-8, and replace each \uFFFD in the marker.";

    /** About what an object takes, so that many short tags count towards a limit on memory too. */
    private static final int UNREAD_TAG_OVERHEAD = 32;

    /**
     * Something that was meant as a marker, with the words that it has.
     *
     * @param subject the line of code that it is about, if only its encoding is wrong
     */
    public record Malformed(int line, String cause, String words, Optional<String> subject) {
        Malformed(int line, String cause, String words) {
            this(line, cause, words, Optional.empty());
        }
    }

    public int size() {
        return markers.size() + malformed.size();
    }

    /** How much text is kept of the file. */
    public long characters() {
        return markers.stream().mapToLong(Marker::characters).sum()
                + malformed.stream()
                        .mapToLong(broken -> broken.words().length())
                        .sum()
                + unreadTags.stream()
                        .mapToLong(tag -> UNREAD_TAG_OVERHEAD + tag.words().length())
                        .sum();
    }

    /** The line on which a marker of that name may still stand, though it was not read. */
    public OptionalInt lineOfUnread(String name) {
        String words = Words.padded(name);
        return IntStream.concat(
                        malformed.stream()
                                .filter(broken -> broken.words().contains(words))
                                .mapToInt(Malformed::line),
                        unreadTags.stream().filter(UnreadTag.naming(name)).mapToInt(UnreadTag::line))
                .findFirst();
    }

    /**
     * The line on which a marker of that name may stand in another encoding. Encodings agree only on ASCII, so the name is
     * compared up to its first other character.
     */
    public OptionalInt lineOfUnreadable(String name) {
        String start = Words.padded(name).replaceFirst("\\P{ASCII}.*", "");
        return IntStream.concat(
                        malformed.stream()
                                .filter(broken -> broken.cause().equals(WRONG_ENCODING)
                                        && broken.words().contains(start))
                                .mapToInt(Malformed::line),
                        unreadTags.stream()
                                .filter(tag -> tag.isUnreadable() && tag.words().startsWith(start))
                                .mapToInt(UnreadTag::line))
                .findFirst();
    }

    Findings with(Stream<Malformed> more) {
        return new Findings(
                markers,
                Stream.concat(malformed.stream(), more)
                        .sorted(Comparator.comparingInt(Malformed::line))
                        .toList(),
                unreadTags);
    }
}
