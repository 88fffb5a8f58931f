package io.pinback.annotation.content.upload;

import io.pinback.annotation.content.screenshot.Image;
import io.pinback.annotation.content.screenshot.Versions;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;

/** Marks an image as failed once its upload link has run out, so that no screenshot stays pending for ever. */
@ApplicationScoped
class ExpiredUploads {
    private static final int IMAGES_PER_ROUND = 500;

    private final Versions versions;

    ExpiredUploads(Versions versions) {
        this.versions = versions;
    }

    @Scheduled(every = "20s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void failAll() {
        QuarkusTransaction.requiringNew()
                .call(() -> Image.withExpiredLink(IMAGES_PER_ROUND))
                .forEach(image -> QuarkusTransaction.requiringNew().run(() -> fail(image.id())));
    }

    /**
     * Checks again under the lock, since the upload may have just arrived. One that arrives later is still accepted.
     */
    private void fail(long imageId) {
        Image image = versions.lockEvenIfArchived(imageId);
        if (!image.isAttached()) {
            versions.fail(image);
        }
    }
}
