package io.pinback.annotation.platform.mail;

/**
 * A mail that waits to be sent.
 *
 * @param kind tells the {@link LinkMailWriter} what to write
 * @param linkHash the hash of the token with which the link was made
 * @param overdue whether it has waited for as long as it may
 */
public record LinkMail(long id, String kind, String linkHash, String recipient, boolean overdue) {}
