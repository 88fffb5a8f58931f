package io.pinback.annotation.project.guest;

import io.pinback.annotation.identity.account.Passwords;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.annotation.platform.throttle.Throttle;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Coming in by a share link, or back by a digest's link. */
@ApplicationScoped
public class Admissions {
    private static final String OFFERS = """
            select l.id as link_id, l.project_id, p.name as project_name, l.page_id, g.name as page_name, l.can,
                   l.password_hash is not null as has_password, l.deck_id, d.title as deck_title, d.summary as deck_summary
            from working_share_link l join project p on p.id = l.project_id left join page g on g.id = l.page_id
                 left join deck d on d.id = l.deck_id
            """;

    /** What a valid share link opens. With neither a page nor a deck, it is all of the project's pages. */
    public record Offer(
            long linkId,
            long projectId,
            String projectName,
            @Nullable Long pageId,
            @Nullable String pageName,
            @Nullable Long deckId,
            @Nullable String deckTitle,
            @Nullable String deckSummary,
            ShareLinkView.Can can,
            boolean hasPassword) {}

    private final Throttle throttle;
    private final Jdbi jdbi;

    Admissions(Throttle throttle, Jdbi jdbi) {
        this.throttle = throttle;
        this.jdbi = jdbi;
    }

    /** One message for an unknown, expired or revoked link, so that it reveals nothing. */
    public static Refusal linkHasEnded() {
        return Refusal.notFound(
                "This share link was revoked or has expired. Ask whoever gave it to you for a new one.");
    }

    public Offer offer(String token) {
        return offers("where l.token_hash = ?", Secrets.hash(token)).stream()
                .findFirst()
                .orElseThrow(Admissions::linkHasEnded);
    }

    /** The links that the guest came by and that still work, oldest first. */
    public List<Offer> heldBy(Caller.Guest guest) {
        return offers("join admission a on a.share_link_id = l.id where a.guest_id = ? order by l.id", guest.guestId());
    }

    /** Makes a guest of that name. The client is a network address. */
    public Caller.Guest admitNewcomer(Offer offer, @Nullable String name, @Nullable String password, String client) {
        var newcomer = new Guest(name);
        checkPassword(offer, password, client);
        return QuarkusTransaction.joiningExisting().call(() -> {
            newcomer.persist();
            return admit(offer, Caller.guest(newcomer.id()));
        });
    }

    /** Adds the link to those that the guest has. */
    public Caller.Guest admitAgain(Offer offer, Caller.Guest guest, @Nullable String password, String client) {
        checkPassword(offer, password, client);
        return QuarkusTransaction.joiningExisting().call(() -> admit(offer, guest));
    }

    /** The guest whose digests hold this token. It went only to their mailbox, so no password is asked for again. */
    public Caller.Guest returning(String token) {
        Caller.Guest guest = Secrets.asUuid(token)
                .flatMap(uuid -> jdbi.withHandle(
                        db -> db.select("select id from guest where return_token = ? and email is not null", uuid)
                                .mapTo(Long.class)
                                .findOne()))
                .map(Caller::guest)
                .orElseThrow(() -> Refusal.notFound("This link no longer works. Use the one in your latest digest."));
        if (heldBy(guest).isEmpty()) {
            throw linkHasEnded();
        }
        return guest;
    }

    /** Checks the client's own limit first, so that one client cannot use up the link's guesses for everybody. */
    private void checkPassword(Offer offer, @Nullable String password, String client) {
        if (!offer.hasPassword()) {
            return;
        }
        String guess = Input.text("password", password);
        String link = String.valueOf(offer.linkId());
        throttle.countAttempt(GuestLimits.GUESSES_FROM_CLIENT, link + " " + client);
        throttle.countAttempt(GuestLimits.GUESSES_AT_LINK, link);
        String hash = jdbi.withHandle(
                        db -> db.select("select password_hash from share_link where id = ?", offer.linkId())
                                .mapTo(String.class)
                                .findOne())
                .orElseThrow(Admissions::linkHasEnded);
        String renewed = Passwords.verify(guess, hash).orElseThrow(() -> Refusal.invalid("The password is wrong."));
        if (!renewed.equals(hash)) {
            jdbi.useHandle(
                    db -> db.execute("update share_link set password_hash = ? where id = ?", renewed, offer.linkId()));
        }
        throttle.refund(GuestLimits.GUESSES_FROM_CLIENT, link + " " + client);
        throttle.refund(GuestLimits.GUESSES_AT_LINK, link);
    }

    /** The link may have been revoked since it was read. */
    private Caller.Guest admit(Offer offer, Caller.Guest guest) {
        long link = jdbi.withHandle(
                        db -> db.select("select id from share_link where id = ? for key share", offer.linkId())
                                .mapTo(Long.class)
                                .findOne())
                .orElseThrow(Admissions::linkHasEnded);
        throttle.countUse(GuestLimits.ADMISSIONS_BY_LINK, String.valueOf(link));
        jdbi.useHandle(db -> {
            db.execute("insert into admission values (?, ?) on conflict do nothing", guest.guestId(), link);
            db.execute(
                    "insert into guest_project values (?, ?) on conflict do nothing",
                    guest.guestId(),
                    offer.projectId());
        });
        return guest;
    }

    private List<Offer> offers(String condition, Object argument) {
        return jdbi.withHandle(
                db -> db.select(OFFERS + condition, argument).mapTo(Offer.class).list());
    }
}
