package io.pinback.annotation.door.hook;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.annotation.identity.block.MailReport;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.plumbing.block.BlockCause;
import io.pinback.plumbing.block.BlockReason;
import io.pinback.plumbing.smtp.EnhancedStatus;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One event in a provider's call, from which come the reports on its recipients.
 *
 * @param contentHash tells it from every other event
 */
record ProviderEvent(String source, @Nullable Instant time, String contentHash) {

    /** A passing fault, the sender's address, a full mailbox, the mail's size or content, and policy. */
    private static final Pattern NOT_THE_ADDRESS =
            Pattern.compile("4\\..*|5\\.1\\.[78]|5\\.2\\.[23]|5\\.3\\.4|5\\.[67]\\..*");

    /**
     * For a bounce that the provider calls hard. Providers call some full mailboxes and policy blocks that too, so a
     * status code in the diagnosis overrules them.
     */
    Stream<MailReport> hardBounce(String recipient, String diagnosis) {
        Optional<String> status = EnhancedStatus.within(diagnosis).map(EnhancedStatus::code);
        return status.filter(NOT_THE_ADDRESS.asMatchPredicate()).isPresent()
                ? Stream.empty()
                : report(recipient, new BlockCause(BlockReason.BOUNCE, source, status.orElse(null)));
    }

    Stream<MailReport> complaint(String recipient) {
        return report(recipient, new BlockCause(BlockReason.COMPLAINT, source, null));
    }

    private Stream<MailReport> report(String recipient, BlockCause cause) {
        return addressIn(recipient).stream()
                .map(address ->
                        new MailReport(address, cause, time, Secrets.sha256((contentHash + address).getBytes(UTF_8))));
    }

    /** Bare, or in angle brackets after a name. Empty for an address that Pinback could never have mailed. */
    private static Optional<String> addressIn(String recipient) {
        int open = recipient.lastIndexOf('<');
        int close = recipient.lastIndexOf('>');
        try {
            return Optional.of(Input.email(
                    "recipient", open >= 0 && open < close ? recipient.substring(open + 1, close) : recipient));
        } catch (Refusal notOurs) {
            return Optional.empty();
        }
    }
}
