package io.pinback.annotation.door.hook;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.annotation.identity.block.MailReport;
import io.pinback.annotation.identity.block.ReportedMail;
import io.pinback.annotation.platform.error.Refusal;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Reads Amazon SES's notifications and published events, inside an SNS envelope or delivered raw. */
final class SesReports {
    static final String SOURCE = "ses";

    private static final Logger LOG = Logger.getLogger(SesReports.class);
    private static final Pattern LINK = Pattern.compile("https?://\\p{Graph}{1,2000}");

    /** Feedback that is not a reader's objection. */
    private static final Set<String> NO_COMPLAINT = Set.of("not-spam", "auth-failure");

    private SesReports() {}

    static List<MailReport> read(byte[] body) {
        JsonNode posted = JsonPayloads.object(body);
        if (posted.path("Type").asText().equals("SubscriptionConfirmation")) {
            logConfirmationLink(posted.path("SubscribeURL").asText());
            return List.of();
        }
        // Not every message is JSON: SES tests a new topic with a plain sentence.
        JsonNode message = posted.has("Message")
                ? JsonPayloads.orMissing(posted.path("Message").asText().getBytes(UTF_8))
                : posted;
        String type = message.path(message.has("eventType") ? "eventType" : "notificationType")
                .asText();
        return switch (type) {
            case "Bounce" -> bounces(message).toList();
            case "Complaint" -> complaints(message).toList();
            default -> List.of();
        };
    }

    private static Stream<MailReport> bounces(JsonNode message) {
        JsonNode bounce = message.path("bounce");
        if (!bounce.path("bounceType").asText().equals("Permanent")) {
            return Stream.empty();
        }
        ProviderEvent event = JsonPayloads.event(SOURCE, mailIn(message), message, bounce.path("timestamp"));
        return bounce.path("bouncedRecipients")
                .valueStream()
                .flatMap(recipient -> event.hardBounce(
                        recipient.path("emailAddress").asText(),
                        recipient.path("status").asText() + " "
                                + recipient.path("diagnosticCode").asText()));
    }

    private static Stream<MailReport> complaints(JsonNode message) {
        JsonNode complaint = message.path("complaint");
        if (NO_COMPLAINT.contains(complaint.path("complaintFeedbackType").asText())) {
            return Stream.empty();
        }
        ProviderEvent event = JsonPayloads.event(SOURCE, mailIn(message), message, complaint.path("timestamp"));
        return complaint
                .path("complainedRecipients")
                .valueStream()
                .flatMap(recipient ->
                        event.complaint(recipient.path("emailAddress").asText()));
    }

    /** The source is the envelope's sender. The headers are there only if SES was asked for them. */
    private static ReportedMail mailIn(JsonNode message) {
        JsonNode mail = message.path("mail");
        return new ReportedMail(
                mail.path("source").asText(), header(mail, "Message-ID"), header(mail, "List-Unsubscribe"));
    }

    private static String header(JsonNode mail, String name) {
        return mail.path("headers")
                .valueStream()
                .filter(header -> header.path("name").asText().equalsIgnoreCase(name))
                .map(header -> header.path("value").asText())
                .findFirst()
                .orElse("");
    }

    private static void logConfirmationLink(String link) {
        if (!LINK.matcher(link).matches()) {
            throw Refusal.invalid("SubscribeURL must be a link of at most 2,000 characters.");
        }
        LOG.warnf("Amazon SNS asks to confirm the subscription of /hooks/mail/ses. If you made it, open %s", link);
    }
}
