package io.pinback.digest.domain;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** Counts skipped items, at whichever stage. Every reason is exported from the start, so that a first skip shows. */
@Singleton
public class SkipCounters {

    private final Map<SkipReason, Counter> counters = new EnumMap<>(SkipReason.class);

    SkipCounters(MeterRegistry meters) {
        for (SkipReason reason : SkipReason.values()) {
            counters.put(reason, meters.counter("pinback.digest.skips", "reason", EnumCodes.of(reason)));
        }
    }

    public void count(SkipReason reason, int items) {
        Objects.requireNonNull(counters.get(reason)).increment(items);
    }
}
