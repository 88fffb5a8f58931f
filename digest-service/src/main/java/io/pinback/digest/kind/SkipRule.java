package io.pinback.digest.kind;

import io.pinback.digest.domain.SkipReason;
import java.util.function.Predicate;

/** Leaves an item out of the mail, for this reason, if the condition holds. */
public record SkipRule(SkipReason reason, Predicate<Situation> holds) {}
