package io.pinback.annotation.door.hook;

import io.pinback.annotation.identity.account.Profiles;
import io.pinback.annotation.identity.block.MailReport;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.mail.SentMails;
import io.pinback.annotation.project.guest.GuestProfiles;
import io.pinback.annotation.project.guest.GuestView;
import io.pinback.smtp.Sender;
import io.pinback.smtp.SmtpTransport;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells reports about our mail from those about other senders on the provider's account, and from forged ones. Where no
 * provider names the sender, a report must return a key that went only to the address that it would block.
 */
@Singleton
class OwnMail {
    private static final Pattern MESSAGE_ID = Pattern.compile("<?([0-9a-f-]{36})@([^>]+)>?");
    private static final Pattern TIME_ORDERED_UUID = Pattern.compile(".{8}-.{4}-7.{3}-[89ab].{3}-.{12}");
    private static final Pattern UNSUBSCRIBE_LINK = Pattern.compile("/unsubscribe/([0-9a-f-]{36})");

    private final Sender sender;
    private final SentMails sentMails;
    private final Profiles people;
    private final GuestProfiles guests;

    OwnMail(SmtpTransport transport, SentMails sentMails, Profiles people, GuestProfiles guests) {
        this.sender = transport.sender();
        this.sentMails = sentMails;
        this.people = people;
        this.guests = guests;
    }

    boolean isSubjectOf(MailReport report) {
        return namesOurSender(report) || hasOurMessageId(report) || hasRecipientsUnsubscribeLink(report);
    }

    private boolean namesOurSender(MailReport report) {
        return ProviderEvent.addressIn(report.mail().sender())
                .filter(sender.address()::equalsIgnoreCase)
                .isPresent();
    }

    /**
     * Only digest-service knows the ids of digests, so only their form is checked. That suffices for SendGrid's signed
     * reports.
     */
    private boolean hasOurMessageId(MailReport report) {
        Matcher id = MESSAGE_ID.matcher(report.mail().messageId());
        if (!id.matches()) {
            return false;
        }
        boolean isDigest = report.cause().source().equals(SendGridReports.SOURCE)
                && TIME_ORDERED_UUID.matcher(id.group(1)).matches()
                && id.group(2).equalsIgnoreCase(sender.domain());
        return isDigest || sentMails.includes(id.group(1), report.address());
    }

    /** A digest's link holds a random token of its reader, which is replaced when their address changes. */
    private boolean hasRecipientsUnsubscribeLink(MailReport report) {
        Matcher link = UNSUBSCRIBE_LINK.matcher(report.mail().unsubscribeLink());
        return link.find() && subscriber(link.group(1)).equals(Optional.of(report.address()));
    }

    private Optional<String> subscriber(String token) {
        try {
            return guests.subscriber(token)
                    .map(GuestView::email)
                    .or(() -> Optional.of(people.subscriber(token).email()));
        } catch (Refusal unknownToken) {
            return Optional.empty();
        }
    }
}
