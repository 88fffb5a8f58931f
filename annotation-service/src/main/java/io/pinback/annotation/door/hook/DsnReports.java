package io.pinback.annotation.door.hook;

import io.pinback.annotation.identity.block.MailReport;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.plumbing.smtp.EnhancedStatus;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetHeaders;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.internet.MimePart;
import jakarta.mail.internet.MimePartDataSource;
import jakarta.mail.internet.MimeUtility;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.commons.io.input.BOMInputStream;
import org.eclipse.angus.mail.dsn.DeliveryStatus;

/** Reads a delivery status notification of RFC 3464. Any other mail, such as an automatic reply, reports nothing. */
final class DsnReports {
    static final String SOURCE = "dsn";

    private static final Session PARSING_ONLY = Session.getInstance(new Properties());

    /** Gateways wrap a report in a part or two of their own. */
    private static final int DEEPEST_PART = 4;

    /** What Postfix says of a domain that does not exist. */
    private static final EnhancedStatus NO_ROUTE = new EnhancedStatus("5.4.4");

    private DsnReports() {}

    static List<MailReport> read(byte[] body) {
        try {
            var mail = new MimeMessage(
                    PARSING_ONLY, BOMInputStream.builder().setByteArray(body).get());
            if (mail.getHeader("From") == null && mail.getHeader("Content-Type") == null) {
                throw notAMail();
            }
            var event = new ProviderEvent(
                    SOURCE,
                    Optional.ofNullable(mail.getSentDate())
                            .map(date -> date.toInstant())
                            .orElse(null),
                    Secrets.sha256(body));
            return recipientsIn(mail, 0).stream()
                    .flatMap(fields -> reportOn(fields, event))
                    .toList();
        } catch (MessagingException | IOException e) {
            throw notAMail();
        }
    }

    /** The fields of each recipient. The mail that is returned with the report is not looked into. */
    private static List<InternetHeaders> recipientsIn(MimePart part, int depth) throws MessagingException, IOException {
        List<InternetHeaders> recipients = new ArrayList<>();
        if (part.isMimeType("message/delivery-status") || part.isMimeType("message/global-delivery-status")) {
            // In memory, because the parser takes a stream with nothing available for one that has ended.
            var status = new DeliveryStatus(
                    new ByteArrayInputStream(part.getInputStream().readAllBytes()));
            // Some servers leave out the empty line before the first recipient.
            recipients.add(status.getMessageDSN());
            for (int i = 0; i < status.getRecipientDSNCount(); i++) {
                recipients.add(status.getRecipientDSN(i));
            }
        } else if (part.isMimeType("multipart/*") && depth < DEEPEST_PART) {
            var parts = new MimeMultipart(new MimePartDataSource(part));
            for (int i = 0; i < parts.getCount(); i++) {
                recipients.addAll(recipientsIn((MimePart) parts.getBodyPart(i), depth + 1));
            }
        }
        return recipients;
    }

    /** No provider has judged this bounce, so only a code that names a dead address makes it a hard one. */
    private static Stream<MailReport> reportOn(InternetHeaders fields, ProviderEvent event) {
        String diagnosis = field(fields, "Status") + " " + field(fields, "Diagnostic-Code");
        boolean failed = field(fields, "Action").toLowerCase(Locale.ROOT).startsWith("failed");
        boolean dead = EnhancedStatus.within(diagnosis)
                .filter(status -> status.meansDeadAddress() || status.equals(NO_ROUTE))
                .isPresent();
        if (!failed || !dead) {
            return Stream.empty();
        }
        // Where mail is forwarded, the original recipient is the address that Pinback knows.
        String original = field(fields, "Original-Recipient");
        String recipient = original.contains("@") ? original : field(fields, "Final-Recipient");
        return event.hardBounce(recipient.substring(recipient.indexOf(';') + 1), diagnosis);
    }

    private static String field(InternetHeaders fields, String name) {
        return MimeUtility.unfold(Objects.toString(fields.getHeader(name, null), ""))
                .strip();
    }

    private static Refusal notAMail() {
        return Refusal.invalid("The body must be one whole mail as it was received, with its headers.");
    }
}
