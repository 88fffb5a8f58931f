package io.pinback.digest.rules;

import io.pinback.digest.domain.Cadence;
import io.pinback.digest.domain.EnumCodes;
import java.sql.ResultSet;
import java.sql.SQLException;

/** What the rules need to know of the person who would get the mail. */
public record Preferences(
        boolean hasAddress, boolean addressBlocked, Cadence cadence, boolean replies, boolean skipSeen) {

    /** From a row with the columns of {@code recipient}, and {@code is_blocked(email)}. */
    public static Preferences of(ResultSet row) throws SQLException {
        return new Preferences(
                row.getString("email") != null,
                row.getBoolean("is_blocked"),
                EnumCodes.parse(Cadence.class, row.getString("cadence")),
                row.getBoolean("replies"),
                row.getBoolean("skip_seen"));
    }
}
