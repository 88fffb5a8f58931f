package io.pinback.annotation.project.guest;

import io.pinback.annotation.identity.account.Author;
import io.pinback.annotation.identity.account.Cadence;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.mail.MailedTokens;
import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.annotation.platform.throttle.Throttle;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.function.Consumer;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Guests' own names, addresses and digest settings. */
@ApplicationScoped
@Transactional
public class GuestProfiles {
    public static final String CONFIRMATION_PREFIX = "pbgc_";

    /** Fired inside the transaction in which a guest gives an address. */
    public record AddressGiven(String email, String token) {}

    /** Fired inside the transaction that changes what digests depend on. */
    public record Changed(Author guest) {}

    private final Links links;
    private final Throttle throttle;
    private final MailedTokens mailedTokens;
    private final Jdbi jdbi;
    private final Event<Object> events;

    GuestProfiles(Links links, Throttle throttle, MailedTokens mailedTokens, Jdbi jdbi, Event<Object> events) {
        this.links = links;
        this.throttle = throttle;
        this.mailedTokens = mailedTokens;
        this.jdbi = jdbi;
        this.events = events;
    }

    public GuestView of(Caller.Guest caller) {
        return Guest.<Guest>findById(caller.guestId()).view();
    }

    public void rename(Caller.Guest caller, @Nullable String name) {
        change(caller.guestId(), guest -> guest.rename(name));
    }

    public void chooseDigest(Caller.Guest caller, @Nullable String cadence, @Nullable String timeZone) {
        change(caller.guestId(), guest -> {
            guest.choose(Input.choice("cadence", cadence, Cadence.class));
            if (!Input.isAbsent(timeZone)) {
                guest.liveIn(Input.name("time_zone", timeZone));
            }
        });
    }

    /** Mails a link to the address. The answer is the same whoever else has it, so that it tells of no account. */
    public void giveAddress(Caller.Guest caller, @Nullable String email) {
        String address = Input.email("email", email);
        Guest guest = Guest.locked(caller.guestId());
        throttle.countUse(GuestLimits.MAILS_BY_GUEST, caller.actorId());
        throttle.countUse(GuestLimits.MAILS_TO_ADDRESS, address);
        throttle.countUse(GuestLimits.MAILS_BY_LINK_MAKER, makerOfFirstLink(caller));
        String token = Secrets.newToken(CONFIRMATION_PREFIX);
        guest.propose(address, token);
        events.fire(new AddressGiven(address, token));
    }

    public void removeAddress(Caller.Guest caller) {
        change(caller.guestId(), guest -> guest.moveTo(null));
    }

    /** The guest whose confirmation link this is. It changes nothing. */
    public GuestView toConfirm(String token) {
        Guest guest = Guest.toConfirm(mailedTokens.linkHashOf(token)).orElseThrow(GuestProfiles::confirmationHasEnded);
        makerOfFirstLink(Caller.guest(guest.id()));
        return guest.view();
    }

    public GuestView confirm(String token) {
        String hash = mailedTokens.linkHashOf(token);
        return change(toConfirm(token).id(), guest -> {
            // Another address may have been given while this waited for the lock.
            if (!guest.awaits(hash)) {
                throw confirmationHasEnded();
            }
            guest.confirm();
        });
    }

    /** The guest whose unsubscribe link this is, if it is a guest's. */
    public Optional<GuestView> subscriber(String token) {
        return Secrets.asUuid(token)
                .flatMap(uuid -> Guest.find("unsubscribeToken = ?1 and email is not null", uuid)
                        .<Guest>firstResultOptional())
                .map(Guest::view);
    }

    public Optional<GuestView> unsubscribe(String token) {
        return subscriber(token).map(found -> change(found.id(), guest -> guest.choose(Cadence.OFF)));
    }

    public Optional<GuestView> resubscribe(String token) {
        return subscriber(token).map(found -> change(found.id(), Guest::resubscribe));
    }

    /** digest-service hears only of guests who have an address, or have just given it up. */
    private GuestView change(long guestId, Consumer<Guest> change) {
        Guest guest = Guest.locked(guestId);
        Optional<GuestProfile> before = guest.profile();
        change.accept(guest);
        if (!guest.profile().equals(before)) {
            guest.countChange();
            events.fire(new Changed(guest.asAuthor(links)));
        }
        return guest.view();
    }

    /** Refuses a guest whose links have all ended. */
    private String makerOfFirstLink(Caller.Guest guest) {
        return jdbi.withHandle(db ->
                        db.select("""
                        select l.creator_id from guest_link held join share_link l on l.id = held.share_link_id
                        where held.guest_id = ? order by l.id limit 1
                        """, guest.guestId()).mapTo(String.class).findOne())
                .orElseThrow(Admissions::linkHasEnded);
    }

    private static Refusal confirmationHasEnded() {
        return Refusal.notFound("This confirmation link was used, replaced or has expired. Give your address again.");
    }
}
