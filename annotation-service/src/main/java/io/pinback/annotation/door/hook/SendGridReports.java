package io.pinback.annotation.door.hook;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.annotation.identity.block.MailReport;
import io.pinback.annotation.identity.block.ReportedMail;
import io.pinback.smtp.Sender;
import java.util.List;
import java.util.stream.Stream;

/** Reads a batch of SendGrid's event webhook. */
final class SendGridReports {
    static final String SOURCE = "sendgrid";

    private SendGridReports() {}

    static List<MailReport> read(byte[] body) {
        return JsonPayloads.array(body)
                .valueStream()
                .flatMap(SendGridReports::reportIn)
                .toList();
    }

    private static Stream<MailReport> reportIn(JsonNode entry) {
        var mail = new ReportedMail(
                entry.path(Sender.SENDGRID_ARGUMENT).asText(),
                entry.path("smtp-id").asText(),
                "");
        ProviderEvent event = JsonPayloads.event(SOURCE, mail, entry, entry.path("timestamp"));
        String recipient = entry.path("email").asText();
        String reason = entry.path("reason").asText();
        return switch (entry.path("event").asText()) {
            // The types blocked and expired are soft bounces.
            case "bounce" ->
                entry.path("type").asText("bounce").equals("bounce")
                        ? event.hardBounce(recipient, entry.path("status").asText() + " " + reason)
                        : Stream.empty();
            case "spamreport" -> event.complaint(recipient);
            case "dropped" -> dropped(event, recipient, reason);
            default -> Stream.empty();
        };
    }

    /** SendGrid did not try. These reasons name its own lists of bad addresses; the rest are about the mail or us. */
    private static Stream<MailReport> dropped(ProviderEvent event, String recipient, String reason) {
        return switch (reason) {
            case "Bounced Address", "Invalid" -> event.hardBounce(recipient, "");
            case "Spam Reporting Address" -> event.complaint(recipient);
            default -> Stream.empty();
        };
    }
}
