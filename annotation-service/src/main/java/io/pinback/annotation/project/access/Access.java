package io.pinback.annotation.project.access;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.error.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;

/**
 * Answers the one question of access: has this caller this permission in this project? A caller with no role there is
 * told that the thing does not exist, so that ids reveal nothing. Administrators get no exception. A guest
 * has a role only on the pages that their links cover, and none in the project as a whole. In an archived project,
 * nobody has a permission to change anything.
 */
@ApplicationScoped
public class Access {
    private final Jdbi jdbi;
    private final GuestRights guests;

    Access(Jdbi jdbi) {
        this.jdbi = jdbi;
        this.guests = new GuestRights(jdbi);
    }

    public boolean allows(Caller caller, Permission permission, long projectId) {
        return allows(caller, permission, new InProject.Whole(projectId));
    }

    public boolean allows(Caller caller, Permission permission, InProject thing) {
        return roleFor(caller, thing)
                        .filter(role -> grants(caller, role, permission))
                        .isPresent()
                && (permission.isKeptWhenArchived() || !isArchived(thing.projectId()));
    }

    /** Returns the role that gave the permission. */
    public Role require(Caller caller, Permission permission, long projectId) {
        return require(caller, permission, new InProject.Whole(projectId), "project", projectId);
    }

    /** Returns what was found by that id. The kind, such as "page", names it in the refusal. */
    public <T extends InProject> T require(
            Caller caller, Permission permission, Optional<T> found, String kind, long id) {
        T thing = found.orElseThrow(() -> Refusal.notFound(kind, id));
        require(caller, permission, thing, kind, id);
        return thing;
    }

    public void requireOnPage(Caller caller, Permission permission, long projectId, long pageId) {
        require(caller, permission, new InProject.OnPage(projectId, pageId), "page", pageId);
    }

    /** For what all may know who read any part of the project, such as its name. A guest counts as a viewer. */
    public Role requireAnyPart(Caller caller, long projectId) {
        return caller instanceof Caller.Guest guest && mayName(caller, projectId) && guests.hasLinkTo(guest, projectId)
                ? Role.VIEWER
                : require(caller, Permission.READ, projectId);
    }

    /** The ids of the only pages that the caller may read, or empty if they read the whole project. */
    public Optional<List<Long>> onlyPages(Caller caller, long projectId) {
        requireAnyPart(caller, projectId);
        return caller instanceof Caller.Guest guest ? Optional.of(guests.pagesIn(guest, projectId)) : Optional.empty();
    }

    /**
     * For a change that does not pass the usual check: one made by a link's token, or with a permission that an
     * archived project keeps.
     */
    public void requireNotArchived(long projectId) {
        if (isArchived(projectId)) {
            throw Refusal.conflict(
                    "This project is archived, so it is read-only. An owner can unarchive it in its settings, or with POST /api/v1/projects/%d/unarchive."
                            .formatted(projectId));
        }
    }

    public boolean isMember(long personId, long projectId) {
        return roleOf(personId, projectId).isPresent();
    }

    /** A credential may carry less than its holder's role, and never more. */
    boolean grants(Caller caller, Role role, Permission permission) {
        return role.grants(permission)
                && caller.match(
                        user -> true,
                        agent -> true,
                        grant -> GrantRights.include(grant, permission),
                        guest -> GuestRights.include(permission));
    }

    private Role require(Caller caller, Permission permission, InProject thing, String kind, long id) {
        Role role = roleFor(caller, thing).orElseThrow(() -> Refusal.notFound(kind, id));
        if (!grants(caller, role, permission)) {
            throw caller.match(
                    user -> permission.refusal(role),
                    agent -> permission.refusal(role),
                    grant ->
                            role.grants(permission) ? GrantRights.refusal(grant, permission) : permission.refusal(role),
                    guest -> GuestRights.refusal(role, permission));
        }
        if (!permission.isKeptWhenArchived()) {
            requireNotArchived(thing.projectId());
        }
        return role;
    }

    private boolean isArchived(long projectId) {
        return jdbi.withHandle(db -> db.select("select archived_at is not null from project where id = ?", projectId)
                .mapTo(Boolean.class)
                .findOne()
                .orElse(false));
    }

    private Optional<Role> roleFor(Caller caller, InProject thing) {
        long projectId = thing.projectId();
        if (!mayName(caller, projectId)) {
            return Optional.empty();
        }
        return caller.match(
                user -> roleOf(user.personId(), projectId),
                agent -> Optional.of(Role.API_KEY),
                grant -> roleOf(grant.personId(), projectId),
                guest -> thing.onPage()
                        .flatMap(page -> guests.roleOn(guest, page))
                        .or(() -> thing.onDeck().flatMap(deck -> guests.roleOnDeck(guest, deck))));
    }

    private static boolean mayName(Caller caller, long projectId) {
        return caller.project().orElse(projectId) == projectId
                && caller.onlyProject().orElse(projectId) == projectId;
    }

    private Optional<Role> roleOf(long personId, long projectId) {
        return jdbi.withHandle(db -> db.select(
                        "select role from membership where person_id = ? and project_id = ?", personId, projectId)
                .mapTo(Role.class)
                .findOne());
    }
}
