package io.pinback.annotation.identity.account;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.identity.token.PersonalTokens;
import io.pinback.annotation.platform.db.AdvisoryLocks;
import io.pinback.annotation.platform.db.Pagination;
import io.pinback.annotation.platform.db.Paging;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The making and administration of accounts. There is no open sign-up. */
@ApplicationScoped
@Transactional
public class Accounts {
    /** A new account and its first token, which is shown only this once. */
    public record NewUser(UserView user, String token) {}

    public record UserList(List<UserView> users, Pagination pagination) {}

    /** Fired inside the transaction that disables an account. */
    public record Disabled(long personId) {}

    private final Profiles profiles;
    private final UserViews views;
    private final PersonalTokens tokens;
    private final AdvisoryLocks locks;
    private final Event<Disabled> disabled;

    Accounts(Profiles profiles, UserViews views, PersonalTokens tokens, AdvisoryLocks locks, Event<Disabled> disabled) {
        this.profiles = profiles;
        this.views = views;
        this.tokens = tokens;
        this.locks = locks;
        this.disabled = disabled;
    }

    public NewUser create(Caller caller, @Nullable String email, @Nullable String name, @Nullable String password) {
        requireAdministrator(caller);
        Person person = register(email, name, password, AddressProof.PROVEN);
        return new NewUser(
                views.of(person),
                tokens.create(Caller.person(person.id()), "First token").token());
    }

    public UserList list(Caller caller, Paging paging) {
        requireAdministrator(caller);
        List<Person> people = paging.slice(Person.<Person>find("not deleted order by email"));
        return new UserList(views.of(people), paging.among(Person.count("not deleted")));
    }

    public UserView update(Caller caller, long id, AccountChange change) {
        // Two administrators who demote each other at once must not both succeed.
        locks.hold("administrators");
        requireAdministrator(caller);
        if (change.email() != null) {
            Person.withEmail(Input.email("email", change.email()))
                    .filter(holder -> holder.id() != id)
                    .ifPresent(Accounts::refuseTakenAddress);
        }
        UserView user = profiles.change(id, person -> person.apply(change));
        if (id == caller.self() && (user.disabled() || !user.administrator())) {
            throw Refusal.conflict("You cannot disable or demote yourself. Ask another administrator.");
        }
        if (user.disabled()) {
            disabled.fire(new Disabled(id));
        }
        return user;
    }

    /** Makes an account with no check of permission, which is the calling operation's duty. */
    public Person register(
            @Nullable String email, @Nullable String name, @Nullable String password, AddressProof proof) {
        var person = new Person(email, name, proof);
        Person.withEmail(person.email()).ifPresent(Accounts::refuseTakenAddress);
        if (!Input.isAbsent(password)) {
            person.setPassword(password);
        }
        person.persist();
        return person;
    }

    private static void refuseTakenAddress(Person holder) {
        throw Refusal.conflict("An account with the address %s already exists.".formatted(holder.email()));
    }

    public static void requireAdministrator(Caller caller) {
        requireAdministrator(caller, "manage accounts");
    }

    public static void requireAdministrator(Caller caller, String deed) {
        if (!Person.<Person>findById(caller.self()).isAdministrator()) {
            throw Refusal.forbidden("Only an administrator can %s.".formatted(deed));
        }
    }
}
