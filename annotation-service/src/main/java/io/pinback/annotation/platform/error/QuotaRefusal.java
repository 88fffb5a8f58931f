package io.pinback.annotation.platform.error;

import io.pinback.annotation.platform.size.ByteSize;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.Pattern;

/** Words the error that the database's function {@code require_room} raises for a file that does not fit. */
final class QuotaRefusal {
    static final String SQL_STATE = "53Q01";
    private static final Pattern NUMBER = Pattern.compile("[0-9]+");

    private QuotaRefusal() {}

    /** The error's message begins with the bytes that are used, allowed and needed, in that order. */
    static Refusal of(SQLException error) {
        List<String> sizes = NUMBER.matcher(String.valueOf(error.getMessage()))
                .results()
                .limit(3)
                .map(number -> ByteSize.format(Long.parseLong(number.group())))
                .toList();
        return Refusal.tooLarge("""
                This project uses %s of its quota of %s, and has no room for %s more. An owner can delete screenshots, \
                pages, decks or drafts of decks, or whoever runs Pinback can raise PINBACK_PROJECT_QUOTA.""".formatted(sizes.get(0), sizes.get(1), sizes.get(2)));
    }
}
