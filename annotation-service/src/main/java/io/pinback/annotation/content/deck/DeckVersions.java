package io.pinback.annotation.content.deck;

import io.pinback.annotation.content.imaging.ImageFile;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.json.Json;
import io.pinback.annotation.project.ProjectLocks;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import io.pinback.decks.files.Bundle;
import io.pinback.decks.files.DeckFiles;
import io.pinback.decks.source.Finding;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Finds versions and their slides. */
@ApplicationScoped
public class DeckVersions {
    private static final String NEWEST =
            "select v.* from deck d join deck_version v on v.deck_id = d.id and v.number = d.version ";

    /** A published slide, and where it is kept. */
    public record StoredSlide(
            int position,
            long pageId,
            long screenshotId,
            long imageId,
            long artworkId,
            String pictureSha256,
            String words,
            String findings) {}

    private final Access access;
    private final DeckContents contents;
    private final Jdbi jdbi;
    private final ProjectLocks projectLocks;

    DeckVersions(Access access, DeckContents contents, Jdbi jdbi, ProjectLocks projectLocks) {
        this.access = access;
        this.contents = contents;
        this.jdbi = jdbi;
        this.projectLocks = projectLocks;
    }

    public DeckVersion newest(Caller caller, Permission permission, long deckId) {
        return access.require(caller, permission, find(NEWEST + "where d.id = ?", deckId), "deck", deckId);
    }

    /** The newest version, with the deck locked until the transaction ends. */
    @Transactional(Transactional.TxType.MANDATORY)
    public DeckVersion lockNewest(Caller caller, Permission permission, long deckId) {
        projectLocks.share(newest(caller, permission, deckId).projectId());
        jdbi.useHandle(db -> db.execute("select from deck where id = ? for no key update", deckId));
        return newest(caller, permission, deckId);
    }

    /** With no number, the newest. */
    public DeckVersion numbered(Caller caller, long deckId, @Nullable Long number) {
        DeckVersion newest = newest(caller, Permission.READ, deckId);
        return number == null
                ? newest
                : find("select * from deck_version where deck_id = ? and number = ?", deckId, number)
                        .orElseThrow(() -> Refusal.notFound("Deck %d has no version %d.".formatted(deckId, number)));
    }

    /** In slide order. This method and those below check no access, which is the calling operation's duty. */
    public List<StoredSlide> slidesOf(DeckVersion version) {
        return jdbi.withHandle(
                db -> db.select("""
                select position, s.page_id, slide.screenshot_id, i.id as image_id, artwork_id, picture_sha256, words, findings
                from slide join screenshot s on s.id = slide.screenshot_id join image i on i.screenshot_id = s.id
                where version_id = ? order by position
                """, version.id()).mapTo(StoredSlide.class).list());
    }

    /** The ids of its slides' pages, followed by those of removed slides that still have threads. */
    public List<Long> reviewedPagesOf(DeckVersion version) {
        List<Long> withThreads = jdbi.withHandle(
                db -> db.select("""
                select distinct p.id from page p join screenshot s on s.page_id = p.id join annotation a on a.screenshot_id = s.id
                where p.deck_id = ? order by p.id
                """, version.deck()).mapTo(Long.class).list());
        return Stream.concat(slidesOf(version).stream().map(StoredSlide::pageId), withThreads.stream())
                .distinct()
                .toList();
    }

    public List<Finding> findingsOf(DeckVersion version) {
        return Finding.merged(Stream.concat(
                version.outline().findings().stream(),
                slidesOf(version).stream().flatMap(slide -> Stream.of(Json.read(slide.findings(), Finding[].class)))));
    }

    public SlideLayout layoutOf(DeckVersion version, int position) {
        return Json.read(
                jdbi.withHandle(db -> db.select(
                                "select layout from slide where version_id = ? and position = ?",
                                version.id(),
                                position)
                        .mapTo(String.class)
                        .one()),
                SlideLayout.class);
    }

    public ImageFile artworkOf(StoredSlide slide) {
        return contents.image(slide.artworkId());
    }

    public DeckFiles filesOf(DeckVersion version) {
        return contents.filesOf(version.id());
    }

    /**
     * Whether the draft has the last version's content. A file fetched from the web counts only if its address is new,
     * so that a failed or changed fetch makes no version.
     */
    boolean repeats(DeckVersion draft, DeckVersion last) {
        Function<DeckVersion, Map<String, Long>> filesOf = version -> jdbi.withHandle(
                db -> db.select("select path, content_id from deck_file where version_id = ?", version.id())
                        .map((row, context) -> Map.entry(row.getString(1), row.getLong(2)))
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
        Map<String, Long> now = filesOf.apply(draft);
        Map<String, Long> before = filesOf.apply(last);
        return before.keySet().containsAll(now.keySet())
                && before.entrySet().stream()
                        .allMatch(file ->
                                Bundle.holds(file.getKey()) || file.getValue().equals(now.get(file.getKey())));
    }

    Optional<DeckVersion> newestNamed(long projectId, String slug) {
        return find(NEWEST + "where d.project_id = ? and slug = ?", projectId, slug);
    }

    Optional<DeckVersion> find(String query, Object... arguments) {
        return jdbi.withHandle(
                db -> db.select(query, arguments).map(DeckVersion::of).findOne());
    }
}
