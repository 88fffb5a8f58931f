/** Tells from the mail server's answers whether a failure is the mail's fault or the account's, and pauses sending in the second case. All times are by the database's clock. */
@NullMarked
package io.pinback.digest.mailserver;

import org.jspecify.annotations.NullMarked;
