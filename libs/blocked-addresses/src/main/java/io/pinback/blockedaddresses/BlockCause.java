package io.pinback.blockedaddresses;

import io.pinback.smtp.EnhancedStatus;
import org.jspecify.annotations.Nullable;

/**
 * What led to a block. It holds none of a server's words, which may quote the mail.
 *
 * @param source {@code smtp}, or the name of the hook that reported it
 * @param status a code such as 5.1.1, if one was given
 */
public record BlockCause(
        BlockReason reason, String source, @Nullable String status) {

    /** Our own SMTP server has answered that the recipient does not exist. */
    public static BlockCause refusedWith(String reply) {
        return new BlockCause(
                BlockReason.BOUNCE,
                "smtp",
                EnhancedStatus.within(reply).map(EnhancedStatus::code).orElse(null));
    }
}
