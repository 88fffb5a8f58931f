package io.pinback.annotation.door.hook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** HTTP basic authentication with one password, under any user name. */
final class BasicPassword implements SenderCheck {
    private static final Pattern HEADER = Pattern.compile("(?i)Basic +(\\S+)");

    private final byte[] password;

    BasicPassword(String password) {
        this.password = password.getBytes(UTF_8);
    }

    @Override
    public boolean passes(HookRequest request) {
        Matcher header = HEADER.matcher(request.header("Authorization"));
        if (!header.matches()) {
            return false;
        }
        try {
            String[] login = new String(Base64.getDecoder().decode(header.group(1)), UTF_8).split(":", 2);
            return login.length == 2 && MessageDigest.isEqual(login[1].getBytes(UTF_8), password);
        } catch (IllegalArgumentException notBase64) {
            return false;
        }
    }

    /** SNS sends its password only after this challenge. */
    @Override
    public String scheme() {
        return "Basic";
    }

    @Override
    public String advice() {
        return "Use basic authentication, with any user name and PINBACK_MAIL_HOOK_SECRET as the password.";
    }
}
