package io.pinback.annotation.door.hook;

import io.pinback.annotation.identity.block.MailReport;
import io.pinback.annotation.identity.block.ReportedMail;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.smtp.Diagnosis;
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

    private static final List<String> STATUS_TYPES =
            List.of("message/delivery-status", "message/global-delivery-status");

    private static final List<String> RETURNED_TYPES = List.of(
            "message/rfc822",
            "text/rfc822-headers",
            "message/rfc822-headers",
            "message/global",
            "message/global-headers");

    /** Each of our mails has one recipient, and each report costs a look into the database. */
    private static final int MOST_REPORTS = 20;

    private DsnReports() {}

    static List<MailReport> read(byte[] body) {
        try {
            var mail = new MimeMessage(
                    PARSING_ONLY, BOMInputStream.builder().setByteArray(body).get());
            if (mail.getHeader("From") == null && mail.getHeader("Content-Type") == null) {
                throw notAMail();
            }
            List<MimePart> parts = partsOf(mail, 0);
            var event = new ProviderEvent(
                    SOURCE,
                    returnedIn(parts),
                    Optional.ofNullable(mail.getSentDate())
                            .map(date -> date.toInstant())
                            .orElse(null),
                    Secrets.sha256(body));
            return recipientsIn(parts).stream()
                    .flatMap(fields -> reportOn(fields, event))
                    .limit(MOST_REPORTS)
                    .toList();
        } catch (MessagingException | IOException e) {
            throw notAMail();
        }
    }

    /** The mail that is returned with the report is one part, and is not looked into. */
    private static List<MimePart> partsOf(MimePart whole, int depth) throws MessagingException {
        if (!whole.isMimeType("multipart/*") || depth == DEEPEST_PART) {
            return List.of(whole);
        }
        List<MimePart> found = new ArrayList<>();
        var parts = new MimeMultipart(new MimePartDataSource(whole));
        for (int i = 0; i < parts.getCount(); i++) {
            found.addAll(partsOf((MimePart) parts.getBodyPart(i), depth + 1));
        }
        return found;
    }

    private static ReportedMail returnedIn(List<MimePart> parts) throws MessagingException, IOException {
        for (MimePart part : parts) {
            if (isOneOf(RETURNED_TYPES, part)) {
                var headers = new InternetHeaders(part.getInputStream());
                // Exchange rewrites a long header as encoded words.
                String link = MimeUtility.decodeText(field(headers, "List-Unsubscribe"));
                return new ReportedMail("", field(headers, "Message-ID"), link);
            }
        }
        return new ReportedMail("", "", "");
    }

    /** The fields of each recipient. */
    private static List<InternetHeaders> recipientsIn(List<MimePart> parts) throws MessagingException, IOException {
        List<InternetHeaders> recipients = new ArrayList<>();
        for (MimePart part : parts) {
            if (isOneOf(STATUS_TYPES, part)) {
                // In memory, because the parser takes a stream with nothing available for one that has ended.
                var status = new DeliveryStatus(
                        new ByteArrayInputStream(part.getInputStream().readAllBytes()));
                // Some servers leave out the empty line before the first recipient.
                recipients.add(status.getMessageDSN());
                for (int i = 0; i < status.getRecipientDSNCount(); i++) {
                    recipients.add(status.getRecipientDSN(i));
                }
            }
        }
        return recipients;
    }

    private static boolean isOneOf(List<String> types, MimePart part) throws MessagingException {
        return types.contains(part.getContentType().split(";", 2)[0].strip().toLowerCase(Locale.ROOT));
    }

    /** No provider has judged this bounce, so only the diagnosis of a dead address makes it a hard one. */
    private static Stream<MailReport> reportOn(InternetHeaders fields, ProviderEvent event) {
        String refusal = field(fields, "Status") + " " + field(fields, "Diagnostic-Code");
        boolean failed = field(fields, "Action").toLowerCase(Locale.ROOT).startsWith("failed");
        if (!failed || Diagnosis.of(refusal) != Diagnosis.DEAD_ADDRESS) {
            return Stream.empty();
        }
        // Where mail is forwarded, the original recipient is the address that Pinback knows.
        String original = field(fields, "Original-Recipient");
        String recipient = original.contains("@") ? original : field(fields, "Final-Recipient");
        return event.hardBounce(recipient.substring(recipient.indexOf(';') + 1), refusal);
    }

    private static String field(InternetHeaders fields, String name) {
        return MimeUtility.unfold(Objects.toString(fields.getHeader(name, null), ""))
                .strip();
    }

    private static Refusal notAMail() {
        return Refusal.invalid("The body must be one whole mail as it was received, with its headers.");
    }
}
