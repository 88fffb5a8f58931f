package io.pinback.annotation.content.upload;

import io.pinback.annotation.content.imaging.Format;
import io.pinback.annotation.content.imaging.Pictures;
import io.pinback.annotation.content.screenshot.Image;
import io.pinback.annotation.content.screenshot.ImageFiles;
import io.pinback.annotation.content.screenshot.Screenshot;
import io.pinback.annotation.content.screenshot.UploadTarget;
import io.pinback.annotation.content.screenshot.Versions;
import io.pinback.annotation.content.screenshot.Viewport;
import io.pinback.annotation.content.snapshot.Snapshots;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A new screenshot whose images follow through one-time links, so that an agent need not pass them through a model. */
@ApplicationScoped
public class UploadLinks {
    private static final Duration LIFETIME = Duration.ofMinutes(10);

    /** An image that will follow. */
    public record Wanted(
            @Nullable String viewport, @Nullable String mimeType) {}

    public record UploadLink(
            Viewport viewport, String uploadUrl, String token, String contentType, long imageId, String elementsUrl) {}

    public record Announced(
            long screenshotId,
            long pageId,
            String annotateUrl,
            @Nullable Long snapshotId,
            List<UploadLink> uploads) {}

    private final Access access;
    private final Pictures pictures;
    private final Versions versions;
    private final Snapshots snapshots;
    private final Links links;
    private final ImageFiles files;

    UploadLinks(
            Access access, Pictures pictures, Versions versions, Snapshots snapshots, Links links, ImageFiles files) {
        this.access = access;
        this.pictures = pictures;
        this.versions = versions;
        this.snapshots = snapshots;
        this.links = links;
        this.files = files;
    }

    @Transactional
    public Announced announce(
            Caller caller,
            UploadTarget placement,
            @Nullable List<@Nullable Wanted> viewports,
            @Nullable Long snapshotId) {
        access.require(caller, Permission.UPLOAD, caller.projectId());
        Map<Viewport, Format> wanted = check(Input.required("viewports", viewports));
        Screenshot screenshot = versions.open(caller.projectId(), placement);
        if (snapshotId != null) {
            snapshots.add(caller, snapshotId, screenshot);
        }
        List<UploadLink> uploads = wanted.entrySet().stream()
                .map(image -> linkTo(versions.announce(screenshot, image.getKey(), image.getValue())))
                .toList();
        return new Announced(
                screenshot.id(), screenshot.page().id(), links.screenshot(screenshot.id()), snapshotId, uploads);
    }

    /** The token is the whole permission, and nothing is read without it. A refused file does not use it up. */
    public Uploaded receive(String token, InputStream body) throws IOException {
        long imageId = QuarkusTransaction.requiringNew()
                .call(() -> Image.awaitingUpload(token)
                        .orElseThrow(UploadLinks::spent)
                        .id());
        byte[] file = ImageBodies.read(body);
        ImageFiles.Staged staged = files.stage(pictures.inspect(() -> file));
        return QuarkusTransaction.joiningExisting().call(() -> {
            Image image = versions.lock(imageId);
            if (image.isAttached()) {
                throw spent();
            }
            versions.attach(image, staged);
            return Uploaded.of(image, links);
        });
    }

    private UploadLink linkTo(Image image) {
        String token = Secrets.newToken("pbl_");
        image.awaitUpload(token, LIFETIME);
        return new UploadLink(
                image.viewport(),
                links.upload(token),
                token,
                image.format().mimeType(),
                image.id(),
                links.elementsUpload(token));
    }

    private static Map<Viewport, Format> check(List<@Nullable Wanted> viewports) {
        Map<Viewport, Format> wanted = new LinkedHashMap<>();
        for (Wanted given : viewports) {
            Wanted image = Input.required("Each of viewports", given);
            wanted.put(
                    Input.choice("viewport", image.viewport(), Viewport.class),
                    Format.announced("mime_type", image.mimeType()));
        }
        if (wanted.isEmpty() || wanted.size() < viewports.size()) {
            throw Refusal.invalid("viewports must name one to three of desktop, tablet and mobile, each once.");
        }
        return wanted;
    }

    private static Refusal spent() {
        return Refusal.notFound(
                "This upload link was used already, or is over ten minutes old. Create a new screenshot.");
    }
}
