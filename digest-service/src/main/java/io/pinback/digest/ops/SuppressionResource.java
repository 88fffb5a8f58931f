package io.pinback.digest.ops;

import static io.pinback.digest.database.Timestamps.instant;

import io.pinback.digest.suppression.SuppressionRows;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestQuery;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Blocked addresses: list and lift. */
@Path("/ops/suppressions")
public class SuppressionResource {

    private static final String MATCHING =
            "from suppression where reason is not null and strpos(address, lower(?)) > 0";
    private static final String LIST = "select * " + MATCHING + " order by changed_at desc, address limit ? offset ?";
    private static final String COUNT = "select count(*) " + MATCHING;

    record Suppression(
            String address,
            String reason,
            Instant at,
            String source,
            @Nullable String status) {}

    record Suppressions(List<Suppression> suppressions, Page.Pagination pagination) {}

    private final Jdbi jdbi;

    SuppressionResource(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** Newest first, and only those that hold the text of {@code address}, if it is given. */
    @GET
    public Suppressions list(
            @RestQuery @Nullable String address,
            @RestQuery @Nullable String limit,
            @RestQuery @Nullable String offset) {
        Page page = Page.of(limit, offset);
        String part = checked(Objects.toString(address, ""));
        return jdbi.withHandle(db -> new Suppressions(
                db.select(LIST, part, page.limit(), page.offset())
                        .map((row, context) -> suppression(row))
                        .list(),
                page.outOf(db.select(COUNT, part).mapTo(Long.class).one())));
    }

    @DELETE
    @Path("/{address}")
    public void lift(String address) {
        String blocked = checked(address);
        if (!jdbi.withHandle(db -> SuppressionRows.lift(db, blocked))) {
            throw OpsError.notFound("This address is not blocked. Spell it as GET /ops/suppressions does.");
        }
    }

    private static String checked(String address) {
        String text = address.strip();
        if (text.chars().anyMatch(Character::isISOControl)) {
            throw OpsError.invalid("address must not hold a control character.");
        }
        return text;
    }

    private static Suppression suppression(ResultSet row) throws SQLException {
        return new Suppression(
                row.getString("address"),
                row.getString("reason"),
                instant(row, "changed_at"),
                row.getString("source"),
                row.getString("status"));
    }
}
