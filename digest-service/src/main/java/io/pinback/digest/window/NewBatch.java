package io.pinback.digest.window;

import io.pinback.digest.domain.ItemCounts;
import java.time.Instant;
import java.util.UUID;

/** A batch about to be sealed. */
record NewBatch(UUID key, Instant windowEnd, ItemCounts counts) {

    static NewBatch of(ItemCounts counts, Instant windowEnd) {
        return new NewBatch(newKey(), windowEnd, counts);
    }

    /** A UUID of version 7: keys sort by age, so new ones land together at the end of an index. */
    private static UUID newKey() {
        UUID random = UUID.randomUUID();
        long high = (System.currentTimeMillis() << 16) | 0x7000 | (random.getMostSignificantBits() & 0xfff);
        return new UUID(high, random.getLeastSignificantBits());
    }
}
