package io.pinback.system.endtoend;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.pinback.embedded.Mail;
import io.pinback.system.Cli;
import io.pinback.system.Command;
import io.pinback.system.Manual;
import io.pinback.system.Programs;
import io.pinback.system.SharedStack;
import io.pinback.system.harness.Annotation;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Project;
import io.pinback.system.harness.Stack;
import io.pinback.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Feedback in source code, synced with the command that the manual gives. */
@ExtendWith(SharedStack.class)
class MarkersIT {
    private static final String FEEDBACK = "// @feedback: Round the total\n";

    private final Stack stack;
    private final Person author;
    private final Project shop;

    @TempDir
    Path repository;

    MarkersIT(Stack stack) {
        Programs.require("bash", "git", "tar", "curl");
        this.stack = stack;
        author = Person.create(stack.admin(), Samples.REVIEWER).withWindowHeldOpen();
        shop = Project.create(author, Samples.PROJECT);
    }

    @Test
    void anAnsweredAndARemovedMarkerReachTheAuthorsNextDigest() throws Exception {
        String note = Base64.getUrlEncoder().encodeToString("{\"note\": \"A larger title\"}".getBytes(UTF_8));
        write("src/cart.js", "let sum;\n" + FEEDBACK + "return sum;\n");
        write("src/tax rates.py", "# @anno-fix: Add the reduced rate\nRATES = [19]\n");
        write(
                "slides/Intro.tsx",
                "<h1>{/* @slide-comment id=\"c-1a2b3c4d\" ts=\"2026-12-20T10:00:00Z\" text=\"" + note + "\" */}</h1>");
        run("git init -q && git add src");

        JsonNode first = sync(repository);
        assertThat(first.findValuesAsText("convention")).containsExactly("slide-comment", "feedback", "anno");

        write("src/cart.js", "let sum;\n" + FEEDBACK + "// @agent-response: Rounded to cents\nreturn round(sum);\n");
        write("src/tax rates.py", "RATES = [19, 7]\n");
        new Annotation(first.requiredAt("/markers/2/annotation_id").asLong()).reply(shop.agent(), "Added 7 percent");
        assertThat(sync(repository).required("resolved").asInt()).isEqualTo(2);
        stack.awaitIntake();
        stack.ops().flush(author);

        Mail mail = stack.awaitMail(author, "Round the total");
        assertThat(mail.subject()).isEqualTo("[Pinback] 2 annotations resolved in " + Samples.PROJECT);
        assertThat(List.of(mail.text(), Jsoup.parse(mail.html()).text()))
                .allSatisfy(body -> assertThat(body)
                        .contains(
                                "src/cart.js:2",
                                "Rounded to cents",
                                "src/tax rates.py:1",
                                "Add the reduced rate",
                                "Added 7 percent",
                                Project.AGENT)
                        .doesNotContain("A larger title"));
    }

    @Test
    void theCommandSendsTheFilesWithMarkersFromAnyFolderAndNothingFromOutsideARepository(@TempDir Path elsewhere)
            throws Exception {
        author.api().patch("/me", Map.of("cadence", "off"));
        Files.writeString(repository.resolve("deploy.ps1"), "# @ANNO: In UTF-16", UTF_16);
        write("src/too-large-to-send.js", "x".repeat(3 << 20));
        write("src/generated.js", FEEDBACK);
        write("src/.annoignore", "generated.js");
        run("git init -q");

        assertThat(sync(repository.resolve("src")).findValuesAsText("path")).containsExactly("deploy.ps1");
        assertThat(sync(elsewhere).required("resolved").asInt()).isZero();

        run("rm *.ps1 src/generated.js src/.annoignore");
        assertThat(sync(repository).required("resolved").asInt()).isOne();
    }

    private JsonNode sync(Path folder) throws IOException {
        Map<String, String> settings = Map.of(
                "PINBACK_URL", stack.appUrl().toString(),
                "PINBACK_TOKEN", shop.agent().token(),
                "PINBACK_PROJECT", String.valueOf(shop.id()),
                "PINBACK_SOURCE", "shop@main");
        String script = Manual.commands("docs/agents/markers.md", "## Sync a repository");
        return new ObjectMapper().readTree(Cli.shell(folder, settings, script).succeeds());
    }

    private void run(String commands) {
        Command.shell(repository, Map.of(), commands).succeeds();
    }

    private void write(String path, String text) throws IOException {
        Path file = repository.resolve(path);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
