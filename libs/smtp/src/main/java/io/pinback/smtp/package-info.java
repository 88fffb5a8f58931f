/**
 * One attempt to hand a message to the SMTP server, and what its answer means. Start at {@link SmtpTransport}. No other
 * package touches Quarkus Mailer, or the Vert.x client under it.
 */
@NullMarked
package io.pinback.smtp;

import org.jspecify.annotations.NullMarked;
