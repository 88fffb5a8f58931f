package io.pinback.annotation.project.access;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.error.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;

/**
 * Answers the one question of access: has this caller this permission in this project? A caller with no role there is
 * told that the thing does not exist, so that ids reveal nothing. Administrators get no exception.
 */
@ApplicationScoped
public class Access {
    private final Jdbi jdbi;

    Access(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    public boolean allows(Caller caller, Permission permission, long projectId) {
        return roleIn(caller, projectId)
                .filter(role -> grants(caller, role, permission))
                .isPresent();
    }

    /** Returns the role that gave the permission. */
    public Role require(Caller caller, Permission permission, long projectId) {
        return require(caller, permission, projectId, "project", projectId);
    }

    /** Returns what was found by that id. The kind, such as "page", names it in the refusal. */
    public <T extends InProject> T require(
            Caller caller, Permission permission, Optional<T> found, String kind, long id) {
        T thing = found.orElseThrow(() -> Refusal.notFound(kind, id));
        require(caller, permission, thing.projectId(), kind, id);
        return thing;
    }

    public boolean isMember(long personId, long projectId) {
        return roleOf(personId, projectId).isPresent();
    }

    /** The place for a credential that carries less than its holder's role. */
    boolean grants(Caller caller, Role role, Permission permission) {
        return role.grants(permission);
    }

    private Role require(Caller caller, Permission permission, long projectId, String kind, long id) {
        Role role = roleIn(caller, projectId).orElseThrow(() -> Refusal.notFound(kind, id));
        if (!grants(caller, role, permission)) {
            throw permission.refusal();
        }
        return role;
    }

    private Optional<Role> roleIn(Caller caller, long projectId) {
        if (caller.project().orElse(projectId) != projectId) {
            return Optional.empty();
        }
        return caller.match(
                user -> roleOf(user.personId(), projectId),
                agent -> agent.keyProject() == projectId ? Optional.of(Role.API_KEY) : Optional.empty());
    }

    private Optional<Role> roleOf(long personId, long projectId) {
        return jdbi.withHandle(db -> db.select(
                        "select role from membership where person_id = ? and project_id = ?", personId, projectId)
                .mapTo(Role.class)
                .findOne());
    }
}
