package io.pinback.system.launcher;

import static io.pinback.system.harness.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.embedded.Loopback;
import io.pinback.embedded.Mail;
import io.pinback.system.Manual;
import io.pinback.system.harness.Annotation;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Project;
import io.pinback.system.smtp.MailServer;
import io.pinback.testing.Samples;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Starting and stopping the package. Each test has a data folder of its own. */
@Tag("deployment")
class PackageIT {
    private static final String MANUALS_DATA = ".pinback";

    @AutoClose
    private static Installation installation;

    private final String port = String.valueOf(Loopback.freePort());
    private Run run;

    @BeforeAll
    static void unpack() throws IOException {
        installation = new Installation("package");
    }

    @AfterEach
    void stop() {
        installation.stopAll();
    }

    @Test
    @Tag("faults")
    void afterKillNineTheNextStartEndsTheOrphansAndHasLostNothing() throws IOException {
        run = installation.run("killed", "--port", port).awaitReady();
        Person author = authorWithAPendingResolution("Before the kill");
        List<ProcessHandle> orphans = run.children();

        run.process().destroyForcibly().onExit().join();
        run = installation.run("killed", "--port", port).awaitReady();

        assertThat(orphans).noneMatch(Run::isRunning);
        assertThat(run.admin().get("/projects").required("projects")).hasSize(1);
        awaitDigest(author, "Before the kill");
    }

    @Test
    void sigtermStopsEverythingAndTheDocumentedBackupRestoresIt() throws IOException {
        run = installation.run(MANUALS_DATA, "--port", port).awaitReady();
        String crop = cropOfTheFirstAnnotation();
        Person author = authorWithAPendingResolution("Before the backup");
        List<ProcessHandle> children = run.children();

        run.stop();
        assertThat(children).noneMatch(Run::isRunning);
        assertThat(run.data().resolve("run.json")).doesNotExist();
        installation.shell(Manual.commands("docs/operators/running-locally.md", "## Backup and restore"));
        installation.shell("rm -r " + MANUALS_DATA);
        run = installation.run("restored", "--port", port).awaitReady();

        assertThat(run.inbox().toString()).contains("looks disabled");
        assertThat(author.api().get("/projects").toString()).contains(Samples.PROJECT);
        assertThat(cropOfTheFirstAnnotation()).isEqualTo(crop);
        awaitDigest(author, "Before the backup");
    }

    @Test
    void anOrdinaryUserRunsTheMainJobWithTheOtherOptions() throws IOException {
        try (var smtp = new MailServer()) {
            smtp.start();
            String[] options = {
                "--port", port, "--no-demo", "--digest-replicas", "2", "--smtp", "127.0.0.1:" + smtp.port()
            };
            run = installation
                    .runWithoutRoot(Map.of("PINBACK_DIGEST_WINDOW", "PT2S"), "my data", options)
                    .awaitReady();
            assertThat(run.facts().required("digest_pids")).hasSize(2);
            assertThat(run.admin().get("/projects").required("projects")).isEmpty();

            Person author = Person.create(run.admin(), Samples.REVIEWER);
            Project shop = Project.create(author, Samples.PROJECT);
            shop.annotate(author.api(), "Too faint").answer(shop.agent(), "Darker now");

            List<Mail> mail = await("the digest").until(() -> smtp.mailTo(author.email()), found -> !found.isEmpty());
            assertThat(mail.get(0).text()).contains("Too faint", "Darker now");
        }
    }

    @Test
    void aBadSettingEndsTheStartWithItsNameAndLeavesNothingRunning() throws IOException {
        run = installation.runWithoutRoot(Map.of("PINBACK_DIGEST_WINDOW", "hourly"), "never started", "--port", port);

        assertThat(run.awaitFailure())
                .contains("digest-service-1 stopped while starting")
                .containsPattern("(?i)pinback.digest.window");
        assertThat(run.data().resolve("postgres/postmaster.pid")).doesNotExist();
        assertThat(Loopback.isFree(Integer.parseInt(port))).isTrue();
    }

    @Test
    void infraOnlyStartsNoServiceAndWritesTheirSettings() throws IOException {
        String[] options = {"--port", port, "--infra-only"};
        // The second start shows that an ordinary user can open the folder again, and that the settings are renewed.
        installation
                .runWithoutRoot(Map.of(), "my servers", options)
                .awaitReady()
                .stop();
        run = installation.runWithoutRoot(Map.of(), "my servers", options).awaitReady();

        assertThat(run.facts().required("digest_pids")).isEmpty();
        assertThat(Loopback.isFree(Integer.parseInt(port))).isTrue();
        installation.shell(". './my servers/digest-service.env'; test \"$KAFKA_BOOTSTRAP_SERVERS\" = "
                + run.facts().required("kafka"));
    }

    private Person authorWithAPendingResolution(String text) throws IOException {
        Person author = Person.create(run.admin(), Samples.REVIEWER).withWindowHeldOpen();
        Project shop = Project.create(author, Samples.PROJECT);
        Annotation annotation = shop.annotate(author.api(), text);
        annotation.resolve(shop.agent());
        return author;
    }

    private String cropOfTheFirstAnnotation() throws IOException {
        String crop = run.admin()
                .get("/annotations/1")
                .required("cropped_image_base64")
                .textValue();
        assertThat(crop).isNotEmpty();
        return crop;
    }

    private void awaitDigest(Person author, String text) {
        await("the digest").untilAsserted(() -> {
            run.ops().flush(author);
            assertThat(run.inbox().findValuesAsText("text"))
                    .filteredOn(body -> body.contains(text))
                    .hasSize(1);
        });
    }
}
