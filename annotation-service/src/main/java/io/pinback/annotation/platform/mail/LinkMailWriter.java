package io.pinback.annotation.platform.mail;

import io.pinback.smtp.Message;
import java.util.Optional;

/** Writes a mail just before each attempt, so that it says what is true then. */
public interface LinkMailWriter {
    /** What the mail's token begins with. */
    String tokenPrefix(LinkMail mail);

    /** Empty if the mail must not go out after all, which ends it. The token already opens the link. */
    Optional<Message> write(LinkMail mail, String token);

    /** The same, for a mail whose link needs no token. */
    Optional<Message> writeNotice(LinkMail mail);
}
