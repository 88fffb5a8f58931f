package io.pinback.annotation.content.upload;

import io.pinback.annotation.content.imaging.ImageFile;
import io.pinback.annotation.content.imaging.Picture;
import io.pinback.annotation.content.imaging.Pictures;
import io.pinback.annotation.content.screenshot.Image;
import io.pinback.annotation.content.screenshot.ImageFiles;
import io.pinback.annotation.content.screenshot.UploadStatus;
import io.pinback.annotation.content.screenshot.Versions;
import io.pinback.annotation.content.screenshot.Viewport;
import io.pinback.annotation.content.snapshot.SnapshotState;
import io.pinback.annotation.content.snapshot.Snapshots;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.json.WireName;
import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The file for an image that was announced earlier, as by a snapshot's manifest. Sending it twice is harmless. */
@ApplicationScoped
public class PromisedUploads {
    @Schema(name = "UploadOperation")
    public enum Outcome implements WireName {
        UPLOADED,
        ALREADY_UPLOADED
    }

    public record Delivered(
            Outcome operation,
            @Nullable Long snapshotId,
            long screenshotId,
            long imageId,
            Viewport viewport,
            SnapshotState state,
            UploadStatus status,
            boolean attached,
            @Nullable SnapshotState snapshotState) {}

    private final Access access;
    private final Pictures pictures;
    private final Versions versions;
    private final Snapshots snapshots;
    private final ImageFiles files;

    PromisedUploads(Access access, Pictures pictures, Versions versions, Snapshots snapshots, ImageFiles files) {
        this.access = access;
        this.pictures = pictures;
        this.versions = versions;
        this.snapshots = snapshots;
        this.files = files;
    }

    /** Nothing is read from a caller who may not upload it. */
    public Delivered deliver(Caller caller, long imageId, InputStream body) throws IOException {
        QuarkusTransaction.requiringNew().run(() -> find(caller, imageId));
        byte[] file = ImageBodies.read(body);
        String sha256 = Secrets.sha256(file);
        boolean promised = QuarkusTransaction.requiringNew()
                .call(() -> expecting(find(caller, imageId), sha256).contentSha256() != null);
        ImageFiles.Staged staged =
                files.stage(promised ? inspectPromised(imageId, () -> file) : pictures.inspect(() -> file));
        return QuarkusTransaction.requiringNew().call(() -> {
            Image image = expecting(versions.lock(imageId), sha256);
            if (image.isAttached()) {
                return delivered(caller, image, Outcome.ALREADY_UPLOADED);
            }
            versions.attach(image, staged);
            return delivered(caller, image, Outcome.UPLOADED);
        });
    }

    /**
     * If the bytes match the promised hash but are no image, no valid file can ever come, so the image is marked as
     * failed.
     */
    private Picture inspectPromised(long imageId, ImageFile file) {
        try {
            return pictures.inspect(file);
        } catch (Refusal refusal) {
            if (!refusal.isTemporary()) {
                QuarkusTransaction.requiringNew().run(() -> versions.fail(versions.lock(imageId)));
            }
            throw refusal;
        }
    }

    private Image find(Caller caller, long imageId) {
        return access.require(caller, Permission.UPLOAD, Image.<Image>findByIdOptional(imageId), "image", imageId);
    }

    private static Image expecting(Image image, String sha256) {
        if (image.contentSha256() != null && !sha256.equals(image.contentSha256())) {
            throw Refusal.conflict("These are not the bytes that were promised: their SHA-256 is %s, not %s."
                    .formatted(sha256, image.contentSha256()));
        }
        return image;
    }

    private Delivered delivered(Caller caller, Image image, Outcome operation) {
        Long snapshotId = image.screenshot().snapshotId();
        return new Delivered(
                operation,
                snapshotId,
                image.screenshot().id(),
                image.id(),
                image.viewport(),
                SnapshotState.of(image.status()),
                image.status(),
                image.isAttached(),
                snapshotId == null ? null : snapshots.get(caller, snapshotId).state());
    }
}
