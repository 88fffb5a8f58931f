package io.pinback.annotation.project.guest;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.pinback.annotation.identity.account.Passwords;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.identity.credential.Credentials;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.annotation.project.ProjectLocks;
import io.pinback.annotation.project.Projects;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** A project's share links, which its owners manage. Like agent keys, they outlast their maker's membership. */
@ApplicationScoped
@Transactional
public class ShareLinks {
    private static final int MOST_IN_A_PROJECT = 100;
    private static final int LAST_YEAR = 9000;

    private static final String UNEXPIRED = """
            select l.id, l.project_id, l.page_id, g.name as page_name, l.deck_id, d.title as deck_title,
                   l.can, l.expires_at, l.created_at,
                   l.password_hash is not null as has_password, p.name as created_by,
                   (select count(*) from admission where share_link_id = l.id) as guest_count
            from share_link l join person p on p.id = l.creator_id left join page g on g.id = l.page_id
                 left join deck d on d.id = l.deck_id
            where l.project_id = ? and coalesce(l.expires_at > now(), true) order by l.id
            """;

    public record ShareLinkRequest(
            @Schema(description = "Without it or deck_id, the link covers every page, and no deck.") @Nullable
            Long pageId,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Long deckId,

            @Schema(
                    required = true,
                    enumeration = {"view", "comment"},
                    examples = "comment")
            @Nullable
            String can,

            @Schema(examples = "2099-01-31T18:00:00Z") @Nullable
            String expiresAt,

            @Schema(description = "Asked of each guest once.") @Nullable
            String password) {

        /** Leaves out the password, which must not reach a log. */
        @Override
        public String toString() {
            return "ShareLinkRequest";
        }
    }

    /** A new link and its URL, which is shown only this once. */
    public record NewShareLink(ShareLinkView shareLink, String url) {}

    public record ShareLinkList(List<ShareLinkView> shareLinks) {}

    private final Access access;
    private final Projects projects;
    private final LinkEndings endings;
    private final Links links;
    private final Jdbi jdbi;
    private final Credentials credentials;
    private final ProjectLocks projectLocks;

    ShareLinks(
            Access access,
            Projects projects,
            LinkEndings endings,
            Links links,
            Jdbi jdbi,
            Credentials credentials,
            ProjectLocks projectLocks) {
        this.access = access;
        this.projects = projects;
        this.endings = endings;
        this.links = links;
        this.jdbi = jdbi;
        this.credentials = credentials;
        this.projectLocks = projectLocks;
    }

    public NewShareLink create(Caller caller, long projectId, ShareLinkRequest wanted) {
        access.require(caller, Permission.MANAGE_SHARE_LINKS, projectId);
        ShareLinkView.Can can = Input.choice("can", wanted.can(), ShareLinkView.Can.class);
        Instant expiresAt = expiry(wanted.expiresAt());
        String passwordHash = hash(wanted.password());

        projectLocks.share(projectId);
        credentials.requireCurrent(caller);
        projects.lock(caller, Permission.MANAGE_SHARE_LINKS, projectId);
        access.requireNotArchived(projectId);
        Long pageId = wanted.pageId();
        Long deckId = wanted.deckId();
        if (pageId != null && deckId != null) {
            throw Refusal.invalid("Give page_id or deck_id, and not both.");
        }
        if (pageId != null) {
            keep(
                    "page",
                    "select id from page where id = ? and project_id = ? and deck_id is null for key share",
                    pageId,
                    projectId);
        }
        if (deckId != null) {
            keep("deck", "select id from deck where id = ? and project_id = ? for key share", deckId, projectId);
        }
        if (unexpired(projectId).size() >= MOST_IN_A_PROJECT) {
            throw Refusal.conflict(
                    "A project has at most %d share links. Revoke one first.".formatted(MOST_IN_A_PROJECT));
        }
        String token = Secrets.newToken("pbl_");
        long id = jdbi.withHandle(db -> db.createQuery("""
                        insert into share_link (project_id, page_id, deck_id, creator_id, can, token_hash, password_hash, expires_at)
                values (:project, :page, :deck, :creator, :can, :token, :password, :expiry) returning id
                        """)
                .bind("project", projectId)
                .bind("page", pageId)
                .bind("deck", deckId)
                .bind("creator", caller.self())
                .bind("can", can)
                .bind("token", Secrets.hash(token))
                .bind("password", passwordHash)
                .bindByType("expiry", expiresAt, Instant.class)
                .mapTo(Long.class)
                .one());
        return new NewShareLink(find(projectId, id), links.share(token));
    }

    /** Oldest first. */
    public ShareLinkList list(Caller caller, long projectId) {
        access.require(caller, Permission.MANAGE_SHARE_LINKS, projectId);
        return new ShareLinkList(unexpired(projectId));
    }

    public void revoke(Caller caller, long projectId, long id) {
        access.require(caller, Permission.MANAGE_SHARE_LINKS, projectId);
        endings.end(find(projectId, id).id());
    }

    private ShareLinkView find(long projectId, long id) {
        return unexpired(projectId).stream()
                .filter(link -> link.id() == id)
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("share link", id));
    }

    private List<ShareLinkView> unexpired(long projectId) {
        return jdbi.withHandle(
                db -> db.select(UNEXPIRED, projectId).mapTo(ShareLinkView.class).list());
    }

    private void keep(String kind, String lockingQuery, long id, long projectId) {
        if (jdbi.withHandle(db ->
                        db.select(lockingQuery, id, projectId).mapTo(Long.class).findOne())
                .isEmpty()) {
            throw Refusal.notFound(kind, id);
        }
    }

    private static @Nullable Instant expiry(@Nullable String given) {
        if (Input.isAbsent(given)) {
            return null;
        }
        OffsetDateTime time;
        try {
            time = OffsetDateTime.parse(Input.name("expires_at", given));
        } catch (DateTimeParseException malformed) {
            throw Refusal.invalid("expires_at must be an ISO 8601 time with an offset, such as 2099-01-31T18:00:00Z.");
        }
        if (time.getYear() > LAST_YEAR || !time.toInstant().isAfter(Instant.now())) {
            throw Refusal.invalid(
                    "expires_at must be in the future, and no later than the year %d.".formatted(LAST_YEAR));
        }
        return time.toInstant();
    }

    /** A form sends an empty password for none. One of only spaces is refused, since it was meant as one. */
    private static @Nullable String hash(@Nullable String password) {
        return password == null || password.isEmpty() ? null : Passwords.hashOfAnyLength(password);
    }
}
