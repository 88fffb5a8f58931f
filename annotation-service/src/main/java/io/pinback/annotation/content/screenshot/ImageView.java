package io.pinback.annotation.content.screenshot;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A screenshot's image at one viewport. Its size is known once its file is attached. */
@Schema(name = "Image")
public record ImageView(
        long id,
        Viewport viewport,
        UploadStatus status,
        @Nullable Integer width,
        @Nullable Integer height,
        boolean attached) {}
