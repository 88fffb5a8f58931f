package io.pinback.annotation.door.web.mail;

import io.pinback.annotation.identity.signin.PasswordLinks;
import io.pinback.annotation.project.invitation.Invitations;
import io.quarkus.mailer.Mail;
import io.quarkus.mailer.reactive.ReactiveMailer;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import java.time.Duration;
import org.jboss.logging.Logger;

/**
 * Mails a link once it has been committed, without holding up the request. The link is stored only as a hash, so a mail
 * that fails for good is lost, and its reader asks for another.
 */
@ApplicationScoped
class LinkMails {
    private static final Logger LOG = Logger.getLogger(LinkMails.class);
    private static final int RETRIES = 5;

    /** The subject holds no user's text, which keeps it plain ASCII. */
    public record Letter(String subject, String news, String action, String link, String smallPrint) {}

    @CheckedTemplate(basePath = "mail")
    static class Templates {
        private Templates() {}

        static native TemplateInstance html(Letter letter);

        static native TemplateInstance plain(Letter letter);
    }

    private final ReactiveMailer mailer;

    LinkMails(ReactiveMailer mailer) {
        this.mailer = mailer;
    }

    void invitation(@Observes(during = TransactionPhase.AFTER_SUCCESS) Invitations.Issued issued) {
        Invitations.Offer offer = issued.offer();
        send(
                offer.email(),
                new Letter(
                        "You are invited to a project on Pinback",
                        "%s invites you to review %s.".formatted(offer.inviterName(), offer.projectName()),
                        "Open the invitation",
                        issued.link(),
                        "The link works once, within 7 days. If you did not expect it, ignore this mail."));
    }

    void password(@Observes(during = TransactionPhase.AFTER_SUCCESS) PasswordLinks.Issued issued) {
        send(
                issued.email(),
                issued.isWelcome()
                        ? new Letter(
                                "Your Pinback account is ready",
                                "An administrator made an account for " + issued.email() + ".",
                                "Choose a password",
                                issued.link(),
                                "The link works once, within 7 days.")
                        : new Letter(
                                "Reset your Pinback password",
                                "Someone asked to reset the password of " + issued.email() + ".",
                                "Choose a new password",
                                issued.link(),
                                "The link works once, within an hour. If it was not you, ignore this mail."));
    }

    private void send(String address, Letter letter) {
        Mail mail = Mail.withText(
                        address, letter.subject(), Templates.plain(letter).render())
                .setHtml(Templates.html(letter).render())
                .addHeader("Auto-Submitted", "auto-generated");
        Uni.createFrom()
                .deferred(() -> mailer.send(mail))
                .onFailure()
                .retry()
                .withBackOff(Duration.ofSeconds(5), Duration.ofMinutes(2))
                .atMost(RETRIES)
                .subscribe()
                .with(sent -> {}, failure -> LOG.warnf("The mail \"%s\" was not sent: %s", letter.subject(), failure));
    }
}
