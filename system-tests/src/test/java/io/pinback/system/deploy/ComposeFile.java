package io.pinback.system.deploy;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.system.Command;
import io.pinback.system.Manual;
import io.pinback.system.Programs;
import io.pinback.system.harness.Repository;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** docker-compose.yml as Compose itself reads it, with the .env that the manual's commands write. */
record ComposeFile(JsonNode services) {
    static ComposeFile withTheManualsSecrets(Path folder, String... options) throws IOException {
        Programs.require("docker-compose", "openssl");
        String script = "docker() { :; }\n" + Manual.commands("docs/operators/operations.md", "## Compose")
                + "echo PINBACK_ADMIN_TOKEN=$(openssl rand -hex 16) >> .env\n"
                + (options.length == 0 ? "" : Manual.commands("docs/operators/storage.md", "## With Compose"));
        Command.shell(folder, Map.of(), script).succeeds();
        return new ComposeFile(
                Yaml.parse(config(folder.resolve(".env"), options).succeeds()).required("services"));
    }

    static Command config(Path envFile, String... options) {
        List<String> words = new ArrayList<>(List.of("docker-compose", "--env-file", envFile.toString()));
        Stream.concat(Stream.of("docker-compose.yml"), Stream.of(options))
                .forEach(file -> words.add("--file=" + Repository.ROOT.resolve(file)));
        words.add("config");
        return Command.run(Map.of(), words);
    }

    JsonNode service(String name) {
        return services.required(name);
    }

    Map<String, String> environment(String service) {
        return service(service)
                .required("environment")
                .propertyStream()
                .filter(variable -> !variable.getValue().isNull())
                .collect(
                        toMap(Map.Entry::getKey, variable -> variable.getValue().asText()));
    }
}
