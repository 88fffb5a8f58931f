package io.pinback.annotation.door.web.mail;

import static java.util.Objects.requireNonNull;

import io.pinback.annotation.identity.block.MailBlocks;
import io.pinback.annotation.identity.signin.AddressConfirmations;
import io.pinback.annotation.identity.signin.PasswordLinks;
import io.pinback.annotation.notify.webhook.SwitchOffNotices;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.mail.LinkMail;
import io.pinback.annotation.platform.mail.LinkMailQueue;
import io.pinback.annotation.platform.mail.LinkMailWriter;
import io.pinback.annotation.project.guest.GuestProfiles;
import io.pinback.annotation.project.invitation.InvitationLinks;
import io.pinback.annotation.project.invitation.Invitations;
import io.pinback.smtp.Message;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * Queues a mail for each invitation, password link and confirmation, and writes each mail when its turn comes. A blocked address gets
 * none, except for a reset after a complaint.
 */
@ApplicationScoped
class LinkMails implements LinkMailWriter {
    /** The names are stored. */
    private enum Kind {
        INVITATION(Invitations.TOKEN_PREFIX, Duration.ofDays(7)),
        WELCOME(PasswordLinks.TOKEN_PREFIX, Duration.ofDays(7)),
        RESET(PasswordLinks.TOKEN_PREFIX, Duration.ofDays(1)),
        CONFIRMATION(AddressConfirmations.TOKEN_PREFIX, AddressConfirmations.LIFETIME),
        GUEST_CONFIRMATION(GuestProfiles.CONFIRMATION_PREFIX, Duration.ofDays(1));

        private final String tokenPrefix;
        private final Duration worthSendingFor;

        Kind(String tokenPrefix, Duration worthSendingFor) {
            this.tokenPrefix = tokenPrefix;
            this.worthSendingFor = worthSendingFor;
        }
    }

    public record Letter(String subject, String news, String action, String link, String smallPrint) {}

    @CheckedTemplate(basePath = "mail")
    static class Templates {
        private Templates() {}

        static native TemplateInstance html(Letter letter);

        static native TemplateInstance plain(Letter letter);
    }

    private final LinkMailQueue queue;
    private final InvitationLinks invitations;
    private final PasswordLinks passwordLinks;
    private final MailBlocks blocks;
    private final SwitchOffNotices notices;
    private final Links links;
    private final AddressConfirmations confirmations;
    private final GuestProfiles guests;

    LinkMails(
            LinkMailQueue queue,
            InvitationLinks invitations,
            PasswordLinks passwordLinks,
            MailBlocks blocks,
            SwitchOffNotices notices,
            Links links,
            AddressConfirmations confirmations,
            GuestProfiles guests) {
        this.queue = queue;
        this.invitations = invitations;
        this.passwordLinks = passwordLinks;
        this.blocks = blocks;
        this.notices = notices;
        this.links = links;
        this.confirmations = confirmations;
        this.guests = guests;
    }

    void onInvitation(@Observes Invitations.Issued issued) {
        add(Kind.INVITATION, issued.token(), issued.email());
    }

    void onPasswordLink(@Observes PasswordLinks.Issued issued) {
        add(issued.isWelcome() ? Kind.WELCOME : Kind.RESET, issued.token(), issued.email());
    }

    void onConfirmation(@Observes AddressConfirmations.Issued issued) {
        add(Kind.CONFIRMATION, issued.token(), issued.email());
    }

    void onGuestAddress(@Observes GuestProfiles.AddressGiven given) {
        add(Kind.GUEST_CONFIRMATION, given.token(), given.email());
    }

    @Override
    public String tokenPrefix(LinkMail mail) {
        return Kind.valueOf(mail.kind()).tokenPrefix;
    }

    /** It opens the link as its reader would, so a link that no longer works, for whatever reason, is not mailed. */
    @Override
    public Optional<Message> write(LinkMail mail, String token) {
        Kind kind = Kind.valueOf(mail.kind());
        if (isBlocked(kind, mail.recipient())) {
            return Optional.empty();
        }
        try {
            Letter letter = switch (kind) {
                case INVITATION -> invitation(token);
                case WELCOME -> welcome(token);
                case RESET -> reset(token);
                case CONFIRMATION -> confirmation(token);
                case GUEST_CONFIRMATION -> guestConfirmation(token);
            };
            return Optional.of(message(letter));
        } catch (Refusal linkHasEnded) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<Message> writeNotice(LinkMail mail) {
        return notices.find(requireNonNull(mail.aboutId()), mail.recipient())
                .filter(notice -> !blocks.isBlocked(mail.recipient()))
                .map(notice -> message(switchedOff(notice)));
    }

    private void add(Kind kind, String token, String recipient) {
        if (!isBlocked(kind, recipient)) {
            queue.add(kind.name(), token, recipient, kind.worthSendingFor);
        }
    }

    /** Whoever has complained and then forgets their password could otherwise never sign in to lift the block. */
    private boolean isBlocked(Kind kind, String recipient) {
        return kind == Kind.RESET ? blocks.isUndeliverable(recipient) : blocks.isBlocked(recipient);
    }

    private Letter invitation(String token) {
        InvitationLinks.Offer offer = invitations.offer(token);
        return new Letter(
                "You are invited to a project on Pinback",
                "%s invites you to review %s.".formatted(offer.inviterName(), offer.projectName()),
                "Open the invitation",
                links.invitation(token),
                "The link works once, within 7 days. If you did not expect it, ignore this mail.");
    }

    private Letter welcome(String token) {
        return new Letter(
                "Your Pinback account is ready",
                "An administrator made an account for "
                        + passwordLinks.holder(token).email() + ".",
                "Choose a password",
                links.password(token),
                "The link works once, within 7 days.");
    }

    private Letter reset(String token) {
        passwordLinks.restartReset(token);
        return new Letter(
                "Reset your Pinback password",
                "Someone asked to reset the password of "
                        + passwordLinks.holder(token).email() + ".",
                "Choose a new password",
                links.password(token),
                "The link works once, within an hour. If it was not you, ignore this mail.");
    }

    private Letter confirmation(String token) {
        return new Letter(
                "Confirm your address for Pinback",
                "Confirm that " + confirmations.holder(token).email() + " is yours, so that digests can reach you.",
                "Confirm my address",
                links.confirmation(token),
                "The link works once, within 7 days. If you made no account, it leads to a page where you can take this one over.");
    }

    /** It quotes nothing that the guest typed, or anyone with a link could write to any address. */
    private Letter guestConfirmation(String token) {
        return new Letter(
                "Confirm your address for Pinback",
                "A guest asked for the answers to their feedback to be sent to "
                        + guests.toConfirm(token).unconfirmedEmail() + ".",
                "Confirm my address",
                links.guestConfirmation(token),
                "The link works once, within a day. If it was not you, ignore this mail.");
    }

    private Letter switchedOff(SwitchOffNotices.Notice notice) {
        return new Letter(
                "Pinback switched off a webhook",
                "The webhook from %s to %s is switched off. %s"
                        .formatted(notice.projectName(), notice.host(), notice.reason()),
                "Open its log",
                links.webhook(notice.projectId(), notice.webhookId()),
                "You own the project. Once the receiver works, switch the webhook on and resend what failed.");
    }

    /** Each attempt has a link of its own, and so an id of its own. */
    private static Message message(Letter letter) {
        return new Message(
                UUID.randomUUID(),
                Instant.now(),
                letter.subject(),
                Templates.html(letter).render(),
                Templates.plain(letter).render(),
                Map.of("Auto-Submitted", "auto-generated"));
    }
}
