package io.pinback.annotation.content.deck;

import io.pinback.annotation.content.imaging.Pictures;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.db.AdvisoryLocks;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.project.access.Permission;
import io.pinback.decks.files.BadDeck;
import io.pinback.decks.files.DeckFile;
import io.pinback.decks.source.Meta;
import io.pinback.decks.source.Slide;
import io.pinback.decks.source.Words;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;

/** Makes a draft its deck's next version, and each of its slides a screenshot of the page that it continues. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class Publication {
    private static final int LONGEST_DECK_TITLE = 80;

    record Rendered(String pictureSha256, String words) {}

    private final DeckVersions versions;
    private final SlidePictures slidePictures;
    private final ImageRequests requests;
    private final Decks decks;
    private final Pictures pictures;
    private final AdvisoryLocks locks;
    private final Jdbi jdbi;
    private final Event<Decks.Changed> changed;

    Publication(
            DeckVersions versions,
            SlidePictures slidePictures,
            ImageRequests requests,
            Decks decks,
            Pictures pictures,
            AdvisoryLocks locks,
            Jdbi jdbi,
            Event<Decks.Changed> changed) {
        this.versions = versions;
        this.slidePictures = slidePictures;
        this.requests = requests;
        this.decks = decks;
        this.pictures = pictures;
        this.locks = locks;
        this.jdbi = jdbi;
        this.changed = changed;
    }

    PublishedDeck publish(Caller caller, DeckVersion draft) {
        DeckOutline outline = draft.outline();
        locks.hold("deck %s of project %d".formatted(outline.slug(), draft.projectId()));
        Optional<DeckVersion> last = versions.newestNamed(draft.projectId(), outline.slug())
                .map(found -> versions.lockNewest(caller, Permission.UPLOAD, found.deck()));
        if (last.isPresent() && versions.repeats(draft, last.get())) {
            jdbi.useHandle(db -> db.execute("delete from deck_version where id = ?", draft.id()));
            return decks.published(last.get(), false);
        }
        List<SlideMatcher.Content> contents = contentsOf(draft);
        List<DeckVersions.StoredSlide> earlier = last.map(versions::slidesOf).orElse(List.of());
        Map<Integer, Integer> continued =
                SlideMatcher.match(last.map(this::contentsOf).orElse(List.of()), contents);
        DeckVersion version = versions.newest(caller, Permission.UPLOAD, saveDeck(caller, draft));
        for (int i = 0; i < contents.size(); i++) {
            saveSlide(
                    version,
                    outline.slides().get(i),
                    contents.get(i),
                    Optional.ofNullable(continued.get(i)).map(earlier::get));
        }
        requests.follow(caller, version, earlier);
        changed.fire(new Decks.Changed(version.deck(), caller));
        return decks.published(version, true);
    }

    private List<SlideMatcher.Content> contentsOf(DeckVersion version) {
        Map<Integer, Rendered> rendered = jdbi.withHandle(db -> db.select(
                        "select position, picture_sha256, words from slide where version_id = ?", version.id())
                .map((row, context) -> Map.entry(row.getInt(1), new Rendered(row.getString(2), row.getString(3))))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
        return version.outline().slides().stream()
                .map(slide -> Optional.ofNullable(rendered.get(slide.index()))
                        .map(found -> SlideMatcher.Content.of(slide.title(), found.pictureSha256(), found.words()))
                        .orElseThrow(
                                () -> Refusal.conflict("Slide %d has not been sent yet.".formatted(slide.index()))))
                .toList();
    }

    private long saveDeck(Caller caller, DeckVersion draft) {
        DeckOutline outline = draft.outline();
        Meta meta = outline.meta();
        byte[] cover = coverOf(draft);
        return jdbi.withHandle(db -> db.createQuery("""
                with saved as (
                    insert into deck (project_id, slug, version, title, client, industry, date, summary, tags, visibility, slide_count, cover)
                    values (:project, :slug, 1, :title, :client, :industry, coalesce(:date, current_date), :summary, :tags, :visibility, :slides, :cover)
                    on conflict (project_id, slug) do update
                    set version = deck.version + 1, title = excluded.title, client = excluded.client, industry = excluded.industry,
                        date = excluded.date, summary = excluded.summary, tags = excluded.tags, visibility = excluded.visibility,
                        slide_count = excluded.slide_count, cover = excluded.cover, updated_at = now()
                    returning id, version)
                update deck_version v set deck_id = saved.id, number = saved.version, publisher_id = :publisher, created_at = now()
                from saved where v.id = :draft returning saved.id
                """)
                .bind("project", draft.projectId())
                .bind("slug", outline.slug())
                .bind("title", outline.title())
                .bind("client", meta.client())
                .bind("industry", meta.industry())
                .bindByType("date", meta.date(), LocalDate.class)
                .bind("summary", meta.summary())
                .bindArray("tags", String.class, meta.tags())
                .bind("visibility", meta.isPrivate() ? DeckSummary.Visibility.PRIVATE : DeckSummary.Visibility.PUBLIC)
                .bind("slides", outline.slides().size())
                .bind("cover", cover)
                .bind("publisher", caller.onBehalfOf())
                .bind("draft", draft.id())
                .mapTo(Long.class)
                .one());
    }

    /** An image that cannot be decoded here, such as an SVG, gives way to the slide. */
    private byte[] coverOf(DeckVersion draft) {
        Optional<DeckFile> image =
                Optional.ofNullable(draft.outline().coverImage()).flatMap(versions.filesOf(draft)::find);
        if (image.isPresent()) {
            try {
                return pictures.reduced(pictures.inspect(image.get()::bytes)::file);
            } catch (Refusal | BadDeck unreadable) {
                // Falls back to the first slide.
            }
        }
        return pictures.reduced(slidePictures.inDraft(draft, draft.outline().coverSlide())::file);
    }

    /** A slide that looks as it did keeps its screenshot, and so its pins. */
    private void saveSlide(
            DeckVersion version, Slide slide, SlideMatcher.Content content, Optional<DeckVersions.StoredSlide> before) {
        String name = Words.line(
                "%s · %d. %s"
                        .formatted(
                                Words.line(version.outline().title(), LONGEST_DECK_TITLE),
                                slide.index(),
                                slide.title()),
                Input.MAX_NAME);
        long pageId = before.map(DeckVersions.StoredSlide::pageId).orElseGet(() -> newPage(version));
        jdbi.useHandle(db -> db.execute("update page set name = ? where id = ?", name, pageId));
        before.filter(old -> old.pictureSha256().equals(content.pictureSha256()))
                .ifPresentOrElse(
                        same -> slidePictures.keep(version, slide.index(), same),
                        () -> slidePictures.publish(version, slide.index(), pageId));
    }

    /** Names are keyed in lower case, so no upload by name can reach this page, and slides may share a title. */
    private long newPage(DeckVersion version) {
        return jdbi.withHandle(db -> db.select("""
                insert into page (project_id, deck_id, name, name_key, last_version) values (?, ?, '', 'SLIDE ' || gen_random_uuid(), 0)
                returning id
                """, version.projectId(), version.deck())
                .mapTo(Long.class)
                .one());
    }
}
