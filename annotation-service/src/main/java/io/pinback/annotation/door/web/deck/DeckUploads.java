package io.pinback.annotation.door.web.deck;

import io.pinback.annotation.content.deck.DeckDrafts;
import io.pinback.annotation.content.deck.DeckSites;
import io.pinback.annotation.door.web.common.Visitor;
import io.pinback.annotation.platform.json.Json;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps of a draft, for the script that renders a deck in the browser. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
class DeckUploads {
    /** @param frames the address at which each slide is rendered */
    record ToRender(boolean unchanged, List<String> frames) {}

    private final Visitor visitor;
    private final DeckDrafts drafts;
    private final DeckSites sites;

    DeckUploads(Visitor visitor, DeckDrafts drafts, DeckSites sites) {
        this.visitor = visitor;
        this.drafts = drafts;
        this.sites = sites;
    }

    @POST
    @Path("projects/{project}/deck_drafts")
    public String open(long project, @FormParam("name") @Nullable String name) {
        return Json.write(drafts.open(visitor.caller(), project, name));
    }

    @PUT
    @Path("deck_drafts/{id}/parts/{number}")
    public void addPart(long id, long number, InputStream body) throws IOException {
        drafts.addPart(visitor.caller(), id, number, body);
    }

    @POST
    @Path("deck_drafts/{id}/read")
    public String read(long id) {
        boolean unchanged = drafts.read(visitor.caller(), id).commit().unchanged();
        return Json.write(new ToRender(unchanged, sites.open(visitor.caller(), drafts.find(visitor.caller(), id))));
    }

    @PUT
    @Path("deck_drafts/{id}/slides/{index}")
    public void addSlide(long id, long index, InputStream body) throws IOException {
        drafts.addSlide(visitor.caller(), id, index, body);
    }

    @POST
    @Path("deck_drafts/{id}/publish")
    public String publish(long id) {
        return Json.write(drafts.publish(visitor.caller(), id).commit());
    }
}
