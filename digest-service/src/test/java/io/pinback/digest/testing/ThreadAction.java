package io.pinback.digest.testing;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/** Something that happens in a generated window, to one of a few threads of one author. */
public record ThreadAction(int thread, What what, boolean byAuthor) {

    public static final int THREADS = 4;

    public enum What {
        REPLY,
        /** Resolves an open thread, and reopens a resolved one. */
        TOGGLE,
        DELETE,
        TOGGLE_REPLIES,
        LEAVE_AND_REJOIN
    }

    public static Arbitrary<List<ThreadAction>> windows() {
        Arbitrary<What> mostlyTalk = Arbitraries.integers()
                .between(0, 29)
                .withDistribution(RandomDistribution.uniform())
                .map(n -> n < 27 ? What.values()[n % 2] : What.values()[n - 25]);
        return Combinators.combine(
                        Arbitraries.integers().between(0, THREADS - 1),
                        mostlyTalk,
                        Arbitraries.of(false, false, false, true))
                .as(ThreadAction::new)
                .list()
                .ofMinSize(3)
                .ofMaxSize(20);
    }
}
