package io.pinback.blockedaddresses;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Why an address gets no mail. */
public enum BlockReason {
    /** There is no such mailbox. */
    BOUNCE,
    /** Its reader marked a mail as spam. */
    COMPLAINT;

    /** As events and tables spell it. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<BlockReason> ofCode(String code) {
        return Stream.of(values()).filter(reason -> reason.code().equals(code)).findFirst();
    }
}
