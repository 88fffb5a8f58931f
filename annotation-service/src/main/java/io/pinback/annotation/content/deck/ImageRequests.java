package io.pinback.annotation.content.deck;

import static java.util.Objects.requireNonNull;

import io.pinback.annotation.content.imaging.Format;
import io.pinback.annotation.content.imaging.ImageFile;
import io.pinback.annotation.content.imaging.Picture;
import io.pinback.annotation.content.imaging.Pictures;
import io.pinback.annotation.content.imaging.Spot;
import io.pinback.annotation.content.upload.ImageBodies;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.db.PreparedChange;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.project.access.Permission;
import io.pinback.decks.files.DeckFile;
import io.pinback.decks.source.Placeholder;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** The images that a deck's placeholders ask for. A request is known by its page and its hint, so it outlasts versions. */
@ApplicationScoped
public class ImageRequests {
    /** Fired inside the transaction that opens a request. */
    public record Opened(Caller by, long screenshotId, Spot spot, ImageRequestView request) {}

    /**
     * A request has ended.
     *
     * @param filled false if the deck no longer asks for the image
     */
    public record Closed(Caller by, long annotationId, boolean filled) {}

    public record OneImageRequest(ImageRequestView imageRequest) {}

    record Row(
            long id,
            long pageId,
            String hint,
            int ordinal,
            @Nullable Long annotationId,
            @Nullable Format format,
            @Nullable Long contentId,
            @Nullable String sha256,
            long size) {}

    private record Request(
            Row row, DeckVersions.StoredSlide slide, Placeholder placeholder, Supplier<SlideLayout> layout) {
        Optional<SlideLayout.Box> box() {
            return layout.get().boxOf(placeholder);
        }

        ImageRequestView view() {
            Format format = row.format();
            return new ImageRequestView(
                    row.id(),
                    slide.position(),
                    row.hint(),
                    row.ordinal(),
                    box().orElse(null),
                    placeholder.source(),
                    row.annotationId(),
                    format != null,
                    format == null ? null : format.mimeType(),
                    row.sha256());
        }
    }

    private final DeckVersions versions;
    private final DeckContents contents;
    private final SlidePictures slidePictures;
    private final Pictures pictures;
    private final Jdbi jdbi;
    private final Event<Opened> opened;
    private final Event<Closed> closed;
    private final Event<Decks.Changed> changed;

    ImageRequests(
            DeckVersions versions,
            DeckContents contents,
            SlidePictures slidePictures,
            Pictures pictures,
            Jdbi jdbi,
            Event<Opened> opened,
            Event<Closed> closed,
            Event<Decks.Changed> changed) {
        this.versions = versions;
        this.contents = contents;
        this.slidePictures = slidePictures;
        this.pictures = pictures;
        this.jdbi = jdbi;
        this.opened = opened;
        this.closed = closed;
        this.changed = changed;
    }

    /** Puts an image in a placeholder's place, or in place of the image that was given before. */
    @Transactional(Transactional.TxType.NEVER)
    public PreparedChange<OneImageRequest> fill(Caller caller, long deckId, long id, InputStream body)
            throws IOException {
        find(versions.newest(caller, Permission.UPLOAD, deckId), id);
        byte[] file = ImageBodies.read(body);
        Picture picture = pictures.inspect(() -> file);
        return new PreparedChange<>(() -> {
            DeckVersion version = versions.lockNewest(caller, Permission.UPLOAD, deckId);
            Request request = find(version, id);
            long content = contents.store(version.projectId(), DeckFile.of("image", picture.file()));
            jdbi.useHandle(db -> db.execute(
                    "update image_request set format = ?, content_id = ? where id = ?", picture.format(), content, id));
            paint(version, request.slide(), requestsIn(version));
            close(caller, request.row(), true);
            changed.fire(new Decks.Changed(deckId, caller));
            return new OneImageRequest(find(version, id).view());
        });
    }

    public ServedFile image(Caller caller, long deckId, long id) {
        return fileOf(find(versions.newest(caller, Permission.READ, deckId), id).row())
                .map(ServedFile::of)
                .orElseThrow(() -> Refusal.notFound("Nobody has given image request %d an image yet.".formatted(id)));
    }

    /** This method and those below check no access, which is the calling operation's duty. */
    public List<ImageRequestView> in(DeckVersion version) {
        return requestsIn(version).stream().map(Request::view).toList();
    }

    /** For each slide that has been given images, their files by the positions of their placeholders. */
    public Map<Integer, Map<Integer, DeckFile>> imagesIn(DeckVersion version) {
        Map<Integer, Map<Integer, DeckFile>> images = new HashMap<>();
        for (Request request : requestsIn(version)) {
            fileOf(request.row())
                    .ifPresent(file -> images.computeIfAbsent(request.slide().position(), any -> new HashMap<>())
                            .put(request.placeholder().position(), file));
        }
        return images;
    }

    /** The images that the deck has been given, by request, including those whose placeholders are gone. */
    public Map<Long, DeckFile> allImagesOf(DeckVersion version) {
        Map<Long, DeckFile> images = new LinkedHashMap<>();
        rowsOf(version).forEach(row -> fileOf(row).ifPresent(file -> images.put(row.id(), file)));
        return images;
    }

    public void recordThread(long id, long annotationId) {
        jdbi.useHandle(db -> db.execute("update image_request set annotation_id = ? where id = ?", annotationId, id));
    }

