package io.pinback.annotation.door.hook;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.annotation.identity.block.MailReport;
import io.pinback.annotation.identity.block.ReportedMail;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.blockedaddresses.BlockCause;
import io.pinback.blockedaddresses.BlockReason;
import io.pinback.smtp.Diagnosis;
import io.pinback.smtp.EnhancedStatus;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One event in a provider's call, from which come the reports on its recipients.
 *
 * @param contentHash tells it from every other event
 */
record ProviderEvent(
        String source, ReportedMail mail, @Nullable Instant time, String contentHash) {

    /** For a bounce that the provider calls hard. Providers call some full mailboxes and policy blocks that too. */
    Stream<MailReport> hardBounce(String recipient, String refusal) {
        Diagnosis diagnosis = Diagnosis.of(refusal);
        if (diagnosis != Diagnosis.DEAD_ADDRESS && diagnosis != Diagnosis.UNKNOWN) {
            return Stream.empty();
        }
        String status = EnhancedStatus.within(refusal).map(EnhancedStatus::code).orElse(null);
        return report(recipient, new BlockCause(BlockReason.BOUNCE, source, status));
    }

    Stream<MailReport> complaint(String recipient) {
        return report(recipient, new BlockCause(BlockReason.COMPLAINT, source, null));
    }

    private Stream<MailReport> report(String recipient, BlockCause cause) {
        return addressIn(recipient).stream()
                .map(address -> new MailReport(
                        address, mail, cause, time, Secrets.sha256((contentHash + address).getBytes(UTF_8))));
    }

    /** Bare, or in angle brackets after a name. Empty for an address that Pinback could never have mailed. */
    static Optional<String> addressIn(String text) {
        int open = text.lastIndexOf('<');
        int close = text.lastIndexOf('>');
        try {
            return Optional.of(
                    Input.email("address", open >= 0 && open < close ? text.substring(open + 1, close) : text));
        } catch (Refusal notOurs) {
            return Optional.empty();
        }
    }
}
