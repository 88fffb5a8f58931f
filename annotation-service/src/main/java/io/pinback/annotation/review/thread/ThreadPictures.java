package io.pinback.annotation.review.thread;

import io.pinback.annotation.platform.concurrent.ConcurrencyLimit;
import io.pinback.annotation.platform.error.Refusal;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The PNGs, in base64, that go with a thread. While they cannot be had, the thread is read without them.
 *
 * @param error why there are none
 */
public record ThreadPictures(List<String> pngs, @Nullable String error) {
    /** Limits memory, since each call keeps its finished pictures while it waits to decode the next. */
    private static final ConcurrencyLimit DRAWING =
            new ConcurrencyLimit(4, "Too many pictures are being drawn. Retry shortly.");

    public static ThreadPictures of(ThreadView thread, Supplier<List<String>> drawing) {
        if (thread.annotation().screenshotId() == null
                && thread.comments().stream()
                        .allMatch(comment -> comment.images().isEmpty())) {
            return new ThreadPictures(List.of(), null);
        }
        try {
            return new ThreadPictures(DRAWING.take(drawing::get), null);
        } catch (Refusal refusal) {
            if (!refusal.isTemporary()) {
                throw refusal;
            }
            return new ThreadPictures(List.of(), refusal.sentence());
        }
    }
}
