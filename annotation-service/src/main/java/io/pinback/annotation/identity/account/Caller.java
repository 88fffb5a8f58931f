package io.pinback.annotation.identity.account;

import io.pinback.annotation.platform.error.Refusal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Who asks for an operation: a person or an agent key, with the project that the request named, if it named one.
 * Every door makes one, and every operation takes one.
 */
public final class Caller {
    /** An agent key, and the one project that it belongs to. */
    public record Key(long id, long projectId) {}

    private final long personId;
    private final @Nullable Key key;
    private final @Nullable Long namedProject;

    private Caller(long personId, @Nullable Key key, @Nullable Long namedProject) {
        this.personId = personId;
        this.key = key;
        this.namedProject = namedProject;
    }

    public static Caller person(long personId) {
        return new Caller(personId, null, null);
    }

    public static Caller agent(Key key, long creatorId) {
        return new Caller(creatorId, key, null);
    }

    /** This caller, confined to the project that the request named. Null changes nothing. */
    public Caller naming(@Nullable Long projectId) {
        if (projectId == null) {
            return this;
        }
        if (namedProject != null && !namedProject.equals(projectId)) {
            throw Refusal.notFound("project", projectId);
        }
        return new Caller(personId, key, projectId);
    }

    public Optional<Key> key() {
        return Optional.ofNullable(key);
    }

    /** False if the key or the request is about another project. It says nothing of membership. */
    public boolean isAimedAt(long projectId) {
        return (key == null || key.projectId() == projectId) && (namedProject == null || namedProject == projectId);
    }

    /** The project that the request named, or else the key's. */
    public Optional<Long> project() {
        return Optional.ofNullable(namedProject).or(() -> key().map(Key::projectId));
    }

    /** The project that is meant when no id implies one. */
    public long projectId() {
        return project().orElseThrow(() -> Refusal.invalid("project_id is required. List your projects to find it."));
    }

    /** The person who calls. An agent key is refused: it is never anyone's self. */
    public long self() {
        if (key != null) {
            throw Refusal.forbidden("An agent key cannot do this. Use a personal token, or ask a person to.");
        }
        return personId;
    }

    /** The person who calls or, for an agent key, the one who made it. It grants nothing. */
    public long onBehalfOf() {
        return personId;
    }

    /** The id in events: {@code user/7} or {@code agent/3}. */
    public String actorId() {
        return key == null ? "user/" + personId : "agent/" + key.id();
    }
}
