package io.pinback.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.system.harness.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The shell commands of the docs, which tests run as they stand there. */
public final class Manual {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```sh\n(.*?)^```$");

    private Manual() {}

    /** Those under one heading. The page's path is from the repository's root, and the heading comes with its hashes. */
    public static String commands(String page, String heading) throws IOException {
        String text = Files.readString(Repository.ROOT.resolve(page));
        assertThat(text).contains("\n" + heading + "\n");
        String section = text.substring(text.indexOf("\n" + heading + "\n") + 1).split("\n##+ ", 2)[0];
        String commands =
                BLOCK.matcher(section).results().map(block -> block.group(1)).collect(Collectors.joining());
        assertThat(commands).as("the commands under %s", heading).isNotBlank();
        return commands;
    }
}
