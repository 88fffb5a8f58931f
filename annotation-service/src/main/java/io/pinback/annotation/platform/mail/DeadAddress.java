package io.pinback.annotation.platform.mail;

/**
 * The SMTP server has said that a recipient does not exist. Fired inside a transaction.
 *
 * @param reply the server's, which may quote the address
 */
public record DeadAddress(String address, String reply) {}
