package io.pinback.annotation.content.upload;

import io.pinback.annotation.content.imaging.ImageFile;
import io.pinback.annotation.content.imaging.Picture;
import io.pinback.annotation.content.imaging.Pictures;
import io.pinback.annotation.content.screenshot.Image;
import io.pinback.annotation.content.screenshot.Placement;
import io.pinback.annotation.content.screenshot.Versions;
import io.pinback.annotation.content.screenshot.Viewport;
import io.pinback.annotation.identity.account.Caller;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.project.Access;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import org.jspecify.annotations.Nullable;

/** A new screenshot whose image comes with the request. */
@ApplicationScoped
public class Uploads {
    private final Access access;
    private final Pictures pictures;
    private final Versions versions;
    private final Links links;

    Uploads(Access access, Pictures pictures, Versions versions, Links links) {
        this.access = access;
        this.pictures = pictures;
        this.versions = versions;
        this.links = links;
    }

    /** The viewport is desktop unless it is given. */
    public Uploaded create(Caller caller, Placement placement, @Nullable String viewport, ImageFile file) {
        long projectId = caller.projectId();
        access.require(caller, projectId);
        Viewport captured =
                Input.optionalChoice("viewport", viewport, Viewport.class).orElse(Viewport.DESKTOP);
        Picture picture = pictures.inspect(file);
        return QuarkusTransaction.joiningExisting().call(() -> {
            Image image = versions.announce(versions.open(projectId, placement), captured, picture.format());
            versions.attach(image, picture);
            return Uploaded.of(image, links);
        });
    }
}
