package io.pinback.annotation.content.deck;

import static java.util.Objects.requireNonNull;

import io.pinback.annotation.content.screenshot.Screenshot;
import io.pinback.annotation.content.screenshot.Screenshots;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.db.Pagination;
import io.pinback.annotation.platform.db.Paging;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import io.pinback.annotation.project.guest.Admissions;
import io.pinback.annotation.project.guest.LinkEndings;
import io.pinback.decks.source.Slide;
import io.pinback.decks.source.Words;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;

/** Finding and deleting decks. */
@ApplicationScoped
@Transactional
public class Decks {
    private static final String SUMMARIES = """
            select id, project_id, slug, title, client, industry, date, summary, tags, visibility, version, slide_count, updated_at,
                   :links || id as review_url,
                   (select count(*) from page p join screenshot s on s.page_id = p.id join annotation a on a.screenshot_id = s.id
                    where p.deck_id = deck.id and a.status = 'OPEN') as open_threads
            """;

    private static final String LISTED = """
            from deck where project_id = :project and (visibility = 'PUBLIC' or :private or slug = :slug)
              and slug = coalesce(:slug, slug) and (:tag::text is null or lower(:tag) in (select lower(unnest(tags))))
            """;

    /** Fired inside the transaction that changes what a deck shows, while the deck is locked. */
    public record Changed(long deckId, Caller by) {}

    public record DeckList(List<DeckSummary> decks, Pagination pagination) {}

    /** A private deck is listed only by its slug, or if it is asked for. */
    public record Filter(@Nullable String slug, @Nullable String tag, boolean includePrivate) {}

    private final Access access;
    private final DeckVersions versions;
    private final ImageRequests requests;
    private final LinkEndings shareLinks;
    private final Links links;
    private final Jdbi jdbi;
    private final Event<Screenshots.Deleting> deleting;

    Decks(
            Access access,
            DeckVersions versions,
            ImageRequests requests,
            LinkEndings shareLinks,
            Links links,
            Jdbi jdbi,
            Event<Screenshots.Deleting> deleting) {
        this.access = access;
        this.versions = versions;
        this.requests = requests;
        this.shareLinks = shareLinks;
        this.links = links;
        this.jdbi = jdbi;
        this.deleting = deleting;
    }

    /** By date, newest first. */
    public DeckList list(Caller caller, long projectId, Filter filter, Paging paging) {
        access.require(caller, Permission.READ, projectId);
        String slug = Input.isAbsent(filter.slug()) ? null : Words.slug(Input.name("slug", filter.slug()));
        String tag = Input.isAbsent(filter.tag()) ? null : Input.name("tag", filter.tag());
        UnaryOperator<Query> listed = query -> query.bind("project", projectId)
                .bind("private", filter.includePrivate())
                .bind("slug", slug)
                .bind("tag", tag);
        return jdbi.withHandle(db -> new DeckList(
                listed.apply(db.createQuery(
                                SUMMARIES + LISTED + "order by date desc, id desc limit :limit offset :offset"))
                        .bind("links", links.decks())
                        .bind("limit", paging.limit())
                        .bind("offset", paging.offset())
                        .mapTo(DeckSummary.class)
                        .list(),
                paging.among(listed.apply(db.createQuery("select count(*) " + LISTED))
                        .mapTo(Long.class)
                        .one())));
    }

    /** With no number, its newest version. */
    public DeckView get(Caller caller, long id, @Nullable Long number) {
        DeckVersion version = versions.numbered(caller, id, number);
        DeckSummary deck = jdbi.withHandle(db -> db.createQuery(SUMMARIES + "from deck where id = :id")
                .bind("links", links.decks())
                .bind("id", id)
                .mapTo(DeckSummary.class)
                .one());
        return new DeckView(
                deck,
                requireNonNull(version.number()),
                version.outline().filesHash(),
                slidesOf(version),
                versions.findingsOf(version),
                requests.in(version));
    }

    /** The deck of which the page is or was a slide, if it is one. */
    public Optional<DeckView> around(Caller caller, long pageId) {
        return jdbi.withHandle(db -> db.select("select deck_id from page where id = ?", pageId)
                        .mapTo(Long.class)
                        .findOne())
                .map(id -> get(caller, id, null));
    }

    /** A PNG. */
    public byte[] cover(Caller caller, long id) {
        return coverOf(versions.newest(caller, Permission.READ, id).deck());
    }

    /** The cover for chat programs' link previews, which have only the link. A link with a password shows none. */
    public byte[] cover(Admissions.Offer link) {
        Long id = link.deckId();
        if (id == null || link.hasPassword()) {
            throw Refusal.notFound("This link has no cover.");
        }
        return coverOf(id);
    }

    /** Deletes every version, with everyone's threads on its slides. */
    public void delete(Caller caller, long id) {
        versions.lockNewest(caller, Permission.DELETE_DECK, id);
        shareLinks.endAllTo(id);
        deleting.fire(new Screenshots.Deleting(Screenshot.list("page.deckId", id), caller));
        Screenshot.flush();
        jdbi.useHandle(db -> db.execute("delete from deck where id = ?", id));
    }

    PublishedDeck published(DeckVersion version, boolean changed) {
        return new PublishedDeck(
                version.deck(),
                requireNonNull(version.number()),
                changed,
                links.deck(version.deck()),
                slidesOf(version),
                versions.findingsOf(version));
    }

    private byte[] coverOf(long id) {
        return jdbi.withHandle(db -> db.select("select cover from deck where id = ?", id)
                        .mapTo(byte[].class)
                        .findFirst())
                .orElseThrow(() -> Refusal.notFound("deck", id));
    }

    private List<DeckView.SlideView> slidesOf(DeckVersion version) {
        Map<Long, Long> open = jdbi.withHandle(db -> db.select("""
                select p.id, count(*) from page p join screenshot s on s.page_id = p.id join annotation a on a.screenshot_id = s.id
                where p.deck_id = ? and a.status = 'OPEN' group by p.id
                """, version.deck())
                .map((row, context) -> Map.entry(row.getLong(1), row.getLong(2)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
        return versions.slidesOf(version).stream()
                .map(stored -> {
                    Slide slide = version.outline().slides().get(stored.position() - 1);
                    return new DeckView.SlideView(
                            slide.index(),
                            slide.title(),
                            stored.screenshotId(),
                            stored.pageId(),
                            stored.imageId(),
                            slide.file(),
                            open.getOrDefault(stored.pageId(), 0L),
                            links.screenshot(stored.screenshotId()));
                })
                .toList();
    }
}
