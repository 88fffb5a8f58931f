package io.pinback.system.browser;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.system.harness.Annotation;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Project;
import io.pinback.system.harness.Stack;
import io.pinback.testing.Samples;
import java.net.URI;
import java.util.List;
import java.util.Map;

/** A project, and its owner, who can sign in. */
record Review(URI site, Person reviewer, Project project) {
    static Review on(Stack stack) {
        Person reviewer = Person.create(stack.admin(), Samples.REVIEWER, Tab.PASSWORD);
        return new Review(stack.appUrl(), reviewer, Project.create(reviewer, Samples.PROJECT));
    }

    URI workspace() {
        return site.resolve("/screenshots/" + project.screenshotId());
    }

    URI home() {
        return site.resolve("/projects/" + project.id());
    }

    URI linkTo(Annotation annotation) {
        return site.resolve(annotation.path());
    }

    /** Adds the page's next version, and gives its address. */
    URI upload(byte[] image) {
        return URI.create(reviewer.api()
                .upload(
                        "/screenshots",
                        Map.of("project_id", project.id(), "page", Project.PAGE, "title", "Next"),
                        image)
                .required("annotate_url")
                .asText());
    }

    Annotation annotate(String text) {
        return project.annotate(reviewer.api(), text);
    }

    void sync(String path, String content) {
        project.agent()
                .post(
                        home().getPath() + "/markers/sync",
                        Map.of("files", List.of(Map.of("path", path, "content", content))));
    }

    /** The newest annotation, as an agent reads it. */
    JsonNode newest() {
        JsonNode all = project.agent()
                .get("/projects/" + project.id() + "/annotations")
                .required("annotations");
        return all.get(all.size() - 1);
    }
}
