package io.pinback.annotation.project.guest;

import io.pinback.annotation.identity.account.Author;
import io.pinback.annotation.identity.account.Cadence;
import io.pinback.annotation.identity.account.TimeZones;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.db.Continuity;
import io.pinback.annotation.platform.db.StoredEntity;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.secret.Secrets;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.LockModeType;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.Formula;
import org.jspecify.annotations.Nullable;

/** Someone who reviews without an account. Their name is unverified, and only their address can be confirmed. */
@Entity
@DynamicUpdate
public class Guest extends StoredEntity {
    private static final int MAX_NAME = 60;
    private static final Duration TIME_TO_CONFIRM = Duration.ofDays(1);

    /** Line breaks, blanks and controls of direction could push "(guest)" out of sight, or turn it around. */
    private static final Pattern SPACING =
            Pattern.compile("[\\p{Z}\\p{Cc}\\u115F\\u1160\\u2800\\u3164\\uFFA0\\p{Cf}&&[^\\u200C\\u200D]]+");

    private String name;
    private @Nullable String email;
    private @Nullable String unconfirmedEmail;

    @Column(unique = true)
    private @Nullable String confirmationHash;

    @Column
    private @Nullable Instant confirmBy;

    private String timeZone = "UTC";

    @Enumerated(EnumType.STRING)
    private Cadence cadence = Cadence.HOURLY;

    private boolean unsubscribed;
    private UUID unsubscribeToken = UUID.randomUUID();

    /** In the links of a digest, which let this guest back in. */
    private UUID returnToken = UUID.randomUUID();

    private long version = 1;

    @Formula(Continuity.SKIPPED)
    private long skippedVersions;

    protected Guest() {}

    Guest(@Nullable String name) {
        this.name = checkedName(name);
    }

    /** Whatever changes a guest locks them first, so that versions follow the order of commits. */
    static Guest locked(long id) {
        Guest guest = Guest.<Guest>findByIdOptional(id).orElseThrow(() -> Refusal.notFound("guest", id));
        getEntityManager().flush();
        getEntityManager().refresh(guest, LockModeType.PESSIMISTIC_WRITE);
        return guest;
    }

    static Optional<Guest> toConfirm(String confirmationHash) {
        return find("confirmationHash = ?1 and confirmBy > ?2", confirmationHash, now())
                .firstResultOptional();
    }

    static String checkedName(@Nullable String given) {
        String name = Input.name(
                "name", SPACING.matcher(Input.required("name", given)).replaceAll(" "));
        if (name.codePointCount(0, name.length()) > MAX_NAME) {
            throw Refusal.invalid("name is too long: the limit is %d characters.".formatted(MAX_NAME));
        }
        if (name.contains("@")) {
            throw Refusal.invalid("name must not hold an @. Everyone who has the link will see it.");
        }
        return name;
    }

    static String shown(String name) {
        return name + " (guest)";
    }

    /** The only form in which anyone else gets the name, so that it cannot pass for a member's. */
    public String shownName() {
        return shown(name);
    }

    /** Empty until they have confirmed an address. */
    public Optional<GuestProfile> profile() {
        return Optional.ofNullable(email)
                .map(address -> new GuestProfile(
                        id(),
                        version + skippedVersions,
                        address,
                        name,
                        timeZone,
                        cadence,
                        unsubscribed,
                        unsubscribeToken,
                        returnToken));
    }

    Author asAuthor(Links links) {
        return profile()
                .map(profile -> profile.asAuthor(links))
                .orElseGet(
                        () -> Author.unreachable(Caller.guest(id()).actorId(), shownName(), version + skippedVersions));
    }

    GuestView view() {
        return new GuestView(id(), name, email, unconfirmedEmail, unsubscribed ? Cadence.OFF : cadence, timeZone);
    }

    void countChange() {
        version++;
    }

    void rename(@Nullable String newName) {
        name = checkedName(newName);
    }

    void choose(Cadence chosen) {
        unsubscribed = chosen == Cadence.OFF;
        if (!unsubscribed) {
            cadence = chosen;
        }
    }

    void resubscribe() {
        unsubscribed = false;
    }

    void liveIn(String zone) {
        timeZone = TimeZones.parse(zone);
    }

    /** Digests keep going to the earlier address, if there is one, until this one is confirmed. */
    void propose(String address, String token) {
        unconfirmedEmail = address;
        confirmationHash = Secrets.hash(token);
        confirmBy = now().plus(TIME_TO_CONFIRM);
    }

    boolean awaits(String hash) {
        return hash.equals(confirmationHash);
    }

    void confirm() {
        moveTo(unconfirmedEmail);
        unsubscribed = false;
    }

    /** Also replaces the tokens, so that links sent to the old address stop working. */
    void moveTo(@Nullable String address) {
        if (email != null && !email.equals(address)) {
            unsubscribeToken = UUID.randomUUID();
            returnToken = UUID.randomUUID();
        }
        email = address;
        unconfirmedEmail = null;
        confirmationHash = null;
        confirmBy = null;
    }
}
