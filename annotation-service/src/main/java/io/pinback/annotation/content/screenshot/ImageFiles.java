package io.pinback.annotation.content.screenshot;

import static java.util.Objects.requireNonNull;

import io.pinback.annotation.content.imaging.Format;
import io.pinback.annotation.content.imaging.ImageFile;
import io.pinback.annotation.content.imaging.Picture;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.storage.FileStorage;
import io.pinback.annotation.platform.storage.StoredFile;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;

/** The files of images. They stay outside the entities, so that no list ever loads one. */
@ApplicationScoped
public class ImageFiles {
    /** The media type of a file that the caller may have, and the hash of the upload that it is or was made from. */
    public record Download(String mimeType, String sha256) {}

    /** A picture whose files are ready to be given to an image. */
    public record Staged(Picture picture, StoredFile original, StoredFile preview) {}

    private final Access access;
    private final Jdbi jdbi;
    private final FileStorage storage;

    ImageFiles(Access access, Jdbi jdbi, FileStorage storage) {
        this.access = access;
        this.jdbi = jdbi;
        this.storage = storage;
    }

    /** The file as it was uploaded. */
    @Transactional
    public Download original(Caller caller, long imageId) {
        Image image = attached(caller, imageId);
        return new Download(image.format().mimeType(), requireNonNull(image.contentSha256()));
    }

    /** A small picture of the top of the image. */
    @Transactional
    public Download preview(Caller caller, long imageId) {
        Image image = attached(caller, imageId);
        return new Download(Format.PNG.mimeType(), requireNonNull(image.contentSha256()));
    }

    /** The file, for an operation that has checked access itself. */
    public ImageFile original(long imageId) {
        return () -> storage.load("select original, original_key from image_content where image_id = ?", imageId)
                .orElseThrow(() -> Refusal.notFound("image", imageId));
    }

    public Staged stage(Picture picture) {
        return new Staged(picture, storage.put(picture.file()), storage.put(picture.preview()));
    }

    void store(long imageId, Staged files) {
        jdbi.useHandle(db -> db.createUpdate("""
                insert into image_content (image_id, original, original_key, preview, preview_key)
                values (:image, :original.bytes, :original.key, :preview.bytes, :preview.key)
                """)
                .bind("image", imageId)
                .bindMethods("original", files.original())
                .bindMethods("preview", files.preview())
                .execute());
    }

    private Image attached(Caller caller, long imageId) {
        Optional<Image> image = Image.<Image>findByIdOptional(imageId).filter(Image::isAttached);
        return access.require(caller, Permission.READ, image, "image", imageId);
    }
}
