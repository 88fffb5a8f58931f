package io.pinback.annotation.support;

import static io.pinback.annotation.support.Client.idOf;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.testing.Samples;
import io.pinback.testing.Servers;
import io.quarkus.test.common.QuarkusTestResource;

/** A fresh project with an owner, a reviewer, an agent key and one screenshot. Tests share no data, so none cleans up. */
@QuarkusTestResource(Servers.class)
public final class Team {
    public final Client owner = Client.newPerson(Samples.OWNER);
    public final Client reviewer = Client.newPerson(Samples.REVIEWER);
    public final long project = idOf(owner.post("/projects", "name", Samples.PROJECT), "project.id");
    public final String path = "/projects/" + project;
    public final long reviewerMembership = add(reviewer);
    public final Client agent = newKey(Samples.AGENT);
    public final long screenshot =
            idOf(agent.upload(TestImages.png(800, 600), "title", Samples.TITLE, "page", Samples.PAGE), "screenshot_id");

    public long add(Client person) {
        return idOf(owner.post(path + "/members", "email", person.email()), "member.membership_id");
    }

    public Client newKey(String name) {
        JsonNode made =
                Client.body(owner.post(path + "/agent_keys", "name", name).statusCode(201));
        return new Client(
                made.required("token").textValue(),
                made.requiredAt("/agent_key/id").longValue(),
                null);
    }

    /** Pins a point, and returns the annotation's path. */
    public String pin(Client author, String comment) {
        return pin(author, screenshot, "comment", comment, "x_percent", 25, "y_percent", 50);
    }

    public String pin(Client author, long onScreenshot, Object... body) {
        return "/annotations/"
                + idOf(author.post("/screenshots/" + onScreenshot + "/annotations", body), "annotation.id");
    }

    public static long idIn(String path) {
        return Long.parseLong(path.substring(path.lastIndexOf('/') + 1));
    }
}
