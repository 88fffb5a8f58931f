package io.pinback.annotation.identity.caller;

import io.pinback.annotation.platform.error.Refusal;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Who asks for an operation, with the project that the request named, if it named one. Every door makes one, and every
 * operation takes one. It grants nothing by itself: what a caller may do in a project is for {@code Access} to say.
 */
public sealed interface Caller {
    /**
     * A person, signed in or with a personal token.
     *
     * @param epoch that of the account's credentials when the request was let in, unless it came with none
     */
    record User(long personId, OptionalLong epoch, Optional<Long> namedProject) implements Caller {
        @Override
        public <R> R match(
                Function<User, R> user, Function<Agent, R> agent, Function<Grant, R> grant, Function<Guest, R> guest) {
            return user.apply(this);
        }

        @Override
        public Caller naming(@Nullable Long projectId) {
            return new User(personId, epoch, narrow(namedProject, projectId));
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
        public <R> R match(
                Function<User, R> user, Function<Agent, R> agent, Function<Grant, R> grant, Function<Guest, R> guest) {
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
        public Optional<Long> onlyProject() {
            return Optional.of(keyProject);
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
            return agentActorId(keyId);
        }
    }

    /**
     * An OAuth client that acts for a person, in one of their projects or in all. Threads and events know it as an
     * agent, by an id that no agent key has.
     */
    record Grant(
            long id,
            long agentId,
            long personId,
            Scope scope,
            boolean managesMembers,
            Optional<Long> onlyProject,
            Optional<Long> namedProject)
            implements Caller {

        @Override
        public <R> R match(
                Function<User, R> user, Function<Agent, R> agent, Function<Grant, R> grant, Function<Guest, R> guest) {
            return grant.apply(this);
        }

        @Override
        public Caller naming(@Nullable Long projectId) {
            return new Grant(
                    id, agentId, personId, scope, managesMembers, onlyProject, narrow(namedProject, projectId));
        }

        @Override
        public Optional<Long> project() {
            return namedProject.or(this::onlyProject);
        }

        @Override
        public long self() {
            throw Refusal.forbidden("A connected app cannot do this. Ask the person for whom it acts.");
        }

        @Override
        public Optional<Long> grantId() {
            return Optional.of(id);
        }

        @Override
        public long personFor(Scope needed) {
            require(needed);
            return personId;
        }

        @Override
        public void require(Scope needed) {
            if (!scope.includes(needed)) {
                throw needed.missing();
            }
        }

        @Override
        public long onBehalfOf() {
            return personId;
        }

        @Override
        public String actorId() {
            return agentActorId(agentId);
        }
    }

    /** Someone with no account, who came by one or more share links. Only the web UI knows them. */
    record Guest(long guestId, Optional<Long> namedProject) implements Caller {
        private static final String PREFIX = "guest/";

        /** The guest whom an id in events stands for, if it is a guest's. */
        public static Optional<Long> idIn(String actorId) {
            return actorId.startsWith(PREFIX)
                    ? Optional.of(Long.valueOf(actorId.substring(PREFIX.length())))
                    : Optional.empty();
        }

        @Override
        public <R> R match(
                Function<User, R> user, Function<Agent, R> agent, Function<Grant, R> grant, Function<Guest, R> guest) {
            return guest.apply(this);
        }

        @Override
        public Caller naming(@Nullable Long projectId) {
            return new Guest(guestId, narrow(namedProject, projectId));
        }

        @Override
        public Optional<Long> project() {
            return namedProject;
        }

        @Override
        public long self() {
            throw Refusal.forbidden("A guest cannot do this. It takes an account.");
        }

        @Override
        public long onBehalfOf() {
            return self();
        }

        @Override
        public String actorId() {
            return PREFIX + guestId;
        }
    }

    static Guest guest(long guestId) {
        return new Guest(guestId, Optional.empty());
    }

    static boolean isGuest(String actorId) {
        return Guest.idIn(actorId).isPresent();
    }

    static Caller person(long personId) {
        return new User(personId, OptionalLong.empty(), Optional.empty());
    }

    static Caller authenticated(long personId, long epoch) {
        return new User(personId, OptionalLong.of(epoch), Optional.empty());
    }

    static Caller agent(long keyId, long keyProject, long creatorId) {
        return new Agent(keyId, keyProject, creatorId, Optional.empty());
    }

    static String agentActorId(long agentId) {
        return "agent/" + agentId;
    }

    /** Handles each kind of caller, so that a new kind does not compile until every such place has decided on it. */
    <R> R match(Function<User, R> user, Function<Agent, R> agent, Function<Grant, R> grant, Function<Guest, R> guest);

    /** This caller, confined to the project that the request named. Null changes nothing. */
    Caller naming(@Nullable Long projectId);

    /** The project that the request named, or else the one that the credential is for. */
    Optional<Long> project();

    /** The person who calls. Any other kind of caller is refused. */
    long self();

    /** The person who calls, or for whom a grant with that scope acts. Any other caller is refused. */
    default long personFor(Scope needed) {
        return self();
    }

    /** Refuses a grant that lacks the scope. No other kind of caller has scopes. */
    default void require(Scope needed) {}

    /** The id of the request's OAuth grant, if it has one. Secrets that the request makes end with that grant. */
    default Optional<Long> grantId() {
        return Optional.empty();
    }

    /** The project to which the credential itself is confined, if it is. */
    default Optional<Long> onlyProject() {
        return Optional.empty();
    }

    /** The person who calls, who made the agent key, or for whom the grant acts. It grants nothing. */
    long onBehalfOf();

    /** The id in events: {@code user/7}, {@code agent/3} or {@code guest/5}. */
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