    /** Opens and closes requests as a new version has them, and shows it the images that were given before. */
    void follow(Caller publisher, DeckVersion version, List<DeckVersions.StoredSlide> earlier) {
        Set<Long> added = new HashSet<>();
        for (DeckVersions.StoredSlide slide : versions.slidesOf(version)) {
            forgetPulled(version, slide);
            for (Placeholder wanted : placeholdersOf(version, slide)) {
                added.addAll(jdbi.withHandle(db -> db.select(
                                "insert into image_request (page_id, hint, ordinal) values (?, ?, ?) on conflict do nothing returning id",
                                slide.pageId(),
                                wanted.hint(),
                                wanted.ordinal())
                        .mapTo(Long.class)
                        .list()));
            }
        }
        List<Request> requests = requestsIn(version);
        for (Request request : requests) {
            if (added.contains(request.row().id())) {
                Spot spot = Spot.at(
                        request.box().map(SlideLayout.Box::bounds).orElseGet(Rectangle2D.Double::new), Rendering.SIZE);
                opened.fire(new Opened(publisher, request.slide().screenshotId(), spot, request.view()));
            }
        }
        Set<Long> unchanged =
                earlier.stream().map(DeckVersions.StoredSlide::screenshotId).collect(Collectors.toSet());
        requests.stream()
                .map(Request::slide)
                .distinct()
                .filter(slide -> !unchanged.contains(slide.screenshotId()))
                .forEach(slide -> paint(version, slide, requests));
        for (Row row : rowsOf(version)) {
            if (requests.stream().noneMatch(request -> request.row().id() == row.id())) {
                close(publisher, row, false);
                // An image is kept, in case its placeholder comes back before anyone has pulled it.
                jdbi.useHandle(
                        db -> db.execute("delete from image_request where id = ? and content_id is null", row.id()));
            }
        }
    }

    /**
     * Placeholders with one hint are told apart by their order. Once some have been pulled, and so are images among the
     * deck's files, the requests that are left move up as their placeholders have.
     */
    private void forgetPulled(DeckVersion version, DeckVersions.StoredSlide slide) {
        Map<String, Long> wanted = placeholdersOf(version, slide).stream()
                .collect(Collectors.groupingBy(Placeholder::hint, Collectors.counting()));
        wanted.forEach((hint, count) -> jdbi.useHandle(db -> {
            db.createUpdate("""
                    delete from image_request where page_id = :page and hint = :hint
                      and content_id in (select content_id from deck_file where version_id = :version)
                      and (select count(*) from image_request where page_id = :page and hint = :hint) > :count
                    """)
                    .bind("page", slide.pageId())
                    .bind("hint", hint)
                    .bind("version", version.id())
                    .bind("count", count)
                    .execute();
            List<Long> left = db.select(
                            "select id from image_request where page_id = ? and hint = ? order by ordinal",
                            slide.pageId(),
                            hint)
                    .mapTo(Long.class)
                    .list();
            for (int ordinal = 0; ordinal < left.size(); ordinal++) {
                db.execute("update image_request set ordinal = ? where id = ?", ordinal, left.get(ordinal));
            }
        }));
    }

    private void paint(DeckVersion version, DeckVersions.StoredSlide slide, List<Request> requests) {
        Map<SlideLayout.Box, ImageFile> images = new LinkedHashMap<>();
        for (Request request : requests) {
            Long content = request.row().contentId();
            if (content != null && request.slide().position() == slide.position()) {
                request.box().ifPresent(box -> images.put(box, contents.image(content)));
            }
        }
        slidePictures.paint(version, slide, images);
    }

    private void close(Caller caller, Row row, boolean filled) {
        if (row.annotationId() != null && (filled || row.contentId() == null)) {
            closed.fire(new Closed(caller, row.annotationId(), filled));
        }
    }

    private Request find(DeckVersion version, long id) {
        return requestsIn(version).stream()
                .filter(request -> request.row().id() == id)
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("image request", id));
    }

    private List<Request> requestsIn(DeckVersion version) {
        List<Row> rows = version.deckId() == null ? List.of() : rowsOf(version);
        List<Request> requests = new ArrayList<>();
        Map<Integer, SlideLayout> layouts = new HashMap<>();
        for (DeckVersions.StoredSlide slide :
                rows.isEmpty() ? List.<DeckVersions.StoredSlide>of() : versions.slidesOf(version)) {
            for (Placeholder wanted : placeholdersOf(version, slide)) {
                rows.stream()
                        .filter(row -> row.pageId() == slide.pageId()
                                && row.hint().equals(wanted.hint())
                                && row.ordinal() == wanted.ordinal())
                        .forEach(row -> requests.add(new Request(
                                row,
                                slide,
                                wanted,
                                () -> layouts.computeIfAbsent(
                                        slide.position(), position -> versions.layoutOf(version, position)))));
            }
        }
        return requests;
    }

    private List<Row> rowsOf(DeckVersion version) {
        return jdbi.withHandle(
                db -> db.select("""
                select r.*, c.sha256, coalesce(c.size, 0) as size
                from image_request r join page p on p.id = r.page_id left join deck_content c on c.id = r.content_id
                where p.deck_id = ? order by r.id
                """, version.deck()).mapTo(Row.class).list());
    }

    private Optional<DeckFile> fileOf(Row row) {
        return Optional.ofNullable(row.contentId())
                .map(content -> contents.file(
                        ".images/%d.%s"
                                .formatted(
                                        content,
                                        requireNonNull(row.format()).name().toLowerCase(Locale.ROOT)),
                        content,
                        row.size()));
    }

    private static List<Placeholder> placeholdersOf(DeckVersion version, DeckVersions.StoredSlide slide) {
        return version.outline().slides().get(slide.position() - 1).placeholders();
    }
}
