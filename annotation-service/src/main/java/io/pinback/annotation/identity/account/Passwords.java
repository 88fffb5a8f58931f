package io.pinback.annotation.identity.account;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.secret.Secrets;
import io.quarkus.elytron.security.common.BcryptUtil;
import org.jspecify.annotations.Nullable;

/** The rules for passwords, and their hashing. */
public final class Passwords {
    private static final int MIN_CHARACTERS = 10;

    /** bcrypt would silently ignore the rest. */
    private static final int MAX_BYTES = 72;

    /** Checked in place of a missing hash, so that the time taken does not tell who has a password. */
    private static final String DECOY = BcryptUtil.bcryptHash(Secrets.newToken(""));

    private Passwords() {}

    static String hash(@Nullable String password) {
        String chosen = Input.text("password", password);
        if (chosen.length() < MIN_CHARACTERS || chosen.getBytes(UTF_8).length > MAX_BYTES) {
            throw Refusal.invalid("password must have at least %d characters and at most %d bytes."
                    .formatted(MIN_CHARACTERS, MAX_BYTES));
        }
        return BcryptUtil.bcryptHash(chosen);
    }

    public static boolean matches(String password, @Nullable String hash) {
        return password.getBytes(UTF_8).length <= MAX_BYTES
                && BcryptUtil.matches(password, requireNonNullElse(hash, DECOY));
    }
}
