/** The mails that carry one-time links to the web UI. Digests are digest-service's. */
@NullMarked
package io.pinback.annotation.door.web.mail;

import org.jspecify.annotations.NullMarked;
