package io.pinback.annotation.platform.mail;

import org.jspecify.annotations.Nullable;

/**
 * A mail that waits to be sent.
 *
 * @param kind tells the {@link LinkMailWriter} what to write
 * @param linkHash the hash of the token with which the link was made, or null for a notice, whose link needs none
 * @param aboutId what a notice tells of
 * @param overdue whether it has waited for as long as it may
 */
public record LinkMail(
        long id,
        String kind,
        @Nullable String linkHash,
        @Nullable Long aboutId,
        String recipient,
        boolean overdue) {}
