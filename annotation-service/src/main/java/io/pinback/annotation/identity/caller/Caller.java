package io.pinback.annotation.identity.caller;

import io.pinback.annotation.platform.error.Refusal;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Who asks for an operation, with the project that the request named, if it named one. Every door makes one, and every
 * operation takes one. It grants nothing by itself: what a caller may do in a project is for {@code Access} to say.
 */
public sealed interface Caller {
    /** A person, signed in or with a personal token. */
    record User(long personId, Optional<Long> namedProject) implements Caller {
        @Override
        public <R> R match(Function<User, R> user, Function<Agent, R> agent) {
            return user.apply(this);
        }

        @Override
        public Caller naming(@Nullable Long projectId) {
            return new User(personId, narrow(namedProject, projectId));
        }

        @Override
        public Optional<Long> project() {
            return namedProject;
        }

        @Override
        public long self() {
            return personId;
        }

        @Override
        public long onBehalfOf() {
            return personId;
        }

        @Override
        public String actorId() {
            return "user/" + personId;
        }
    }

    /** An agent key, which belongs to one project and acts in its own name. */
    record Agent(long keyId, long keyProject, long creatorId, Optional<Long> namedProject) implements Caller {
        @Override
        public <R> R match(Function<User, R> user, Function<Agent, R> agent) {
            return agent.apply(this);
        }

        @Override
        public Caller naming(@Nullable Long projectId) {
            return new Agent(keyId, keyProject, creatorId, narrow(namedProject, projectId));
        }

        @Override
        public Optional<Long> project() {
            return Optional.of(namedProject.orElse(keyProject));
        }

        @Override
        public long self() {
            throw Refusal.forbidden("An agent key cannot do this. Use a personal token, or ask a person to.");
        }

        @Override
        public long onBehalfOf() {
            return creatorId;
        }

        @Override
        public String actorId() {
            return "agent/" + keyId;
        }
    }

    static Caller person(long personId) {
        return new User(personId, Optional.empty());
    }

    static Caller agent(long keyId, long keyProject, long creatorId) {
        return new Agent(keyId, keyProject, creatorId, Optional.empty());
    }

    /** Handles each kind of caller, so that a new kind does not compile until every such place has decided on it. */
    <R> R match(Function<User, R> user, Function<Agent, R> agent);

    /** This caller, confined to the project that the request named. Null changes nothing. */
    Caller naming(@Nullable Long projectId);

    /** The project that the request named, or else the one that the credential is for. */
    Optional<Long> project();

    /** The person who calls. Any other kind of caller is refused. */
    long self();

    /** The person who calls or, for an agent key, the one who made it. It grants nothing. */
    long onBehalfOf();

    /** The id in events: {@code user/7} or {@code agent/3}. */
    String actorId();

    /** The project that is meant when no id implies one. */
    default long projectId() {
        return project().orElseThrow(() -> Refusal.invalid("project_id is required. List your projects to find it."));
    }

    private static Optional<Long> narrow(Optional<Long> named, @Nullable Long projectId) {
        if (projectId == null) {
            return named;
        }
        if (named.isPresent() && !named.get().equals(projectId)) {
            throw Refusal.notFound("project", projectId);
        }
        return Optional.of(projectId);
    }
}
