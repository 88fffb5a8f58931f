package io.pinback.annotation.identity.account;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.postgres.migration.GarbledText;
import io.quarkus.elytron.security.common.BcryptUtil;
import java.util.Optional;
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
        if (chosen.length() < MIN_CHARACTERS || !fits(chosen)) {
            throw Refusal.invalid("password must have at least %d characters and at most %d bytes."
                    .formatted(MIN_CHARACTERS, MAX_BYTES));
        }
        return BcryptUtil.bcryptHash(chosen);
    }

    /** Hashes a password that may be shorter than an account's, such as a share link's. */
    public static String hashOfAnyLength(@Nullable String password) {
        String chosen = Input.text("password", password);
        if (!fits(chosen)) {
            throw Refusal.invalid("password must have at most %d bytes.".formatted(MAX_BYTES));
        }
        return BcryptUtil.bcryptHash(chosen);
    }

    /**
     * Empty if the password is wrong. Otherwise it gives the hash to store from now on, which is a new one if the stored
     * hash is of the password as format 2 {@linkplain GarbledText garbled} it.
     */
    public static Optional<String> verify(String password, @Nullable String storedHash) {
        String hash = requireNonNullElse(storedHash, DECOY);
        if (matches(password, hash)) {
            return Optional.of(hash);
        }
        String garbled = GarbledText.garble(password);
        return !garbled.equals(password) && matches(garbled, hash)
                ? Optional.of(BcryptUtil.bcryptHash(password))
                : Optional.empty();
    }

    private static boolean matches(String password, String hash) {
        return fits(password) && BcryptUtil.matches(password, hash);
    }

    private static boolean fits(String password) {
        return password.getBytes(UTF_8).length <= MAX_BYTES;
    }
}
