package io.pinback.digest.rules;

import io.pinback.digest.domain.SkipReason;
import io.pinback.digest.kind.Section;
import java.util.List;

/** What becomes of a pending item when its window closes. */
public sealed interface Verdict {

    Item item();

    /**
     * The item is mailed.
     *
     * @param afterResolution whether it is a reply on a thread that was resolved before it, and still is
     * @param showsOwnReply whether it is a resolution that came with the recipient's own reply, and must show its note
     */
    record Listed(Item item, Section section, boolean afterResolution, boolean showsOwnReply) implements Verdict {}

    record Skipped(Item item, SkipReason reason) implements Verdict {}

    static <V extends Verdict> List<V> only(Class<V> type, List<Verdict> verdicts) {
        return verdicts.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
