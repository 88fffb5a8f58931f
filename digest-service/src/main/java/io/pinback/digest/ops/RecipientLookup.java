package io.pinback.digest.ops;

import jakarta.inject.Singleton;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Reads the {@code author} parameter, which names any recipient: by an id such as {@code user/7}, or by address. */
@Singleton
class RecipientLookup {

    private final Jdbi jdbi;

    RecipientLookup(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** Null if none is given. An address that nobody has is returned as it is, and matches no id. */
    @Nullable
    String id(@Nullable String given) {
        if (given == null || given.isBlank()) {
            return null;
        }
        String name = given.strip();
        if (name.matches("(user|guest|agent)/[0-9]{1,19}")) {
            return name;
        }
        if (!name.matches("[^\\p{Cc}@]+@[^\\p{Cc}@]+")) {
            throw OpsError.invalid("author must be an id such as user/7, or an email address.");
        }
        return jdbi.withHandle(db -> db.select(
                        "select id from recipient where lower(email) = lower(?) order by cadence = 'off', id", name)
                .mapTo(String.class)
                .findFirst()
                .orElse(name));
    }
}
