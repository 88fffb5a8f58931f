/**
 * Mails that carry a one-time link, stored until the SMTP server takes them. No token is stored: each attempt gets a
 * fresh one, which opens the same link.
 */
@NullMarked
package io.pinback.annotation.platform.mail;

import org.jspecify.annotations.NullMarked;
