package io.pinback.system.deploy;

import static io.pinback.system.deploy.Site.ANNOTATION;
import static io.pinback.system.deploy.Site.DIGEST;
import static io.pinback.system.harness.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.embedded.KafkaBroker;
import io.pinback.embedded.Loopback;
import io.pinback.embedded.Mail;
import io.pinback.embedded.ServiceProcess;
import io.pinback.embedded.Topics;
import io.pinback.local.api.Refusal;
import io.pinback.system.Command;
import io.pinback.system.Manual;
import io.pinback.system.Programs;
import io.pinback.system.harness.Annotation;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Project;
import io.pinback.system.harness.Sql;
import io.pinback.system.smtp.Accepted;
import io.pinback.testing.Samples;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's commands, around services that run on the Kustomize base's environment. */
@Tag("deployment")
class BackupIT {
    private static final String MANUAL = "docs/operators/operations.md";

    private final Manifests manifests = Manifests.of(Manifests.BASE);
    private final ClusterSecrets secrets = new ClusterSecrets();

    @AutoClose
    private Site site;

    @AutoClose
    private SystemPostgres postgres;

    private KafkaBroker kafka;

    @Test
    void aRestoreBringsBackImagesTokensAndPendingMailAndNothingOfWhatCameLater(@TempDir Path folder) throws Exception {
        Programs.require("pg_virtualenv", "pg_dump", "pg_restore");
        startServers();
        Clients before = startServices();
        Person mailed = before.newAuthor();
        before.answered(mailed, "Mailed before the backup");
        before.ops().flush(mailed);
        before.ops().awaitIdle();
        Person waiting = before.newAuthor();
        Annotation thread = before.answered(waiting, "Pending at the backup ✓");
        JsonNode crop = waiting.api().get(thread.path()).required("cropped_image_base64");

        Command.shell(folder, databaseUrls(), Manual.commands(MANUAL, "### Backup"))
                .succeeds();
        Person lost = before.newAuthor();
        before.answered(lost, "Made after the backup");
        site.replicas().forEach(ServiceProcess::close);
        empty("pinback_annotation");
        empty("pinback_digest");
        try (Admin admin = Topics.admin(kafka.bootstrapServers())) {
            admin.deleteTopics(List.of(Topics.EVENTS, Topics.MAIL)).all().get();
        }
        Command.shell(folder, databaseUrls(), Manual.commands(MANUAL, "### Restore"))
                .succeeds();

        Clients after = startServices();
        Person newcomer = after.newAuthor();
        after.answered(newcomer, "Made after the restore");
        after.ops().flush();
        site.awaitMail(waiting, "Pending at the backup ✓");
        site.awaitMail(newcomer, "Made after the restore");
        after.ops().awaitIdle();

        assertThat(after.admin().as(waiting.api().token()).get(thread.path()).required("cropped_image_base64"))
                .isEqualTo(crop);
        assertThat(newcomer.id()).isGreaterThan(lost.id());
        assertThat(site.smtp().accepted())
                .extracting(Accepted::recipient)
                .containsExactlyInAnyOrder(mailed.email(), waiting.email(), newcomer.email());
    }

    /** The services keep running, as they may when someone is in a hurry. */
    @Test
    void afterARestoreOfTheAnnotationDatabaseAloneEveryoneGetsTheirOwnMail(@TempDir Path folder) throws Exception {
        Programs.require("pg_virtualenv", "pg_dump", "pg_restore");
        startServers();
        Clients clients = startServices();
        Person kept = clients.newAuthor();
        Project project = Project.create(kept, Samples.PROJECT);
        Annotation thread = project.annotate(kept.api(), "Pinned before the backup");
        Command.shell(folder, databaseUrls(), Manual.commands(MANUAL, "### Backup"))
                .succeeds();

        Person lost = clients.newAuthor();
        lost.api().patch("/me", Map.of("name", "Of a high version"));
        clients.answered(lost, "For the lost account");
        clients.admin().patch("/users/" + kept.id(), Map.of("email", "undone@example.test"));
        thread.answer(project.agent(), "An answer that the restore undoes");
        thread.reopen(kept.api(), "Not yet");
        thread.reply(project.agent(), "Looking");
        clients.awaitResolution(thread);
        empty("pinback_annotation");
        Command.shell(
                        folder,
                        databaseUrls(),
                        "pg_restore --single-transaction --no-owner --dbname=$ANNOTATION_DB annotation.dump")
                .succeeds();
        await("the service's new connections")
                .ignoreException(Refusal.class)
                .during(Duration.ofSeconds(6))
                .until(() -> kept.api().get("/me").has("user"));

        Person newcomer = clients.newAuthor();
        thread.answer(project.agent(), "Answered after the restore");
        clients.answered(newcomer, "For the newcomer");
        await("everyone's digest").until(() -> {
            clients.ops().flush();
            return mailTo(kept).contains("Answered after the restore")
                    && !mailTo(newcomer).isEmpty()
                    && !mailTo(lost).isEmpty();
        });

        assertThat(mailTo(newcomer)).contains("For the newcomer").doesNotContain("For the lost account");
        assertThat(mailTo(lost)).contains("For the lost account").doesNotContain("For the newcomer");
    }

    private String mailTo(Person person) {
        return site.smtp().mailTo(person.email()).stream().map(Mail::text).collect(Collectors.joining());
    }

    private void startServers() throws IOException, GeneralSecurityException {
        postgres = new SystemPostgres();
        secrets.provideDatabases(Manifests.of(Manifests.EXAMPLE), postgres.superuser());
        site = new Site("backup");
        site.smtp().startSecured(site.certificate().forServer(), secrets::isMailLogin);
        kafka = site.startKafka(settings -> {});
    }

    private Clients startServices() {
        var addresses = new Site.Addresses(postgres.port(), kafka.bootstrapServers());
        ServiceProcess annotation = site.start(ANNOTATION, manifests.environment(ANNOTATION, secrets.all()), addresses);
        ServiceProcess digest = site.start(DIGEST, manifests.environment(DIGEST, secrets.all()), addresses);
        annotation.awaitReady();
        digest.awaitReady();
        return Clients.of(annotation, secrets.get("pinback/admin-token"), digest, secrets.get("pinback/ops-token"));
    }

    private void empty(String database) {
        new Sql(postgres.superuser()).run("drop database %s with (force)".formatted(database));
        new Sql(postgres.superuser()).run("create database %1$s owner %1$s".formatted(database));
    }

    private Map<String, String> databaseUrls() {
        return Map.of("ANNOTATION_DB", urlOf("annotation"), "DIGEST_DB", urlOf("digest"));
    }

    private String urlOf(String name) {
        return "postgresql://pinback_%1$s:%2$s@%3$s:%4$d/pinback_%1$s"
                .formatted(name, secrets.get(name + "-db-app/password"), Loopback.HOST, postgres.port());
    }
}
