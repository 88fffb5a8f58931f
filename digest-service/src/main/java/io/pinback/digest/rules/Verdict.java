package io.pinback.digest.rules;

import io.pinback.digest.domain.SkipReason;
import org.jspecify.annotations.Nullable;

/** What becomes of a pending item when its window closes. */
public sealed interface Verdict {

    Item item();

    /** The item is mailed. A resolution shows the later reply, if there is one, in place of the one it came with. */
    record Listed(Item item, @Nullable Item laterReply) implements Verdict {}

    record Skipped(Item item, SkipReason reason) implements Verdict {}
}
