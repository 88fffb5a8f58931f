package io.pinback.smtp;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

/** Where the token for an XOAUTH2 login comes from. With no token URL, the login is by password or there is none. */
@ConfigMapping(prefix = "pinback.mail.oauth")
interface OAuthSettings {

    Optional<String> tokenUrl();

    Optional<String> clientId();

    Optional<String> clientSecret();

    /** Microsoft 365's, by default. */
    @WithDefault("https://outlook.office365.com/.default")
    String scope();
}
