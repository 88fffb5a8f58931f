package io.pinback.annotation.review.thread;

import io.pinback.annotation.content.screenshot.Screenshots;
import io.pinback.annotation.content.screenshot.Viewport;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.db.Criteria;
import io.pinback.annotation.platform.db.Pagination;
import io.pinback.annotation.platform.db.Paging;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import io.pinback.annotation.review.anchor.Anchor;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reading annotations and threads. A list takes the same few queries however long it is. */
@ApplicationScoped
@Transactional
public class AnnotationQueries {
    public record AnnotationList(List<AnnotationView> annotations, Pagination pagination) {}

    /** A null field does not filter. Without a screenshot, the list is of the caller's project. */
    public record Filter(
            @Nullable Long screenshotId,
            @Nullable Long pageId,
            @Nullable String status,
            @Nullable String viewport,
            @Nullable String type) {}

    private final AnnotationLookup lookup;
    private final Screenshots screenshots;
    private final Access access;
    private final Links links;

    AnnotationQueries(AnnotationLookup lookup, Screenshots screenshots, Access access, Links links) {
        this.lookup = lookup;
        this.screenshots = screenshots;
        this.access = access;
        this.links = links;
    }

    /** Oldest first. */
    public AnnotationList list(Caller caller, Filter filter, Paging paging) {
        Criteria criteria = criteria(caller, filter);
        return new AnnotationList(
                find(criteria, paging).stream()
                        .map(annotation -> annotation.view(links))
                        .toList(),
                paging.among(Annotation.count("from Annotation a" + criteria.where(), criteria.arguments())));
    }

    public AnnotationView get(Caller caller, long id) {
        return lookup.toRead(caller, id).view(links);
    }

    public ThreadView thread(Caller caller, long id) {
        return withEntries(List.of(lookup.toRead(caller, id))).get(0);
    }

    private Criteria criteria(Caller caller, Filter filter) {
        var criteria = new Criteria();
        if (filter.screenshotId() != null) {
            criteria.and("a.anchor.screenshot", screenshots.find(caller, Permission.READ, filter.screenshotId()));
        } else {
            access.require(caller, Permission.READ, caller.projectId());
            criteria.and("a.project.id", caller.projectId());
        }
        return criteria.and("a.anchor.screenshot.page.id", filter.pageId())
                .and(
                        "a.status",
                        Input.optionalChoice("status", filter.status(), Status.class)
                                .orElse(null))
                .and(
                        "a.anchor.viewport",
                        Input.optionalChoice("viewport", filter.viewport(), Viewport.class)
                                .orElse(null))
                .and(
                        "a.anchor.type",
                        Input.optionalChoice("type", filter.type(), Anchor.Type.class)
                                .orElse(null));
    }

    private static List<Annotation> find(Criteria criteria, Paging paging) {
        return paging.slice(Annotation.<Annotation>find(
                Annotation.WITH_CONTEXT + criteria.where() + " order by a.id", criteria.arguments()));
    }

    List<ThreadView> withEntries(List<Annotation> annotations) {
        Map<Long, List<CommentView>> entries = Entry.of(
                        annotations.stream().map(Annotation::id).toList())
                .stream()
                .map(Entry::view)
                .collect(Collectors.groupingBy(CommentView::annotationId));
        return annotations.stream()
                .map(annotation -> new ThreadView(
                        annotation.view(links),
                        annotation
                                .anchor()
                                .picture()
                                .map(image -> image.screenshot().status())
                                .orElse(null),
                        entries.getOrDefault(annotation.id(), List.of())))
                .toList();
    }
}
