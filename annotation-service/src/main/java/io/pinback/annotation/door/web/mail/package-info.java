/** The mails that link to the web UI: one-time links, and notices. Digests are digest-service's. */
@NullMarked
package io.pinback.annotation.door.web.mail;

import org.jspecify.annotations.NullMarked;
