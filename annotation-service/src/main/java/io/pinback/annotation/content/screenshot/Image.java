package io.pinback.annotation.content.screenshot;

import static java.util.Objects.requireNonNull;

import io.pinback.annotation.content.imaging.Format;
import io.pinback.annotation.content.imaging.Picture;
import io.pinback.annotation.platform.db.StoredEntity;
import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.annotation.project.access.InProject;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.awt.Dimension;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A screenshot at one viewport. It is announced first, gets its file once, and never changes after that. */
@Entity
public class Image extends StoredEntity implements InProject {
    @ManyToOne(fetch = FetchType.LAZY)
    private Screenshot screenshot;

    @Enumerated(EnumType.STRING)
    private Viewport viewport;

    @Enumerated(EnumType.STRING)
    private UploadStatus status = UploadStatus.PENDING;

    /** The format that was announced, replaced by the real one when the file arrives. */
    @Enumerated(EnumType.STRING)
    private Format format;

    private @Nullable Integer width;
    private @Nullable Integer height;
    private @Nullable String contentSha256;

    @Column(unique = true)
    private @Nullable String uploadTokenHash;

    @Column
    private @Nullable Instant uploadExpiresAt;

    @Column(unique = true)
    private @Nullable String mapTokenHash;

    @Column
    private @Nullable Instant mapExpiresAt;

    protected Image() {}

    Image(Screenshot screenshot, Viewport viewport, Format format) {
        this.screenshot = screenshot;
        this.viewport = viewport;
        this.format = format;
    }

    /** The screenshots' images, widest viewport first. */
    public static List<Image> of(List<Screenshot> screenshots) {
        return Image.<Image>list("screenshot in ?1", screenshots).stream()
                .sorted(Comparator.comparing(Image::viewport))
                .toList();
    }

    public static Optional<Image> at(Screenshot screenshot, Viewport viewport) {
        return find("screenshot = ?1 and viewport = ?2", screenshot, viewport).firstResultOptional();
    }

    public static Optional<Image> awaitingUpload(String token) {
        return find("uploadTokenHash = ?1 and uploadExpiresAt > ?2", Secrets.hash(token), now())
                .firstResultOptional();
    }

    /** An upload link takes the element map until it runs out, before the file or after it. */
    public static Optional<Image> awaitingMap(String token) {
        return find("mapTokenHash = ?1 and mapExpiresAt > ?2", Secrets.hash(token), now())
                .firstResultOptional();
    }

    /** Some of the images whose upload link ran out unused. */
    public static List<Image> withExpiredLink(int atMost) {
        return Image.<Image>find("status = ?1 and uploadExpiresAt <= ?2", UploadStatus.PENDING, now())
                .page(0, atMost)
                .list();
    }

    @Override
    public long projectId() {
        return screenshot.projectId();
    }

    @Override
    public Optional<Long> onPage() {
        return screenshot.onPage();
    }

    public Screenshot screenshot() {
        return screenshot;
    }

    public Viewport viewport() {
        return viewport;
    }

    public UploadStatus status() {
        return status;
    }

    public Format format() {
        return format;
    }

    /** The hash of the file that was promised or received. */
    public @Nullable String contentSha256() {
        return contentSha256;
    }

    public boolean isAttached() {
        return status == UploadStatus.READY;
    }

    /** As a browser shows it. Only an attached image has a size. */
    public Dimension size() {
        return new Dimension(requireNonNull(width), requireNonNull(height));
    }

    public void promise(String sha256) {
        contentSha256 = sha256;
    }

    public void awaitUpload(String token, Duration within) {
        uploadTokenHash = Secrets.hash(token);
        uploadExpiresAt = now().plus(within);
        mapTokenHash = uploadTokenHash;
        mapExpiresAt = uploadExpiresAt;
    }

    public ImageView view() {
        return new ImageView(id(), viewport, status, width, height, isAttached());
    }

    void attach(Picture picture) {
        status = UploadStatus.READY;
        format = picture.format();
        width = picture.width();
        height = picture.height();
        contentSha256 = Secrets.sha256(picture.file());
        uploadTokenHash = null;
        uploadExpiresAt = null;
    }

    void fail() {
        status = UploadStatus.FAILED;
        uploadTokenHash = null;
        uploadExpiresAt = null;
    }
}
