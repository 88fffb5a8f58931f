package io.pinback.annotation.content.screenshot;

import static java.util.Objects.requireNonNull;

import io.pinback.annotation.content.imaging.Format;
import io.pinback.annotation.content.imaging.ImageFile;
import io.pinback.annotation.content.imaging.Picture;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;

/** The files of images. They stay outside the entities, so that no list ever loads one. */
@ApplicationScoped
public class ImageFiles {
    /** A file to send, with its media type, and the hash of the upload that it is or was made from. */
    public record Download(String mimeType, String sha256, ImageFile file) {}

    private final Access access;
    private final Jdbi jdbi;

    ImageFiles(Access access, Jdbi jdbi) {
        this.access = access;
        this.jdbi = jdbi;
    }

    /** The file as it was uploaded. */
    @Transactional
    public Download original(Caller caller, long imageId) {
        Image image = attached(caller, imageId);
        return new Download(image.format().mimeType(), requireNonNull(image.contentSha256()), original(imageId));
    }

    /** A small picture of the top of the image. */
    @Transactional
    public Download preview(Caller caller, long imageId) {
        Image image = attached(caller, imageId);
        return new Download(
                Format.PNG.mimeType(),
                requireNonNull(image.contentSha256()),
                () -> load("select preview from image_content where image_id = ?", imageId));
    }

    /** The file, for an operation that has checked access itself. */
    public ImageFile original(long imageId) {
        return () -> load("select original from image_content where image_id = ?", imageId);
    }

    void store(long imageId, Picture picture) {
        jdbi.useHandle(db -> db.execute(
                "insert into image_content (image_id, original, preview) values (?, ?, ?)",
                imageId,
                picture.file(),
                picture.preview()));
    }

    private byte[] load(String query, long imageId) {
        return jdbi.withHandle(
                        db -> db.select(query, imageId).mapTo(byte[].class).findFirst())
                .orElseThrow(() -> Refusal.notFound("image", imageId));
    }

    private Image attached(Caller caller, long imageId) {
        Optional<Image> image = Image.<Image>findByIdOptional(imageId).filter(Image::isAttached);
        return access.require(caller, Permission.READ, image, "image", imageId);
    }
}
