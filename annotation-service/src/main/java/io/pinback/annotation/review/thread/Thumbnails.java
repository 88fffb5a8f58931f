package io.pinback.annotation.review.thread;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.pinback.annotation.content.imaging.Pictures;
import io.pinback.annotation.content.imaging.Spot;
import io.pinback.annotation.content.screenshot.ImageFiles;
import io.pinback.annotation.platform.error.Refusal;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Draws the small pictures of digests, which come in waves when the mail is opened. They queue for one thread of their
 * own, so that a wave takes one core at most, and none of the decoders and worker threads that uploads need.
 */
@ApplicationScoped
class Thumbnails {
    private static final int MOST_WAITING = 2_000;
    private static final int CACHE_BYTES = 16 * 1024 * 1024;

    record Source(long imageId, Spot spot) {}

    /** The cache's key. Images never change, so a cached picture is never stale. */
    private record Key(boolean wide, List<Source> sources) {}

    private final Cache<Key, byte[]> drawn = Caffeine.newBuilder()
            .maximumWeight(CACHE_BYTES)
            .<Key, byte[]>weigher((key, png) -> png.length)
            .build();
    private final ExecutorService thread = new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(MOST_WAITING),
            work -> new Thread(work, "thumbnails"),
            (work, full) -> {
                throw new Refusal(Refusal.Code.UNAVAILABLE, "Too many thumbnails are being drawn. Retry shortly.");
            });
    private final Pictures pictures;
    private final ImageFiles files;

    Thumbnails(Pictures pictures, ImageFiles files) {
        this.pictures = pictures;
        this.files = files;
    }

    CompletionStage<byte[]> of(Source source) {
        return draw(
                new Key(false, List.of(source)),
                () -> pictures.thumbnail(files.original(source.imageId()), source.spot()));
    }

    CompletionStage<byte[]> wide(Source source) {
        return draw(
                new Key(true, List.of(source)),
                () -> pictures.wideThumbnail(files.original(source.imageId()), source.spot()));
    }

    CompletionStage<byte[]> beforeAndAfter(Source before, Source after) {
        return draw(
                new Key(true, List.of(before, after)),
                () -> pictures.beforeAndAfter(
                        files.original(before.imageId()),
                        before.spot(),
                        files.original(after.imageId()),
                        after.spot()));
    }

    @PreDestroy
    void stop() {
        thread.shutdownNow();
    }

    private CompletionStage<byte[]> draw(Key key, Supplier<byte[]> drawing) {
        byte[] known = drawn.getIfPresent(key);
        return known != null
                ? CompletableFuture.completedFuture(known)
                : CompletableFuture.supplyAsync(() -> drawn.get(key, same -> drawing.get()), thread);
    }
}
