package io.pinback.system.launcher;

import static io.pinback.system.harness.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.embedded.Loopback;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The package after its first start. Every test leaves it running, so they share that start. */
@Tag("deployment")
class RunningPackageIT {
    private static final String DATA = ".pinback";
    private static final String port = String.valueOf(Loopback.freePort());

    @AutoClose
    private static Installation installation;

    private static Run run;

    @BeforeAll
    static void unpackAndStart() throws IOException {
        installation = new Installation("running-package");
        run = installation.run(DATA, "--port", port).awaitReady();
    }

    @Test
    void theFirstStartEndsWithTheDemosDigestsInTheInbox() throws IOException {
        JsonNode inbox = run.inbox();

        assertThat(inbox.findValuesAsText("to")).contains("reviewer@example.test", "designer@example.test");
        assertThat(inbox.toString()).contains("looks disabled", "Build agent").doesNotContain("items or products");
        assertThat(run.output())
                .contains(
                        "http://127.0.0.1:" + port,
                        run.facts().required("inbox_url").asText(),
                        "reviewer@example.test");
        assertThat(Files.getPosixFilePermissions(run.data().resolve("run.json")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void everyCommandOfTheCommandLineIsPassedOn() {
        installation.shell("""
                export JAVA_HOME='%s'
                cd %s
                commands=$("$JAVA_HOME/bin/java" -jar cli/pinback-cli.jar --help | sed -n '/^Commands:/,$s/^  \\([a-z]\\{1,\\}\\) .*/\\1/p')
                [ -n "$commands" ]
                for command in $commands; do
                  bin/pinback "$command" --help | grep "^Usage: pinback $command"
                done""".formatted(System.getProperty("java.home"), Installation.NAME));
    }

    @Test
    void aSecondLauncherNamesTheFolderOrThePortThatIsTaken() throws IOException {
        assertThat(installation.run(DATA, "--port", port).awaitFailure())
                .contains("Another Pinback is using the data folder");
        assertThat(installation.run("other", "--port", port).awaitFailure()).contains("Port " + port + " is taken");

        assertThat(run.children()).allMatch(Run::isRunning);
    }

    @Test
    @Tag("faults")
    void childrenThatDieAreStartedAgain() throws IOException {
        List<ProcessHandle> before = run.children();

        before.forEach(ProcessHandle::destroyForcibly);

        await("new children")
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(run.children()).doesNotContainAnyElementsOf(before));
        await("both services").ignoreExceptions().untilAsserted(() -> {
            assertThat(run.admin().get("/projects").toString()).contains("Plant Shop");
            assertThat(run.ops().status().sent()).isGreaterThanOrEqualTo(2);
        });
    }
}
