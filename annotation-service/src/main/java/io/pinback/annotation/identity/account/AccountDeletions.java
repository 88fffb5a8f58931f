package io.pinback.annotation.identity.account;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.identity.credential.Credentials;
import io.pinback.annotation.identity.credential.CredentialsEnded;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.db.AdvisoryLocks;
import io.pinback.annotation.platform.error.Refusal;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;

/** Deletes an account, in one transaction. Whatever holds a copy of its name or its address observes these events. */
@ApplicationScoped
public class AccountDeletions {
    /** Each text that mentions the person is rewritten, and there may be thousands. */
    private static final int TIMEOUT_SECONDS = 300;

    /** An agent's version in events is always 1, so its erased name needs a higher one to replace the old name. */
    private static final long ERASED_AGENTS_VERSION = 2;

    /**
     * Who the person was.
     *
     * @param ownsAddress false if it was never proven. Anyone can make such an account for a stranger's address, so its
     *     deletion leaves alone what others keep under that address
     */
    public record Holder(long id, String name, String address, boolean ownsAddress) {
        /** The address up to its domain, in lower case. Searches use this, since a domain has several spellings. */
        public String addressStart() {
            return address.substring(0, address.lastIndexOf('@') + 1);
        }
    }

    /** Fired first, with nothing changed and the person not locked. An observer may refuse. */
    public record Deleting(Holder holder) {}

    /** Fired for the person and for each app that acted for them, whose name holds theirs. */
    public record NameErased(Author author, String formerName) {}

    /** Fired last. */
    public record Deleted(Holder holder) {}

    record App(long id, String name) {}

    private final Profiles profiles;
    private final Credentials credentials;
    private final ForgottenAddresses addresses;
    private final AdvisoryLocks locks;
    private final Links links;
    private final Jdbi jdbi;
    private final Event<Object> events;

    AccountDeletions(
            Profiles profiles,
            Credentials credentials,
            ForgottenAddresses addresses,
            AdvisoryLocks locks,
            Links links,
            Jdbi jdbi,
            Event<Object> events) {
        this.profiles = profiles;
        this.credentials = credentials;
        this.addresses = addresses;
        this.locks = locks;
        this.links = links;
        this.jdbi = jdbi;
        this.events = events;
    }

    public void deleteOwn(Caller caller) {
        delete(caller, caller.self(), false);
    }

    public void delete(Caller caller, long id) {
        delete(caller, id, true);
    }

    /** Deletions run one at a time, so that the last two owners or administrators cannot both leave at once. */
    private void delete(Caller caller, long id, boolean asAdministrator) {
        QuarkusTransaction.joiningExisting().timeout(TIMEOUT_SECONDS).run(() -> {
            locks.hold("administrators");
            if (asAdministrator) {
                Accounts.requireAdministrator(caller);
            }
            erase(Person.existing(id));
        });
    }

    private void erase(Person person) {
        long id = person.id();
        if (person.isAdministrator() && Person.count("administrator and not disabled and id <> ?1", id) == 0) {
            throw Refusal.conflict("This is the last administrator. Make someone else an administrator first.");
        }
        var holder = new Holder(
                id, person.name(), person.email(), person.digestProfile().addressProof() != AddressProof.UNPROVEN);
        events.fire(new Deleting(holder));

        Person.locked(id);
        Map<Long, String> formerAppNames = appsOf(id).stream().collect(toMap(App::id, App::name));
        credentials.endAll(id, CredentialsEnded.Cause.DELETION);
        profiles.change(id, Person::erase);
        Person.flush();
        jdbi.useHandle(db -> {
            db.execute("delete from password_link where person_id = ?", id);
            db.execute("delete from address_confirmation where person_id = ?", id);
            db.execute(
                    "delete from link_mail where recipient = ? and (? or kind <> 'INVITATION')",
                    holder.address(),
                    holder.ownsAddress());
        });
        if (holder.ownsAddress()) {
            addresses.forget(holder.address());
        }

        events.fire(new NameErased(person.asAuthor(links), holder.name()));
        for (App app : appsOf(id)) {
            Author erased = Author.unreachable(Caller.agentActorId(app.id()), app.name(), ERASED_AGENTS_VERSION);
            events.fire(new NameErased(erased, requireNonNull(formerAppNames.get(app.id()))));
        }
        events.fire(new Deleted(holder));
    }

    private List<App> appsOf(long personId) {
        return jdbi.withHandle(db -> db.select(
                        "select id, name from agent_key where creator_id = ? and client_id is not null", personId)
                .mapTo(App.class)
                .list());
    }
}
