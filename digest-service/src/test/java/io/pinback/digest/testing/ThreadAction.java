package io.pinback.digest.testing;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;

/** Something that happens in a generated window, to one of a few threads among a few people. */
public record ThreadAction(int thread, What what, int person, boolean byAgent, boolean mentions) {

    public static final int THREADS = 3;

    /** The threads' author, a watcher, and someone who is only ever mentioned. */
    public static final int PEOPLE = 3;

    public enum What {
        REPLY(12),
        /** Resolves an open thread, and reopens a resolved one. */
        TOGGLE(8),
        EDIT_REPLY(6),
        EDIT_ANNOTATION(2),
        DELETE_REPLY(3),
        SEE(2),
        MUTE(1),
        DELETE(1),
        TOGGLE_REPLIES(1),
        LEAVE_AND_REJOIN(1);

        private final int weight;

        What(int weight) {
            this.weight = weight;
        }
    }

    public static Arbitrary<List<ThreadAction>> windows() {
        return Combinators.combine(
                        Arbitraries.integers().between(0, THREADS - 1),
                        Arbitraries.frequency(Stream.of(What.values())
                                .map(what -> Tuple.of(what.weight, what))
                                .toList()),
                        Arbitraries.integers().between(0, PEOPLE - 1),
                        Arbitraries.of(true, true, false),
                        Arbitraries.of(true, false))
                .as(ThreadAction::new)
                .list()
                .ofMinSize(6)
                .ofMaxSize(24);
    }
}
