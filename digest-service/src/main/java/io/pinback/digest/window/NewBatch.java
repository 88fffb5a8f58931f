package io.pinback.digest.window;

import io.pinback.digest.domain.ItemKind;
import io.pinback.digest.rules.Item;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/**
 * A batch about to be sealed.
 *
 * @param projects how many projects the subject speaks of: those with resolutions or, failing any, those with replies
 */
record NewBatch(UUID key, Instant windowEnd, int resolutions, int replies, long projects) {

    static NewBatch of(List<Item> listed, Instant windowEnd) {
        List<Item> resolutions = listed.stream()
                .filter(item -> item.kind() == ItemKind.RESOLUTION)
                .toList();
        long projects = (resolutions.isEmpty() ? listed : resolutions)
                .stream().map(Item::projectId).distinct().count();
        return new NewBatch(newKey(), windowEnd, resolutions.size(), listed.size() - resolutions.size(), projects);
    }

    /** A UUID of version 7: keys sort by age, so new ones land together at the end of an index. */
    private static UUID newKey() {
        UUID random = UUID.randomUUID();
        long high = (System.currentTimeMillis() << 16) | 0x7000 | (random.getMostSignificantBits() & 0xfff);
        return new UUID(high, random.getLeastSignificantBits());
    }
}
