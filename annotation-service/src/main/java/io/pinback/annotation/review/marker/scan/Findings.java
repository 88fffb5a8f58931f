package io.pinback.annotation.review.marker.scan;

import java.util.List;

/** What a file holds, in the order of its lines. */
public record Findings(List<Marker> markers, List<Malformed> malformed) {
    public static final Findings NONE = new Findings(List.of(), List.of());

    /** Something that was meant as a marker, with the words that it has. */
    public record Malformed(int line, String cause, String words) {}

    public int size() {
        return markers.size() + malformed.size();
    }

    /** How much text is kept of the file. */
    public long characters() {
        return markers.stream().mapToLong(Marker::characters).sum()
                + malformed.stream()
                        .mapToLong(broken -> broken.words().length())
                        .sum();
    }

    /** Whether a marker of that name is still there, though it can no longer be read. */
    public boolean holdsBroken(String name) {
        String words = Words.padded(name);
        return malformed.stream().anyMatch(broken -> broken.words().contains(words));
    }
}
