package io.pinback.smtp;

import io.smallrye.config.ConfigSourceInterceptor;
import io.smallrye.config.ConfigSourceInterceptorContext;
import io.smallrye.config.ConfigValue;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The mailer's settings that follow from others, where the operator has not given them. */
public final class MailerDefaults implements ConfigSourceInterceptor {

    private static final long serialVersionUID = 1L;

    /** All that the mail client knows but XOAUTH2, which it would try first, with the password as the token. */
    private static final String WITH_A_PASSWORD = "NTLM DIGEST-MD5 CRAM-SHA256 CRAM-SHA1 CRAM-MD5 LOGIN PLAIN";

    /** On this port TLS comes before the greeting (RFC 8314). */
    private static final String IMPLICIT_TLS = "465";

    @Override
    public @Nullable ConfigValue getValue(ConfigSourceInterceptorContext context, String name) {
        ConfigValue given = context.proceed(name);
        // The mailer's own defaults come from a source below zero.
        if (text(given).isPresent() && given.getSourceOrdinal() > 0) {
            return given;
        }
        return switch (name) {
            case "quarkus.mailer.tls" ->
                text(context.proceed("quarkus.mailer.port")).equals(Optional.of(IMPLICIT_TLS))
                        ? value(name, "true")
                        : given;
            case "quarkus.mailer.start-tls" -> value(name, logsIn(context) ? "REQUIRED" : "OPTIONAL");
            case "quarkus.mailer.auth-methods" ->
                value(
                        name,
                        text(context.proceed("pinback.mail.oauth.token-url")).isPresent()
                                ? "XOAUTH2"
                                : WITH_A_PASSWORD);
            default -> given;
        };
    }

    /** With a password or with a token, since both need a user name. */
    private static boolean logsIn(ConfigSourceInterceptorContext context) {
        return text(context.proceed("quarkus.mailer.username")).isPresent()
                && text(context.proceed("quarkus.mailer.login"))
                        .filter("DISABLED"::equalsIgnoreCase)
                        .isEmpty();
    }

    private static Optional<String> text(@Nullable ConfigValue value) {
        return Optional.ofNullable(value)
                .map(ConfigValue::getValue)
                .map(String::strip)
                .filter(text -> !text.isEmpty());
    }

    private static ConfigValue value(String name, String text) {
        return ConfigValue.builder().withName(name).withValue(text).build();
    }
}
