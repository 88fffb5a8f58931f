package io.pinback.annotation.review.thread;

import static java.util.Objects.requireNonNull;

import io.pinback.annotation.identity.account.Person;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.project.key.AgentKey;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Who wrote something: a person or an agent key, and never both. */
@Embeddable
class Actor {
    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Person person;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable AgentKey agentKey;

    protected Actor() {}

    private Actor(@Nullable Person person, @Nullable AgentKey agentKey) {
        this.person = person;
        this.agentKey = agentKey;
    }

    static Actor of(Caller caller) {
        EntityManager session = Person.getEntityManager();
        return caller.match(
                user -> new Actor(session.getReference(Person.class, user.personId()), null),
                agent -> new Actor(null, session.getReference(AgentKey.class, agent.keyId())));
    }

    /** The id in events: {@code user/7} or {@code agent/3}. */
    String id() {
        return person != null
                ? Caller.person(person.id()).actorId()
                : key().asCaller().actorId();
    }

    boolean is(Caller caller) {
        return id().equals(caller.actorId());
    }

    String name() {
        return person != null ? person.name() : key().name();
    }

    /** A person's address, or a key's name. */
    String handle() {
        return person != null ? person.email() : key().name();
    }

    Optional<Person> person() {
        return Optional.ofNullable(person);
    }

    private AgentKey key() {
        return requireNonNull(agentKey);
    }
}
