package io.pinback.annotation.project.access;

import io.pinback.annotation.platform.error.Refusal;
import java.util.EnumSet;
import java.util.Set;

/** What can be done in a project. {@link Role} says who may do which. */
public enum Permission {
    READ("read it"),
    UPLOAD("upload to it"),
    RENAME_CONTENT("rename its pages and screenshots"),
    /** Also to edit and delete what one wrote. */
    COMMENT("comment"),
    RESOLVE("resolve and reopen threads"),
    SYNC_MARKERS("sync markers"),
    APPROVE("approve"),

    DELETE_OTHERS_FEEDBACK("delete someone else's annotation"),
    DELETE_SCREENSHOT("delete a screenshot"),
    DELETE_PAGE("delete a page"),
    DELETE_SNAPSHOT("delete a snapshot"),
    DELETE_DECK("delete a deck"),
    INVITE("invite people"),
    CANCEL_INVITATION("cancel invitations"),
    ADD_MEMBER("add members"),
    CHANGE_ROLE("change roles"),
    REMOVE_MEMBER("remove other members"),
    MANAGE_KEYS("manage its agent keys"),
    MANAGE_WEBHOOKS("manage its webhooks"),
    MANAGE_SHARE_LINKS("manage its share links"),
    SEE_STORAGE("see how much it stores"),
    OPEN_SETTINGS("change its settings"),
    RENAME_PROJECT("rename it"),
    EXPORT_PROJECT("export it"),
    ARCHIVE_PROJECT("archive or unarchive it"),
    DELETE_PROJECT("delete it");

    /** Some of these can both remove access and give it. Giving it also calls {@link Access#requireNotArchived}. */
    private static final Set<Permission> KEPT_WHEN_ARCHIVED = EnumSet.of(
            READ,
            CANCEL_INVITATION,
            CHANGE_ROLE,
            REMOVE_MEMBER,
            MANAGE_KEYS,
            MANAGE_WEBHOOKS,
            MANAGE_SHARE_LINKS,
            SEE_STORAGE,
            OPEN_SETTINGS,
            EXPORT_PROJECT,
            ARCHIVE_PROJECT,
            DELETE_PROJECT);

    private final String action;

    Permission(String action) {
        this.action = action;
    }

    /** Completes "cannot …" in a sentence about a project. */
    String action() {
        return action;
    }

    boolean isKeptWhenArchived() {
        return KEPT_WHEN_ARCHIVED.contains(this);
    }

    Refusal refusal(Role held) {
        if (held == Role.VIEWER && Role.MEMBER.grants(this)) {
            return Refusal.forbidden(
                    "In this project, a viewer cannot %s. Ask an owner to make you a member.".formatted(action));
        }
        String who = Role.MEMBER.grants(this) ? "a member" : "an owner";
        return Refusal.forbidden("Only %s of the project can %s.".formatted(who, action));
    }
}
