package io.pinback.annotation.door.web.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.annotation.door.web.common.Pager;
import io.pinback.annotation.door.web.common.Visitor;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.notify.inbox.Notifications;
import io.pinback.annotation.review.overview.ProjectOverviews;
import io.pinback.annotation.review.thread.AnnotationQueries;
import io.pinback.annotation.review.thread.AnnotationView;
import io.pinback.annotation.review.thread.ThreadSearch;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The ways to a thread across a whole project: search, and the queue of fixes to look at. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
@Blocking
class SearchPages {
    private static final int ROWS = 50;

    @CheckedTemplate(basePath = "workspace")
    static class Templates {
        private Templates() {}

        static native TemplateInstance search(
                ProjectOverviews.Heading project,
                ThreadSearch search,
                List<AnnotationView> threads,
                Set<Long> unread,
                int toReview,
                Pager pager);
    }

    private final Visitor visitor;
    private final ProjectOverviews projects;
    private final AnnotationQueries queries;
    private final Notifications notifications;

    SearchPages(Visitor visitor, ProjectOverviews projects, AnnotationQueries queries, Notifications notifications) {
        this.visitor = visitor;
        this.projects = projects;
        this.queries = queries;
        this.notifications = notifications;
    }

    @GET
    @Path("projects/{project}/threads")
    public TemplateInstance search(
            long project,
            @QueryParam("q") @DefaultValue("") String q,
            @QueryParam("author") @DefaultValue("") String author,
            @QueryParam("unread") boolean unread,
            @QueryParam("needs_my_reply") boolean needsMyReply,
            @QueryParam("from") @Nullable Long from) {
        Caller caller = visitor.caller().naming(project);
        var search = new ThreadSearch(q, author, unread, needsMyReply);
        AnnotationQueries.AnnotationList found = queries.list(
                caller,
                new AnnotationQueries.Filter(null, null, null, null, null, null, search),
                Pager.window(ROWS, from),
                false);
        String address = "/projects/%d/threads?q=%s&author=%s&unread=%s&needs_my_reply=%s"
                .formatted(
                        project, URLEncoder.encode(q, UTF_8), URLEncoder.encode(author, UTF_8), unread, needsMyReply);
        return Templates.search(
                projects.heading(caller, project),
                search,
                found.annotations().stream().map(AnnotationView.class::cast).toList(),
                notifications.unreadThreads(caller, project),
                notifications.resolvedUnseen(caller, project).size(),
                new Pager(address, found.pagination()));
    }

    /** Skips the current thread, since the request that marks it as seen may not have arrived yet. */
    @GET
    @Path("projects/{project}/review")
    public Response nextFix(long project, @QueryParam("thread") @Nullable Long left) {
        projects.heading(visitor.caller(), project);
        return visitor.goTo(notifications.resolvedUnseen(visitor.caller(), project).stream()
                .filter(id -> !id.equals(left))
                .findFirst()
                .map(id -> "/annotations/" + id)
                .orElse("/projects/" + project + "/threads"));
    }
}
