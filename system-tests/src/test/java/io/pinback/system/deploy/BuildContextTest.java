package io.pinback.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.system.harness.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class BuildContextTest {
    /** Maven reads their poms, and builds nothing of them for an image. */
    private static final List<String> NOT_IN_AN_IMAGE = List.of("deploy/local", "system-tests");

    @Test
    void everyModuleReachesTheBuildOfAnImage() throws IOException {
        List<String> needed = Pattern.compile("<module>(.+)</module>")
                .matcher(Files.readString(Repository.ROOT.resolve("pom.xml")))
                .results()
                .map(found -> found.group(1).replaceFirst("^libs/.*", "libs"))
                .map(module -> NOT_IN_AN_IMAGE.contains(module) ? "!" + module + "/pom.xml" : "!" + module)
                .toList();

        assertThat(Files.readAllLines(Repository.ROOT.resolve(".dockerignore"))).containsAll(needed);
    }
}
