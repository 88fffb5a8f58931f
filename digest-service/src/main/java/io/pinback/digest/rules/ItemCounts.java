package io.pinback.digest.rules;

import io.pinback.digest.domain.ItemKind;
import java.util.List;

/**
 * The numbers in a mail's subject and headings.
 *
 * @param projects how many projects the subject speaks of: those with resolutions or, failing any, those with replies
 */
public record ItemCounts(int resolutions, int replies, long projects) {

    /** Counts the items that are listed. */
    public static ItemCounts of(List<Verdict> verdicts) {
        List<Item> listed = verdicts.stream()
                .filter(Verdict.Listed.class::isInstance)
                .map(Verdict::item)
                .toList();
        List<Item> resolutions = listed.stream()
                .filter(item -> item.kind() == ItemKind.RESOLUTION)
                .toList();
        long projects = (resolutions.isEmpty() ? listed : resolutions)
                .stream().map(Item::projectId).distinct().count();
        return new ItemCounts(resolutions.size(), listed.size() - resolutions.size(), projects);
    }

    public boolean isEmpty() {
        return resolutions + replies == 0;
    }
}
