package io.pinback.annotation.door.web.workspace;

import io.pinback.annotation.content.imaging.Spot;
import io.pinback.annotation.content.screenshot.Viewport;
import io.pinback.annotation.door.web.common.ForGuests;
import io.pinback.annotation.door.web.common.Visitor;
import io.pinback.annotation.notify.mention.MentionablePeople;
import io.pinback.annotation.notify.mention.Participants;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.review.anchor.Surface;
import io.pinback.annotation.review.presence.CurrentViews;
import io.pinback.annotation.review.thread.ShownEntries;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an open page tells and asks. It asks for its threads whenever {@link PageFeed} has answered. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
@Blocking
class LiveUpdates {
    @CheckedTemplate(basePath = "workspace")
    static class Templates {
        private Templates() {}

        static native TemplateInstance threads(ThreadPanel panel);

        static native TemplateInstance participants(List<String> names);

        static native TemplateInstance people(List<MentionablePeople.Mentionable> people);
    }

    private final Visitor visitor;
    private final ThreadPanels panels;
    private final CurrentViews views;
    private final MentionablePeople people;
    private final Participants participants;

    LiveUpdates(
            Visitor visitor,
            ThreadPanels panels,
            CurrentViews views,
            MentionablePeople people,
            Participants participants) {
        this.visitor = visitor;
        this.panels = panels;
        this.views = views;
        this.people = people;
        this.participants = participants;
    }

    @GET
    @Path("screenshots/{id}/threads")
    @ForGuests
    public Response imageThreads(
            long id,
            @QueryParam("viewport") @Nullable String viewport,
            @QueryParam("from") @Nullable Long from,
            @QueryParam("hidden") List<String> hidden,
            @QueryParam("seen") @Nullable String seen) {
        return threads(image(id, viewport), from, hidden, seen);
    }

    @GET
    @Path("projects/{project}/code/threads")
    public Response codeThreads(
            long project,
            @QueryParam("from") @Nullable Long from,
            @QueryParam("hidden") List<String> hidden,
            @QueryParam("seen") @Nullable String seen) {
        return threads(new Surface.OfCode(project), from, hidden, seen);
    }

    @POST
    @Path("screenshots/{id}/view")
    @ForGuests
    public void viewImage(
            long id,
            @QueryParam("viewport") @Nullable String viewport,
            @QueryParam("thread") @Nullable Long thread,
            @QueryParam("x") @Nullable Double x,
            @QueryParam("y") @Nullable Double y,
            @QueryParam("width") @Nullable Double width,
            @QueryParam("height") @Nullable Double height,
            @QueryParam("selector") List<String> selectors) {
        CurrentViews.Draft draft = x == null ? null : new CurrentViews.Draft(Spot.of(x, y, width, height), selectors);
        views.record(visitor.caller(), image(id, viewport), thread, draft);
    }

    @POST
    @Path("projects/{project}/code/view")
    public void viewCode(long project, @QueryParam("thread") @Nullable Long thread) {
        views.record(visitor.caller(), new Surface.OfCode(project), thread, null);
    }

    @GET
    @Path("projects/{project}/mentionable")
    public TemplateInstance mentionable(long project, @QueryParam("q") @Nullable String typed) {
        return Templates.people(people.matching(visitor.caller(), project, typed));
    }

    @GET
    @Path("annotations/{id}/mentionable")
    @ForGuests
    public TemplateInstance participants(long id, @QueryParam("q") @Nullable String typed) {
        return Templates.participants(participants.namesMatching(visitor.caller(), id, typed));
    }

    private Response threads(Surface surface, @Nullable Long from, List<String> hidden, @Nullable String seen) {
        return panels.ifChanged(surface, from, ShownEntries.parse(hidden), seen)
                .map(panel -> Response.ok(Templates.threads(panel).render()))
                .orElseGet(Response::noContent)
                .build();
    }

    private static Surface image(long screenshotId, @Nullable String viewport) {
        return new Surface.OfImage(screenshotId, Input.choice("viewport", viewport, Viewport.class));
    }
}
