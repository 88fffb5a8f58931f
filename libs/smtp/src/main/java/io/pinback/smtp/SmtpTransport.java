package io.pinback.smtp;

import io.quarkus.mailer.runtime.MailerRuntimeConfig;
import io.quarkus.mailer.runtime.MailerSupport;
import io.quarkus.mailer.runtime.Mailers;
import io.quarkus.mailer.runtime.MailersRuntimeConfig;
import io.quarkus.oidc.client.OidcClients;
import io.quarkus.runtime.LaunchMode;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.tls.TlsConfigurationRegistry;
import io.vertx.core.Vertx;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes connections to the SMTP server that the {@code quarkus.mailer.*} settings describe.
 *
 * <p>The mailer that Quarkus injects cannot give up a send: one that times out keeps its place in the pool for good,
 * and one that queued behind it goes out after its caller has moved on. So each connection gets a Quarkus Mailer of
 * its own, built here from the same settings, which can be thrown away.
 */
@Singleton
public class SmtpTransport {

    private final Vertx vertx;
    private final MailersRuntimeConfig settings;
    private final TlsConfigurationRegistry tls;
    private final Sender sender;
    private final @Nullable LoginTokens tokens;

    SmtpTransport(
            Vertx vertx,
            MailersRuntimeConfig settings,
            OAuthSettings oauth,
            OidcClients oidc,
            TlsConfigurationRegistry tls) {
        this.vertx = vertx;
        this.settings = settings;
        this.tls = tls;
        MailerRuntimeConfig mailer = Objects.requireNonNull(settings.mailers().get(Mailers.DEFAULT_MAILER_NAME));
        this.sender = Sender.parse(mailer.from().orElse(""));
        boolean logsInWithToken =
                oauth.tokenUrl().isPresent() && !mailer.login().equalsIgnoreCase("DISABLED");
        this.tokens = logsInWithToken ? new LoginTokens(oidc, oauth) : null;
    }

    /** Stops the start if no mailer can be built, as with a DKIM key that cannot be read. */
    void checkSettings(@Observes @Priority(2) StartupEvent start) {
        try {
            mailerOn(new MailerSocketHook(vertx)).stop();
        } catch (RuntimeException e) {
            throw new ConfigurationException("The QUARKUS_MAILER_* settings cannot be used: " + e.getMessage());
        }
    }

    public Sender sender() {
        return sender;
    }

    /** Connects at its first send. */
    public SmtpConnection connection() {
        return new SmtpConnection(vertx, sender, tokens, this::mailerOn);
    }

    private Mailers mailerOn(MailerSocketHook hook) {
        return new Mailers(
                hook.vertx(),
                io.vertx.mutiny.core.Vertx.newInstance(vertx),
                settings,
                LaunchMode.current(),
                new MailerSupport(true, Set.of()),
                tls,
                null);
    }
}
