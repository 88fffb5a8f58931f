package io.pinback.system.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What can be measured, in the order of a run. */
enum Row {
    SLOW_SMTP,
    INSTANT_SMTP,
    GROWTH,
    REPLICAS,
    THROTTLED,
    INTAKE,
    WATCHERS,
    // These leave events in the topic, which a later drain would mail.
    LATENCY,
    RESOLVE,
    LISTING;

    private static final Set<Row> SHARING_A_WARM_REPLICA = Set.of(SLOW_SMTP, INSTANT_SMTP, GROWTH);

    List<Figure> measure(Bench bench) throws Exception {
        if (!SHARING_A_WARM_REPLICA.contains(this)) {
            bench.reset();
        }
        return switch (this) {
            case SLOW_SMTP -> new DrainRows(bench).slowSmtp();
            case INSTANT_SMTP -> new DrainRows(bench).instantSmtp();
            case GROWTH -> new DrainRows(bench).growth();
            case REPLICAS -> new DrainRows(bench).replicas();
            case THROTTLED -> new DrainRows(bench).throttled();
            case INTAKE -> new IntakeRow(bench).measure();
            case WATCHERS -> new WatchersRow(bench).measure();
            case LATENCY -> new LatencyRow(bench).measure();
            case RESOLVE -> new ResolveRow(bench).measure();
            case LISTING -> new ListingRow(bench).measure();
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
