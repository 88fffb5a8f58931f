package io.pinback.annotation.identity.account;

import com.ibm.icu.util.TimeZone;
import io.pinback.annotation.platform.error.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * People's time zones. Browsers learn of a new zone long before a server's JDK does, so ICU's more recent data is asked
 * about the names that the JDK lacks.
 */
public final class TimeZones {
    private static final Set<String> IN_JDK = Set.copyOf(ZoneId.getAvailableZoneIds());
    private static final Pattern AREA_AND_PLACE = Pattern.compile(
            "(Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Europe|Indian|Pacific)(/[\\w+-]{1,30}){1,2}");
    private static final Duration COMPARED_AHEAD = Duration.ofDays(3 * 365);
    private static final Map<String, String> EQUIVALENTS = new ConcurrentHashMap<>();

    private TimeZones() {}

    /** Whether the name has the form of an IANA zone, and yet is not one that is known here. */
    public static boolean isUnknownPlace(String name) {
        return AREA_AND_PLACE.matcher(name.strip()).matches() && find(name).isEmpty();
    }

    /** The zone's name in its proper letter case. */
    public static String parse(String wanted) {
        return find(wanted)
                .orElseThrow(() -> Refusal.invalid("time_zone must be an IANA zone, such as Europe/Lisbon or UTC."));
    }

    /** The zone itself if the JDK knows it, and else one whose clocks read the same, for digests to be timed by. */
    public static String forJdk(String zone) {
        return IN_JDK.contains(zone) ? zone : EQUIVALENTS.computeIfAbsent(zone, TimeZones::equivalentOf);
    }

    private static Optional<String> find(String wanted) {
        Predicate<String> isWanted = wanted.strip()::equalsIgnoreCase;
        return IN_JDK.stream()
                .filter(isWanted)
                .findFirst()
                .or(() -> Stream.of(TimeZone.getAvailableIDs())
                        .filter(isWanted.and(AREA_AND_PLACE.asMatchPredicate()))
                        .findFirst());
    }

    /** Compares with the JDK's rules for each candidate, since those are the rules that digests will follow. */
    private static String equivalentOf(String zone) {
        TimeZone rules = TimeZone.getTimeZone(zone);
        Instant now = Instant.now();
        List<Instant> days = Stream.iterate(now, now.plus(COMPARED_AHEAD)::isAfter, day -> day.plus(Duration.ofDays(1)))
                .toList();
        return IN_JDK.stream()
                .filter(AREA_AND_PLACE.asMatchPredicate())
                .sorted()
                .filter(candidate -> days.stream()
                        .allMatch(day ->
                                ZoneId.of(candidate).getRules().getOffset(day).equals(offsetAt(rules, day))))
                .findFirst()
                .orElseGet(() -> offsetAt(rules, now).getId());
    }

    private static ZoneOffset offsetAt(TimeZone rules, Instant time) {
        return ZoneOffset.ofTotalSeconds(rules.getOffset(time.toEpochMilli()) / 1000);
    }
}
