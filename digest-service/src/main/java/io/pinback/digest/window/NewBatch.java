package io.pinback.digest.window;

import io.pinback.postgres.id.TimeOrderedIds;
import java.time.Instant;
import java.util.UUID;

/** A batch about to be sealed, and how many items it lists. */
record NewBatch(UUID key, Instant windowEnd, int items) {

    static NewBatch of(int items, Instant windowEnd) {
        return new NewBatch(TimeOrderedIds.next(), windowEnd, items);
    }
}
