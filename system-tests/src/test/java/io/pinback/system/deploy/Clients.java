package io.pinback.system.deploy;

import static io.pinback.system.harness.Patience.await;

import io.pinback.embedded.ServiceProcess;
import io.pinback.local.api.ApiClient;
import io.pinback.local.api.Refusal;
import io.pinback.system.harness.Annotation;
import io.pinback.system.harness.Ops;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Project;
import io.pinback.testing.Samples;

/** The two APIs of a deployment whose windows are an hour long, so that a test closes them by hand. */
record Clients(ApiClient admin, Ops ops) {
    static Clients of(ServiceProcess annotation, String adminToken, ServiceProcess digest, String opsToken) {
        return new Clients(
                new ApiClient(annotation.url().resolve("/api/v1"), adminToken),
                new Ops(new ApiClient(digest.url().resolve("/ops"), opsToken)));
    }

    Person newAuthor() {
        return Person.create(admin, Samples.REVIEWER).withWindowHeldOpen();
    }

    /** Has an agent answer a new annotation of the author's, and waits until the resolution is pending. */
    Annotation answered(Person author, String reply) {
        Project project = Project.create(author, Samples.PROJECT);
        Annotation annotation = project.annotate(author.api(), "The button is too faint");
        annotation.answer(project.agent(), reply);
        awaitResolution(annotation);
        return annotation;
    }

    void awaitResolution(Annotation annotation) {
        await("the resolution's intake")
                .ignoreException(Refusal.class)
                .until(() -> ops.trace(annotation).findValuesAsText("type").contains("annotation.resolved"));
    }
}
