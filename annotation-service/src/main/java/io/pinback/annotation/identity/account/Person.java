package io.pinback.annotation.identity.account;

import static java.util.Objects.requireNonNullElse;

import io.pinback.annotation.identity.block.MailBlock;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.db.Continuity;
import io.pinback.annotation.platform.db.StoredEntity;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.time.LocalTime;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.Formula;
import org.jspecify.annotations.Nullable;

/** Someone with an account. A deleted account keeps its row, with nothing of its person, because threads name it. */
@Entity
@DynamicUpdate
public class Person extends StoredEntity {
    public static final String DELETED_NAME = "Deleted account";

    private static final Pattern TIME_OF_DAY = Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)(:00)?");

    private String email;
    private String name;

    @Enumerated(EnumType.STRING)
    private AddressProof addressProof;

    private @Nullable String passwordHash;
    private boolean administrator;
    private boolean disabled;
    private boolean deleted;
    private String timeZone = "UTC";

    @Enumerated(EnumType.STRING)
    private Cadence cadence = Cadence.HOURLY;

    /** The last cadence other than off, to which undoing an unsubscribe returns. */
    @Enumerated(EnumType.STRING)
    private Cadence lastCadence = Cadence.HOURLY;

    private String dailyAt = "08:00";
    private boolean replies = true;
    private boolean skipSeen = true;
    private UUID unsubscribeToken = UUID.randomUUID();
    private long version = 1;

    @Formula(Continuity.SKIPPED)
    private long skippedVersions;

    private Instant createdAt = now();

    protected Person() {}

    Person(@Nullable String email, @Nullable String name, AddressProof addressProof) {
        this.addressProof = addressProof;
        this.email = Input.email("email", email);
        this.name = Input.name("name", name);
    }

    /** Takes an address as {@link Input#email} returns it. */
    public static Optional<Person> withEmail(String email) {
        return find("email", email).firstResultOptional();
    }

    static Person existing(long id) {
        return Person.<Person>findByIdOptional(id)
                .filter(person -> !person.isDeleted())
                .orElseThrow(() -> Refusal.notFound("user", id));
    }

    /** Whatever changes a person locks them first, so that versions follow the order of commits. */
    public static Person locked(long id) {
        Person person = existing(id);
        getEntityManager().flush();
        getEntityManager().refresh(person, LockModeType.PESSIMISTIC_WRITE);
        // The account may have been deleted during the wait.
        return existing(id);
    }

    public String email() {
        return email;
    }

    public String name() {
        return name;
    }

    public boolean isProven() {
        return addressProof == AddressProof.PROVEN;
    }

    /** Refuses an unproven account, whose holder may not be the person who owns the address. */
    public void requireReachableByAddress() {
        if (addressProof == AddressProof.UNPROVEN) {
            throw Refusal.invalid(
                    "email: the account of %s has not confirmed its address. Invite them instead.".formatted(email));
        }
    }

    public boolean isAdministrator() {
        return administrator;
    }

    public boolean isDisabled() {
        return disabled;
    }

    public boolean isDeleted() {
        return deleted;
    }

    /** Raises the version, and returns this person as events show them from now on. */
    public Author nextVersion(Links links) {
        version++;
        return asAuthor(links);
    }

    public Author asAuthor(Links links) {
        return digestProfile().asAuthor(links);
    }

    public DigestProfile digestProfile() {
        return new DigestProfile(
                id(),
                version + skippedVersions,
                email,
                addressProof,
                name,
                disabled,
                deleted,
                timeZone,
                cadence,
                dailyAt,
                replies,
                skipSeen,
                unsubscribeToken);
    }

    UserView view(@Nullable MailBlock block) {
        return new UserView(
                id(),
                email,
                isProven(),
                name,
                administrator,
                disabled,
                timeZone,
                cadence,
                dailyAt,
                replies,
                skipSeen,
                block,
                createdAt);
    }

    void apply(ProfileChange change) {
        if (change.name() != null) {
            name = Input.name("name", change.name());
        }
        if (change.timeZone() != null) {
            timeZone = TimeZones.parse(change.timeZone());
        }
        if (change.cadence() != null) {
            choose(Input.choice("cadence", change.cadence(), Cadence.class));
        }
        if (change.dailyAt() != null) {
            dailyAt = timeOfDay(change.dailyAt());
        }
        replies = requireNonNullElse(change.replies(), replies);
        skipSeen = requireNonNullElse(change.skipSeen(), skipSeen);
    }

    void apply(AccountChange change) {
        if (change.email() != null) {
            moveTo(Input.email("email", change.email()));
        }
        disabled = requireNonNullElse(change.disabled(), disabled);
        administrator = requireNonNullElse(change.administrator(), administrator);
    }

    public void setPassword(@Nullable String password) {
        passwordHash = Passwords.hash(password);
    }

    public boolean hasPassword(String password) {
        return Passwords.verify(password, passwordHash).isPresent();
    }

    /** The column of the address must stay unique, and gets a value that nobody can give as an address. */
    void erase() {
        deleted = true;
        disabled = true;
        administrator = false;
        name = DELETED_NAME;
        moveTo("deleted/" + id());
        passwordHash = null;
        timeZone = "UTC";
    }

    void prove() {
        addressProof = AddressProof.PROVEN;
    }

    void dropPassword() {
        passwordHash = null;
    }

    void unsubscribe() {
        choose(Cadence.OFF);
    }

    void resubscribe() {
        choose(lastCadence);
    }

    private void choose(Cadence chosen) {
        cadence = chosen;
        if (chosen != Cadence.OFF) {
            lastCadence = chosen;
        }
    }

    /** Also replaces the unsubscribe token, so that links sent to the old address stop working. */
    private void moveTo(String address) {
        if (!address.equals(email)) {
            email = address;
            unsubscribeToken = UUID.randomUUID();
        }
    }

    private static String timeOfDay(String wanted) {
        Matcher time = TIME_OF_DAY.matcher(wanted.strip());
        if (!time.matches()) {
            throw Refusal.invalid("daily_at must be a time of day as HH:MM, such as 08:00.");
        }
        return LocalTime.of(Integer.parseInt(time.group(1)), Integer.parseInt(time.group(2)))
                .toString();
    }
}
