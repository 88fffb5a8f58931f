package io.pinback.annotation.identity.signon;

import io.pinback.annotation.identity.account.Accounts;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.db.Pagination;
import io.pinback.annotation.platform.db.Paging;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/**
 * Everybody's sign-ons, for administrators. An account whose sign-on is unlinked is linked again by its address at its
 * next sign-on. Its sessions go on, so that someone whose address the provider does not vouch for can link it themselves.
 */
@ApplicationScoped
@Transactional
public class SignOnAdministration {
    private static final String MATCHING = """
            from provider_identity i join person p on p.id = i.person_id
            where strpos(lower(p.email || ' ' || p.name), lower(?)) > 0
            """;

    /** The email is what the provider said when the sign-on was linked. */
    @Schema(name = "SignOn")
    public record SignOnView(
            long id,
            long userId,
            String userName,
            String userEmail,
            String issuer,
            @Nullable String email) {}

    public record SignOnList(List<SignOnView> signOns, Pagination pagination) {}

    private final Jdbi jdbi;

    SignOnAdministration(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** The sign-ons of accounts whose address or name contains the search text, or all of them if there is no text. */
    public SignOnList list(Caller caller, @Nullable String search, Paging paging) {
        requireAdministrator(caller);
        String wanted = search == null || search.isBlank() ? "" : Input.name("search", search);
        return jdbi.withHandle(db -> new SignOnList(
                db.select(
                                "select i.id, p.id as user_id, p.name as user_name, p.email as user_email, i.issuer, i.email "
                                        + MATCHING + "order by p.email, i.id limit ? offset ?",
                                wanted,
                                paging.limit(),
                                paging.offset())
                        .mapTo(SignOnView.class)
                        .list(),
                paging.among(db.select("select count(*) " + MATCHING, wanted)
                        .mapTo(Long.class)
                        .one())));
    }

    public void unlink(Caller caller, long id) {
        requireAdministrator(caller);
        if (jdbi.withHandle(db -> db.execute("delete from provider_identity where id = ?", id)) == 0) {
            throw Refusal.notFound("sign-on", id);
        }
    }

    /** It must be confirmed, or a script that left out an id would unlink everybody. */
    public void unlinkAll(Caller caller, boolean confirmed) {
        requireAdministrator(caller);
        if (!confirmed) {
            throw Refusal.invalid("all must be true to unlink every sign-on. To unlink one, give its id.");
        }
        jdbi.useHandle(db -> db.execute("delete from provider_identity"));
    }

    private static void requireAdministrator(Caller caller) {
        Accounts.requireAdministrator(caller, "manage others' sign-ons");
    }
}
