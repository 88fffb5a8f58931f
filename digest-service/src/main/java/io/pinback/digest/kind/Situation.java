package io.pinback.digest.kind;

/** What a kind's skip rules may ask about one item. */
public interface Situation {

    /** Whether its subject has a later event of one of these kinds, in any window. */
    boolean isFollowedBy(Kind... kinds);

    /** Whether it is a reply on a thread that was then resolved, and the resolution makes it needless. */
    boolean isCoveredByResolution();

    /** Whether the same mail lists its thread's resolution. */
    boolean isBesideResolution();

    /** Whether its recipient has replies switched on. */
    boolean wantsReplies();
}
