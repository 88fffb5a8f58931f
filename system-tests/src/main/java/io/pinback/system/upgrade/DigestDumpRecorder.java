package io.pinback.system.upgrade;

import static io.pinback.system.harness.Patience.await;

import io.pinback.embedded.ServiceProcess;
import io.pinback.system.harness.Annotation;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Project;
import io.pinback.system.harness.Sql;
import io.pinback.system.harness.Stack;
import io.pinback.system.smtp.Reaction;
import io.pinback.system.smtp.Script;
import io.pinback.system.smtp.Stage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Drives the services under {@code -Dpinback.root} until the digest database holds a batch in every state, kills
 * digest-service in mid-send, and writes the rows to the file that the argument names.
 */
public final class DigestDumpRecorder {
    private static final List<String> TABLES =
            List.of("flyway_schema_history", "installation", "author", "revocation", "item", "batch", "quarantine");

    /** With one connection, a held send and the mail queued behind it keep all other batches unclaimed. */
    private static final Map<String, String> SETTINGS = Map.of(
            "PINBACK_DIGEST_CONNECTIONS", "1",
            "PINBACK_DIGEST_RETRY_MIN", "PT5M",
            "PINBACK_DIGEST_RETRY_MAX", "PT5M");

    private final Stack stack;
    private final Project project;
    private final Sql database;

    private DigestDumpRecorder(Stack stack) {
        this.stack = stack;
        this.project = Project.create(Person.create(stack.admin(), "Owner"), "Shop");
        this.database = new Sql(stack.servers().digestDatabase());
    }

    public static void main(String[] arguments) throws IOException {
        try (var stack = new Stack("digest-dump")) {
            stack.addDigestService(SETTINGS);
            stack.addAnnotationService(Map.of()).awaitReady();
            stack.digestServices().forEach(ServiceProcess::awaitReady);
            var recorder = new DigestDumpRecorder(stack);
            recorder.play();
            Files.write(Path.of(arguments[0]), recorder.rows());
        }
    }

    private void play() {
        seal("Sent", "state = 'sent'");
        stack.smtp().follow(Script.always(Stage.CONTENT, new Reaction.Refuse(550, "5.4.5 Daily limit exceeded")));
        seal("Failed", "state = 'failed'");
        stack.smtp().follow(Script.always(Stage.ACCEPTED, Reaction.DROP));
        seal("Attempted", "attempts = 1");
        stack.smtp().follow(Script.always(Stage.ACCEPTED, Reaction.SILENCE));
        seal("Held", "claim is not null");
        seal("Queued", "claim is not null");
        seal("Untried", "claim is null");
        project.annotate(author("Pending").api(), "Pending and kept").answer(project.agent(), "Déjà corrigé");
        stack.awaitIntake();
        stack.digestServices().forEach(ServiceProcess::kill);
    }

    /** Seals a batch of two resolutions, and deletes one of the annotations once the batch meets the condition. */
    private void seal(String name, String condition) {
        Person author = author(name);
        project.annotate(author.api(), name + " and kept").resolve(project.agent());
        Annotation deleted = project.annotate(author.api(), name + " and deleted");
        deleted.resolve(project.agent());
        stack.awaitIntake();
        stack.ops().flush(author);
        String count =
                "select count(*) from batch where author_id = '%s' and %s".formatted(author.actorId(), condition);
        await(count).until(() -> database.number(count) == 1);
        deleted.delete(author.api());
    }

    private Person author(String name) {
        Person author = Person.create(stack.admin(), name).withWindowHeldOpen();
        project.add(author);
        return author;
    }

    /** A line for each row: the table's name, a space, and the row as JSON. */
    private List<String> rows() {
        return TABLES.stream()
                .flatMap(table -> database.run("select '%1$s ' || to_json(t) from %1$s t".formatted(table)).stream())
                .toList();
    }
}
