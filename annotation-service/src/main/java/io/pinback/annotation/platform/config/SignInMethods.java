package io.pinback.annotation.platform.config;

import static java.util.stream.Collectors.toUnmodifiableSet;

import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Addresses;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The ways in which people may sign in here. Templates know it as {@code cdi:signInMethods}. */
@Named
@Startup
@ApplicationScoped
public class SignInMethods {
    /** Plain http would show the client's secret and the provider's tokens to the network. */
    private static final Pattern ISSUER =
            Pattern.compile("(https://[^/?#@\\s]+|http://(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?)(/[^?#\\s]*)?");

    private static final Pattern DOMAIN = Pattern.compile("@[a-z0-9-]+(\\.[a-z0-9-]+)+");

    /** An OpenID Connect provider, and Pinback's registration with it. */
    public record Provider(String issuer, String clientId, String clientSecret, Set<String> allowedDomains) {
        /** Takes an address as {@link Addresses#normalise} returns it. A subdomain is another domain. */
        public boolean allowsDomainOf(String address) {
            return allowedDomains.contains(address.substring(address.lastIndexOf('@') + 1));
        }

        /** Leaves out the secret, which must not reach a log. */
        @Override
        public String toString() {
            return issuer;
        }
    }

    private final Optional<Provider> provider;
    private final boolean passwords;

    @Inject
    SignInMethods(PinbackConfig config) {
        this(providerOf(config.oidc()), !config.oidc().only());
    }

    public SignInMethods(Optional<Provider> provider, boolean passwords) {
        if (provider.isEmpty() && !passwords) {
            throw new ConfigurationException(
                    "PINBACK_OIDC_ONLY is true and PINBACK_OIDC_ISSUER is not set, so nobody could sign in.");
        }
        this.provider = provider;
        this.passwords = passwords;
    }

    public boolean hasProvider() {
        return provider.isPresent();
    }

    public boolean hasPasswords() {
        return passwords;
    }

    public Provider requireProvider() {
        return provider.orElseThrow(() -> Refusal.notFound("Single sign-on is not set up here."));
    }

    public void requirePasswords() {
        if (!passwords) {
            throw Refusal.forbidden("Passwords are switched off here. Use single sign-on.");
        }
    }

    private static Optional<Provider> providerOf(PinbackConfig.Oidc settings) {
        if (Stream.of(settings.issuer(), settings.clientId(), settings.clientSecret(), settings.allowedDomains())
                .allMatch(Optional::isEmpty)) {
            return Optional.empty();
        }
        String issuer = required(settings.issuer(), "PINBACK_OIDC_ISSUER");
        if (!ISSUER.matcher(issuer).matches()) {
            throw new ConfigurationException("PINBACK_OIDC_ISSUER must be the provider's https address, with no query,"
                    + " such as https://accounts.google.com.");
        }
        return Optional.of(new Provider(
                issuer,
                required(settings.clientId(), "PINBACK_OIDC_CLIENT_ID"),
                required(settings.clientSecret(), "PINBACK_OIDC_CLIENT_SECRET"),
                settings.allowedDomains().orElse(List.of()).stream()
                        .map(SignInMethods::domainOf)
                        .collect(toUnmodifiableSet())));
    }

    private static String required(Optional<String> value, String variable) {
        return value.map(String::strip)
                .orElseThrow(() -> new ConfigurationException(variable + " is not set, and single sign-on needs it."));
    }

    private static String domainOf(String typed) {
        String domain = Addresses.normalise("@" + typed.strip().replaceFirst("^@", ""));
        if (!DOMAIN.matcher(domain).matches()) {
            throw new ConfigurationException("PINBACK_OIDC_ALLOWED_DOMAINS must be domains with commas between them,"
                    + " such as example.com,example.org, and has \"%s\".".formatted(typed));
        }
        return domain.substring(1);
    }
}
