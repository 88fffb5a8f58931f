package io.pinback.digest.window;

import io.pinback.digest.domain.ItemCounts;
import io.pinback.postgres.id.TimeOrderedIds;
import java.time.Instant;
import java.util.UUID;

/** A batch about to be sealed. */
record NewBatch(UUID key, Instant windowEnd, ItemCounts counts) {

    static NewBatch of(ItemCounts counts, Instant windowEnd) {
        return new NewBatch(TimeOrderedIds.next(), windowEnd, counts);
    }
}
