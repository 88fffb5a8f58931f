package io.pinback.annotation.content.deck;

import io.pinback.annotation.content.element.ElementMap;
import io.pinback.annotation.content.element.ElementMaps;
import io.pinback.annotation.content.imaging.ImageFile;
import io.pinback.annotation.content.imaging.Picture;
import io.pinback.annotation.content.imaging.Pictures;
import io.pinback.annotation.content.screenshot.Image;
import io.pinback.annotation.content.screenshot.ImageFiles;
import io.pinback.annotation.content.screenshot.Versions;
import io.pinback.annotation.content.screenshot.Viewport;
import io.pinback.annotation.platform.json.Json;
import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.decks.files.DeckFile;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Turns what a browser made of a slide into a screenshot with its map. The operation holds the deck's lock. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class SlidePictures {
    private final Versions screenshots;
    private final ImageFiles files;
    private final ElementMaps maps;
    private final Pictures pictures;
    private final DeckContents contents;
    private final Jdbi jdbi;

    SlidePictures(
            Versions screenshots,
            ImageFiles files,
            ElementMaps maps,
            Pictures pictures,
            DeckContents contents,
            Jdbi jdbi) {
        this.screenshots = screenshots;
        this.files = files;
        this.maps = maps;
        this.pictures = pictures;
        this.contents = contents;
        this.jdbi = jdbi;
    }

    Picture inDraft(DeckVersion draft, int position) {
        return jdbi.withHandle(db -> db.select(
                        "select picture, preview from slide where version_id = ? and position = ?",
                        draft.id(),
                        position)
                .map((row, context) -> Picture.restored(Rendering.SIZE, row.getBytes(1), row.getBytes(2)))
                .one());
    }

    void publish(DeckVersion version, int position, long pageId) {
        Image image = attach(version, pageId, version.caption(), inDraft(version, position));
        maps.store(image, mapInDraft(version, position));
        point(version, position, image, null);
    }

    /** Keeps the screenshot but replaces its map, since its lines in the source may have moved. */
    void keep(DeckVersion version, int position, DeckVersions.StoredSlide same) {
        Image image = screenshots.lock(same.imageId());
        maps.store(image, mapInDraft(version, position));
        point(version, position, image, same.artworkId());
    }

    /** Gives the slide a new screenshot, with images in its boxes. One that looks the same as the last is not stored. */
    void paint(DeckVersion version, DeckVersions.StoredSlide slide, Map<SlideLayout.Box, ImageFile> images) {
        ImageFile picture = files.original(slide.imageId());
        ImageFile artwork = contents.image(slide.artworkId());
        Pictures.Layers layers = null;
        for (Map.Entry<SlideLayout.Box, ImageFile> image : images.entrySet()) {
            layers = pictures.cover(picture, artwork, image.getKey().bounds().getBounds(), image.getValue());
            picture = layers::picture;
            artwork = layers::artwork;
        }
        if (layers != null
                && !Secrets.sha256(layers.picture())
                        .equals(screenshots.lock(slide.imageId()).contentSha256())) {
            Image painted =
                    attach(version, slide.pageId(), version.caption() + ", with an image", pictures.inspect(picture));
            maps.store(painted, maps.of(slide.imageId()));
            point(
                    version,
                    slide.position(),
                    painted,
                    contents.store(version.projectId(), DeckFile.of("artwork.png", layers.artwork())));
        }
    }

    private Image attach(DeckVersion version, long pageId, String title, Picture picture) {
        Image image = screenshots.announce(
                screenshots.openOn(version.projectId(), pageId, title), Viewport.DESKTOP, picture.format());
        screenshots.attach(image, files.stage(picture));
        Image.flush();
        return image;
    }

    private ElementMap mapInDraft(DeckVersion version, int position) {
        return Json.read(
                jdbi.withHandle(db -> db.select(
                                "select elements from slide where version_id = ? and position = ?",
                                version.id(),
                                position)
                        .mapTo(String.class)
                        .one()),
                ElementMap.class);
    }

    private void point(DeckVersion version, int position, Image image, @Nullable Long artworkId) {
        jdbi.useHandle(db -> db.createUpdate("""
                update slide set screenshot_id = :screenshot, artwork_id = coalesce(:artwork, artwork_id), picture = null, preview = null, elements = null
                where version_id = :version and position = :position
                """)
                .bind("screenshot", image.screenshot().id())
                .bind("artwork", artworkId)
                .bind("version", version.id())
                .bind("position", position)
                .execute());
    }
}
