package io.pinback.annotation.project.access;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.identity.caller.Scope;
import io.pinback.annotation.platform.error.Refusal;
import java.util.EnumSet;
import java.util.Set;

/** Which of a person's permissions pass to an OAuth client. A new permission does not, until it is listed here. */
final class GrantRights {

    /**
     * Keys and webhooks are left out because they would outlive the grant, and role changes because they could lead to
     * those.
     */
    private static final Set<Permission> WITH_WRITE_SCOPE = EnumSet.of(
            Permission.UPLOAD,
            Permission.RENAME_CONTENT,
            Permission.COMMENT,
            Permission.RESOLVE,
            Permission.SYNC_MARKERS,
            Permission.DELETE_OTHERS_FEEDBACK,
            Permission.DELETE_SCREENSHOT,
            Permission.DELETE_PAGE,
            Permission.DELETE_SNAPSHOT,
            Permission.DELETE_DECK,
            Permission.ARCHIVE_PROJECT,
            Permission.RENAME_PROJECT);

    /**
     * These need separate consent: a new member outlives the grant, and text that an agent reads could trick it into
     * adding one.
     */
    private static final Set<Permission> MANAGING_MEMBERS =
            EnumSet.of(Permission.INVITE, Permission.CANCEL_INVITATION, Permission.REMOVE_MEMBER);

    private GrantRights() {}

    static boolean include(Caller.Grant grant, Permission permission) {
        return permission == Permission.READ
                || permission == Permission.SEE_STORAGE
                || permission == Permission.EXPORT_PROJECT
                || (grant.scope() == Scope.MCP_WRITE && includeWhenWriting(grant, permission));
    }

    static Refusal refusal(Caller.Grant grant, Permission permission) {
        if (!WITH_WRITE_SCOPE.contains(permission) && !MANAGING_MEMBERS.contains(permission)) {
            return Refusal.forbidden("In this project, a connected app cannot %s. Ask the person for whom it acts."
                    .formatted(permission.action()));
        }
        return grant.scope() == Scope.MCP_READ
                ? Scope.MCP_WRITE.missing()
                : Refusal.forbidden(
                        "This app may not %s. Its person can do that, or connect it again and tick \"Let it manage members\"."
                                .formatted(permission.action()));
    }

    private static boolean includeWhenWriting(Caller.Grant grant, Permission permission) {
        return WITH_WRITE_SCOPE.contains(permission)
                || (grant.managesMembers() && MANAGING_MEMBERS.contains(permission));
    }
}
