package io.pinback.system.harness;

import io.pinback.local.api.ApiClient;
import io.pinback.local.bundle.Bundled;
import io.pinback.local.demo.Demo;
import io.pinback.testing.Samples;
import java.util.Map;

/** A project that is ready for review: it has an agent key, which its owner made, and a screenshot. */
public record Project(long id, ApiClient owner, ApiClient agent, long screenshotId) {
    public static final String AGENT = Samples.AGENT;
    public static final String PAGE = Samples.PAGE;
    public static final String TITLE = Samples.TITLE;

    public static Project create(Person owner, String name) {
        return create(owner, name, AGENT, PAGE, TITLE);
    }

    public static Project create(Person owner, String name, String agentName, String page, String title) {
        ApiClient api = owner.api();
        long id = api.post("/projects", Map.of("name", name))
                .requiredAt("/project/id")
                .asLong();
        String key = api.post("/projects/" + id + "/agent_keys", Map.of("name", agentName))
                .required("token")
                .asText();
        long screenshotId = api.upload("/screenshots", Map.of("project_id", id, "page", page, "title", title), image())
                .required("screenshot_id")
                .asLong();
        return new Project(id, api, api.as(key), screenshotId);
    }

    /** The demo's screenshot: a PNG of 1,280 by 800 pixels. */
    public static byte[] image() {
        return Bundled.file(Demo.class, "checkout-1.png");
    }

    /** Gives the membership's id. */
    public long add(Person member) {
        return owner.post("/projects/" + id + "/members", Map.of("email", member.email()))
                .requiredAt("/member/membership_id")
                .asLong();
    }

    public void watch(Person member) {
        member.api().put("/projects/" + id + "/subscription", Map.of("level", "watching"));
    }

    public void remove(long membershipId) {
        owner.delete("/projects/" + id + "/members/" + membershipId);
    }

    public Annotation annotate(ApiClient author, String text) {
        Map<String, Object> point = Map.of("comment", text, "x_percent", 76.5, "y_percent", 79.8);
        return new Annotation(author.post("/screenshots/" + screenshotId + "/annotations", point)
                .requiredAt("/annotation/id")
                .asLong());
    }
}
