package io.pinback.annotation.platform.mail;

import org.jspecify.annotations.Nullable;

/**
 * A mail that waits to be sent, as its job stores it. The view {@code link_mail} reads the same fields.
 *
 * @param kind tells the {@link LinkMailWriter} what to write
 * @param linkHash the hash of the token with which the link was made, or null for a notice, whose link needs none
 * @param aboutId what a notice tells of
 */
public record LinkMail(
        String kind, @Nullable String linkHash, @Nullable Long aboutId, String recipient, long keepTryingSeconds) {}
