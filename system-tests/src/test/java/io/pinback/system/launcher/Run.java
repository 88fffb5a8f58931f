package io.pinback.system.launcher;

import static io.pinback.system.harness.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.pinback.local.api.ApiClient;
import io.pinback.system.harness.Ops;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One process of {@code bin/pinback}, known only by what it prints and by its {@code run.json}. */
record Run(Process process, Path outputFile, Path data) {
    /** Where nothing reaps orphans, one that has ended still counts as alive, but has no command any more. */
    static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    Run awaitReady() throws IOException {
        await("the launcher's summary").until(() -> output().contains("Ctrl-C stops") || !process.isAlive());
        assertThat(process.isAlive()).as(output()).isTrue();
        return this;
    }

    /** Gives what the launcher said before it gave up. */
    String awaitFailure() throws IOException {
        await("the launcher's end").until(() -> !process.isAlive());
        assertThat(process.exitValue()).as(output()).isOne();
        return output();
    }

    String output() throws IOException {
        return Files.readString(outputFile);
    }

    JsonNode facts() throws IOException {
        return new ObjectMapper().readTree(data.resolve("run.json").toFile());
    }

    ApiClient admin() throws IOException {
        return client("app_url", "/api/v1", "admin_token");
    }

    Ops ops() throws IOException {
        return new Ops(client("digest_url", "/ops", "ops_token"));
    }

    JsonNode inbox() throws IOException {
        return new ApiClient(URI.create(facts().required("inbox_url").asText()), "none")
                .get("/messages.json")
                .required("messages");
    }

    long postgresPid() throws IOException {
        return Long.parseLong(
                Files.readAllLines(data.resolve("postgres/postmaster.pid")).get(0));
    }

    List<ProcessHandle> children() throws IOException {
        var pids = new ArrayList<>(
                List.of(postgresPid(), facts().required("annotation_pid").asLong()));
        facts().required("digest_pids").forEach(pid -> pids.add(pid.asLong()));
        return pids.stream().map(pid -> ProcessHandle.of(pid).orElseThrow()).toList();
    }

    void stop() {
        process.destroy();
        await("the launcher's end").until(() -> !process.isAlive());
    }

    private ApiClient client(String url, String path, String token) throws IOException {
        return new ApiClient(
                URI.create(facts().required(url).asText() + path),
                facts().required(token).asText());
    }
}
