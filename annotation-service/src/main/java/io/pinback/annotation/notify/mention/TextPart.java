package io.pinback.annotation.notify.mention;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A stretch of a text as it is shown: plain words, or a mention with its person's name. */
public record TextPart(String source, @Nullable String name) {
    /** The parts' sources add up to the text. The names are by address. */
    public static List<TextPart> of(String text, Map<String, String> names) {
        List<TextPart> parts = new ArrayList<>();
        int done = 0;
        for (Mentions.Candidate candidate : Mentions.in(text)) {
            String name = names.get(candidate.address());
            if (name != null) {
                parts.add(new TextPart(text.substring(done, candidate.start()), null));
                parts.add(new TextPart(text.substring(candidate.start(), candidate.end()), name));
                done = candidate.end();
            }
        }
        parts.add(new TextPart(text.substring(done), null));
        return parts;
    }
}
