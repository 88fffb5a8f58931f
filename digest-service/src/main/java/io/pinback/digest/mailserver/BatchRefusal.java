package io.pinback.digest.mailserver;

import java.time.Instant;

/**
 * A batch's record of 5xx replies that may be about the mail or about our account.
 *
 * @param at when the first of them that still counts was recorded
 * @param code the step and the status codes of the latest, without the server's words
 * @param suspected whether the server has accepted other mail between two of them
 */
public record BatchRefusal(Instant at, String code, boolean suspected) {}
