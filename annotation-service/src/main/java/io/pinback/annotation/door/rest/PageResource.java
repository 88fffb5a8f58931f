package io.pinback.annotation.door.rest;

import io.pinback.annotation.content.screenshot.Pages;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1")
@Tag(name = "Pages")
class PageResource {
    private final ApiRequest request;
    private final Pages pages;

    PageResource(ApiRequest request, Pages pages) {
        this.request = request;
        this.pages = pages;
    }

    @GET
    @Path("projects/{project}/pages")
    @Operation(summary = "List a project's pages, by name")
    public Pages.PageList listPages(long project) {
        return pages.list(request.caller(), project);
    }

    @GET
    @Path("pages/{id}")
    @Operation(summary = "Read a page")
    public Pages.OnePage getPage(long id) {
        return pages.get(request.caller(), id);
    }

    @PATCH
    @Path("pages/{id}")
    @Operation(summary = "Rename a page")
    public Pages.OnePage renamePage(long id, NameRequest body) {
        return pages.rename(request.caller(), id, body.name());
    }

    @DELETE
    @Path("pages/{id}")
    @Operation(summary = "Delete a page with its screenshots and annotations (owners)")
    public void deletePage(long id) {
        pages.delete(request.caller(), id);
    }
}
