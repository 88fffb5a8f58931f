package io.pinback.annotation.review.thread;

import static java.util.Objects.requireNonNull;

import io.pinback.annotation.identity.account.Person;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.project.guest.Guest;
import io.pinback.annotation.project.key.AgentKey;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Who wrote something: a person, an agent or a guest, and only one of them. */
@Embeddable
class Actor {
    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Person person;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable AgentKey agentKey;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Guest guest;

    protected Actor() {}

    private Actor(@Nullable Person person, @Nullable AgentKey agentKey) {
        this.person = person;
        this.agentKey = agentKey;
    }

    private Actor(Guest guest) {
        this.guest = guest;
    }

    static Actor of(Caller caller) {
        EntityManager session = Person.getEntityManager();
        return caller.match(
                user -> new Actor(session.getReference(Person.class, user.personId()), null),
                agent -> new Actor(null, session.getReference(AgentKey.class, agent.keyId())),
                grant -> new Actor(null, session.getReference(AgentKey.class, grant.agentId())),
                guest -> new Actor(session.getReference(Guest.class, guest.guestId())));
    }

    /** The id in events: {@code user/7}, {@code agent/3} or {@code guest/5}. */
    String id() {
        if (guest != null) {
            return Caller.guest(guest.id()).actorId();
        }
        return person != null ? Caller.person(person.id()).actorId() : Caller.agentActorId(key().id());
    }

    boolean isAgent() {
        return agentKey != null;
    }

    boolean is(Caller caller) {
        return id().equals(caller.actorId());
    }

    String name() {
        if (guest != null) {
            return guest.shownName();
        }
        return person != null ? person.name() : key().name();
    }

    /** A person's address, or anyone else's name. */
    String handle() {
        return person != null && !person.isDeleted() ? person.email() : name();
    }

    Optional<Person> person() {
        return Optional.ofNullable(person);
    }

    ActorView view() {
        return new ActorView(id(), name());
    }

    private AgentKey key() {
        return requireNonNull(agentKey);
    }
}
