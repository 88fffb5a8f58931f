package io.pinback.annotation.review.marker;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The sources {@code shop@main} and {@code shop@fix} are branches of one repository, and share their threads. */
final class Branches {

    /** No branch's name has a colon, which tells it from the host in {@code git@host:shop}. */
    private static final Pattern BRANCH = Pattern.compile("(?<=.)@[^:]*$");

    private Branches() {}

    static String repositoryOf(String source) {
        return BRANCH.matcher(source).replaceFirst("");
    }

    /** Gives the markers that are new to their branch the threads that they have on others. */
    static Map<Integer, KnownMarker> pair(
            List<KnownMarker> elsewhere, List<FoundMarker> found, Map<Integer, KnownMarker> paired) {
        Map<Boolean, List<KnownMarker>> byPresence = elsewhere.stream()
                .collect(Collectors.partitioningBy(
                        marker -> marker.elsewhere().heldOn().isPresent()));
        Map<Integer, KnownMarker> pairs = new HashMap<>(paired);
        pairRest(byPresence.getOrDefault(true, List.of()), found, pairs, (known, marker) -> true);
        pairRest(byPresence.getOrDefault(false, List.of()), found, pairs, Branches::isLeftOver);
        return pairs;
    }

    private static void pairRest(
            List<KnownMarker> known,
            List<FoundMarker> found,
            Map<Integer, KnownMarker> pairs,
            BiPredicate<KnownMarker, FoundMarker> isSame) {
        List<Integer> rest = IntStream.range(0, found.size())
                .filter(index -> !pairs.containsKey(index))
                .boxed()
                .toList();
        Pairing.of(known, rest.stream().map(found::get).toList()).forEach((position, marker) -> {
            if (isSame.test(marker, found.get(rest.get(position)))) {
                pairs.put(rest.get(position), marker);
            }
        });
    }

    /** A new marker may repeat the words of a removed one, so the code or a response must match too. */
    private static boolean isLeftOver(KnownMarker removed, FoundMarker marker) {
        Fingerprint before = removed.fingerprint();
        Set<String> responses = Set.copyOf(removed.responseHashes());
        return (before.path().equals(marker.fingerprint().path())
                        && before.subjectHash().equals(marker.fingerprint().subjectHash()))
                || ResponseHistory.hashes(marker.marker().responses()).stream().anyMatch(responses::contains);
    }
}
