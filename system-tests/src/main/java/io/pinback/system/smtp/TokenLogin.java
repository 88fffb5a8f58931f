package io.pinback.system.smtp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.subethamail.smtp.AuthenticationHandler;
import org.subethamail.smtp.AuthenticationHandlerFactory;
import org.subethamail.smtp.MessageContext;
import org.subethamail.smtp.RejectException;

/** XOAUTH2. The check is given the user, and {@code Bearer TOKEN} in the place of a password. */
record TokenLogin(BiPredicate<String, String> check) implements AuthenticationHandlerFactory, AuthenticationHandler {
    private static final Pattern CREDENTIALS = Pattern.compile("user=(.+)\1auth=(.+)\1\1");

    @Override
    public List<String> getAuthenticationMechanisms() {
        return List.of("XOAUTH2");
    }

    @Override
    public AuthenticationHandler create() {
        return this;
    }

    @Override
    public Optional<String> auth(String command, MessageContext context) throws RejectException {
        byte[] sent = Base64.getDecoder().decode(command.substring(command.lastIndexOf(' ') + 1));
        Matcher credentials = CREDENTIALS.matcher(new String(sent, UTF_8));
        if (!credentials.matches() || !check.test(credentials.group(1), credentials.group(2))) {
            throw new RejectException(535, "5.7.3 Authentication unsuccessful");
        }
        return Optional.empty();
    }

    @Override
    public Object getIdentity() {
        return "the holder of a token";
    }
}
