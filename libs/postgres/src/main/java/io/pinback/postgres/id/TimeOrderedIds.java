package io.pinback.postgres.id;

import java.util.UUID;

/** UUIDs of version 7. They sort by age, so new ones land together at the end of an index, however large it is. */
public final class TimeOrderedIds {
    private TimeOrderedIds() {}

    public static UUID next() {
        UUID random = UUID.randomUUID();
        long high = (System.currentTimeMillis() << 16) | 0x7000 | (random.getMostSignificantBits() & 0xfff);
        return new UUID(high, random.getLeastSignificantBits());
    }
}
