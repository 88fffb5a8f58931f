package io.pinback.annotation.door.web.workspace;

import io.pinback.annotation.content.deck.Decks;
import io.pinback.annotation.content.screenshot.ScreenshotView;
import io.pinback.annotation.content.screenshot.Screenshots;
import io.pinback.annotation.content.screenshot.Viewport;
import io.pinback.annotation.door.web.common.ForGuests;
import io.pinback.annotation.door.web.common.Visitor;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.review.anchor.Surface;
import io.pinback.annotation.review.overview.PageOverviews;
import io.pinback.annotation.review.overview.ProjectOverviews;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.jspecify.annotations.Nullable;

@Path("/")
@Produces(MediaType.TEXT_HTML)
@Blocking
class WorkspacePages {
    @CheckedTemplate(basePath = "workspace")
    static class Templates {
        private Templates() {}

        static native TemplateInstance screenshot(
                ProjectOverviews.Heading project, Workspace workspace, ThreadPanel panel);

        static native TemplateInstance code(ProjectOverviews.Heading project, ThreadPanel panel);
    }

    private final Visitor visitor;
    private final ProjectOverviews projects;
    private final PageOverviews pages;
    private final Screenshots screenshots;
    private final ThreadPanels panels;
    private final Decks decks;

    WorkspacePages(
            Visitor visitor,
            ProjectOverviews projects,
            PageOverviews pages,
            Screenshots screenshots,
            ThreadPanels panels,
            Decks decks) {
        this.visitor = visitor;
        this.projects = projects;
        this.pages = pages;
        this.screenshots = screenshots;
        this.panels = panels;
        this.decks = decks;
    }

    @GET
    @Path("screenshots/{id}")
    @ForGuests
    public TemplateInstance screenshot(
            long id,
            @QueryParam("viewport") @Nullable String viewport,
            @QueryParam("compare") @Nullable Long compare,
            @QueryParam("from") @Nullable Long from,
            @QueryParam("thread") @Nullable String thread) {
        Caller caller = visitor.caller();
        ScreenshotView screenshot = screenshots.get(caller, id).screenshot();
        ShownVersion sheet = ShownVersion.of(screenshot, Input.optionalChoice("viewport", viewport, Viewport.class));
        ShownVersion beside = compare == null
                ? null
                : new ShownVersion(
                        screenshots
                                .get(caller.naming(screenshot.projectId()), compare)
                                .screenshot(),
                        sheet.viewport());
        return Templates.screenshot(
                projects.heading(caller, screenshot.projectId()),
                new Workspace(
                        sheet,
                        beside,
                        pages.versionsBeside(caller, screenshot),
                        pages.openByViewport(caller, screenshot),
                        decks.around(caller, screenshot.pageId())
                                .map(deck -> ShownSlide.of(deck, screenshot.pageId()))
                                .orElse(null)),
                panels.of(sheet.surface(), from, idIn(thread)));
    }

    @GET
    @Path("projects/{project}/code")
    public TemplateInstance code(
            long project, @QueryParam("from") @Nullable Long from, @QueryParam("thread") @Nullable String thread) {
        return Templates.code(
                projects.heading(visitor.caller(), project),
                panels.of(new Surface.OfCode(project), from, idIn(thread)));
    }

    /** A link that was mangled on its way still opens its page. */
    private static @Nullable Long idIn(@Nullable String thread) {
        return thread != null && thread.matches("[0-9]{1,18}") ? Long.valueOf(thread) : null;
    }
}
