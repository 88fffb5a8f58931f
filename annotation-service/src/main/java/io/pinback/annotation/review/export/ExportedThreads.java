package io.pinback.annotation.review.export;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.db.Paging;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.review.thread.AnnotationQueries;
import io.pinback.annotation.review.thread.AnnotationView;
import io.pinback.annotation.review.thread.ThreadSearch;
import io.pinback.annotation.review.thread.ThreadView;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads threads for an export a few at a time, since all those of a page may not fit in memory. */
@ApplicationScoped
class ExportedThreads {
    private static final int PAGE = 500;

    private final AnnotationQueries queries;

    ExportedThreads(AnnotationQueries queries) {
        this.queries = queries;
    }

    /** Those that were made on the screenshot, oldest first. */
    Stream<AnnotationView> annotationsOn(Caller caller, long screenshotId) {
        var filter = new AnnotationQueries.Filter(
                screenshotId, null, null, null, null, null, new ThreadSearch(null, null, false, false));
        return IntStream.iterate(0, offset -> offset + PAGE)
                .mapToObj(offset -> queries.list(caller, filter, new Paging(PAGE, offset), false)
                        .annotations())
                .takeWhile(page -> !page.isEmpty())
                .flatMap(List::stream)
                .map(AnnotationView.class::cast);
    }

    /** Each is read when it is reached, with all of its replies. One that has been deleted meanwhile is left out. */
    Iterable<ThreadView> withIds(Caller caller, List<Long> ids) {
        return () -> ids.stream().flatMap(id -> find(caller, id).stream()).iterator();
    }

    private Optional<ThreadView> find(Caller caller, long id) {
        try {
            return Optional.of(queries.thread(caller, id));
        } catch (Refusal refusal) {
            if (refusal.code() != Refusal.Code.NOT_FOUND) {
                throw refusal;
            }
            return Optional.empty();
        }
    }
}
