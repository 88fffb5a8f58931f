package io.pinback.smtp;

import io.quarkus.runtime.configuration.ConfigurationException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;

/** Finds SMTP settings that are missing or contradict each other, which would otherwise show only as failed sends. */
public final class SmtpSettingsCheck {

    private static final String USERNAME = "quarkus.mailer.username";
    private static final String PASSWORD = "quarkus.mailer.password";
    private static final String TOKEN_URL = "pinback.mail.oauth.token-url";
    private static final String CLIENT_ID = "pinback.mail.oauth.client-id";
    private static final String CLIENT_SECRET = "pinback.mail.oauth.client-secret";

    private final Config config;

    public SmtpSettingsCheck(Config config) {
        this.config = config;
    }

    /** Throws a {@link ConfigurationException} whose one line names the setting at fault. */
    public void run() {
        required("quarkus.mailer.host", "the SMTP server");
        Sender.parse(required("quarkus.mailer.from", "the sender of all mail"));
        checkCompose();
        if (isSet(TOKEN_URL) || isSet(CLIENT_ID) || isSet(CLIENT_SECRET)) {
            checkOAuth();
        } else if (isSet(USERNAME)
                || isSet(PASSWORD)
                || given("quarkus.mailer.login").orElse("").equalsIgnoreCase("REQUIRED")) {
            required(USERNAME, "needed for the login to the SMTP server");
            required(PASSWORD, "needed for the login to the SMTP server");
        }
    }

    /** With no mail host, the Compose file sends to Mailpit, which accepts every mail and delivers none. */
    private void checkCompose() {
        boolean fallsBackToMailpit = given("pinback.compose.mail-host").equals(Optional.of("unset"));
        if (fallsBackToMailpit
                && !given("pinback.base-url")
                        .map(SmtpSettingsCheck::isOnThisMachine)
                        .orElse(true)) {
            throw new ConfigurationException("QUARKUS_MAILER_HOST is not set, so the people who use PINBACK_BASE_URL"
                    + " would get no mail. In .env, set it to your SMTP server, with QUARKUS_MAILER_PORT and"
                    + " QUARKUS_MAILER_FROM, or to mailpit to keep all mail on this machine.");
        }
    }

    private void checkOAuth() {
        String url = required(TOKEN_URL, "where the token for the SMTP login comes from");
        required(CLIENT_ID, "needed to get the token for the SMTP login");
        required(CLIENT_SECRET, "needed to get the token for the SMTP login");
        required(USERNAME, "the mailbox to which the token logs in");
        if (isSet(PASSWORD)) {
            throw new ConfigurationException(
                    "QUARKUS_MAILER_PASSWORD and PINBACK_MAIL_OAUTH_TOKEN_URL are two ways to log in. Set only one.");
        }
        if (!isEncryptedOrLocal(url)) {
            throw new ConfigurationException(
                    "PINBACK_MAIL_OAUTH_TOKEN_URL must be an https address, or an http one on this machine.");
        }
    }

    private static boolean isEncryptedOrLocal(String url) {
        return parsed(url)
                .filter(address -> "https".equalsIgnoreCase(address.getScheme())
                        || ("http".equalsIgnoreCase(address.getScheme()) && isOnThisMachine(url)))
                .isPresent();
    }

    private static boolean isOnThisMachine(String url) {
        return parsed(url)
                .filter(address -> address.getHost().matches("(?i)localhost|127(\\.\\d+){3}|\\[::1]"))
                .isPresent();
    }

    /** Empty unless it is an address with a host. */
    private static Optional<URI> parsed(String url) {
        try {
            return Optional.of(new URI(url.strip())).filter(address -> address.getHost() != null);
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    private String required(String name, String meaning) {
        String variable = name.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
        return given(name)
                .orElseThrow(() -> new ConfigurationException("%s is not set. It is %s.".formatted(variable, meaning)));
    }

    private boolean isSet(String name) {
        return given(name).isPresent();
    }

    /** An extension's default, such as the mailer's localhost, does not count. */
    private Optional<String> given(String name) {
        return config.getOptionalValue(name, String.class)
                .filter(value -> config.getConfigValue(name).getSourceOrdinal() > 0);
    }
}
