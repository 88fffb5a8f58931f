package io.pinback.embedded;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Who Postgres runs as, given that it refuses to run as root. */
enum PostgresUser {
    CURRENT(""),
    /** Root in a user namespace of its own, where it goes by another name and still owns its files. */
    DISGUISED_ROOT("unshare --user"),
    /** For containers, which forbid namespaces. The capability lets it reach a folder below one of root's. */
    NOBODY("setpriv --reuid=65534 --regid=65534 --clear-groups --securebits=+no_setuid_fixup"
            + " --inh-caps=+dac_override --ambient-caps=+dac_override");

    private static final int NOBODYS_ID = 65_534;

    private final String prefix;

    PostgresUser(String prefix) {
        this.prefix = prefix;
    }

    static PostgresUser choose() {
        if (!"root".equals(System.getProperty("user.name"))) {
            return CURRENT;
        }
        return Stream.of(DISGUISED_ROOT, NOBODY)
                .filter(PostgresUser::isAvailable)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "Postgres cannot run as root on this system. Start Pinback as another user."));
    }

    /** Prepares the program to run as this user. */
    ProcessBuilder command(String program, String... arguments) {
        var command = new ArrayList<String>(prefix.isEmpty() ? List.of() : List.of(prefix.split(" ", -1)));
        command.add(program);
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).redirectErrorStream(true);
    }

    /** Postgres insists on owning its folder, and one that root has restored from a backup is root's. */
    void own(Path folder) throws IOException {
        if (this == NOBODY) {
            try (Stream<Path> tree = Files.walk(folder)) {
                for (Path path : tree.toList()) {
                    Files.setAttribute(path, "unix:uid", NOBODYS_ID, LinkOption.NOFOLLOW_LINKS);
                }
            }
        }
    }

    private boolean isAvailable() {
        try {
            return command("true")
                            .redirectOutput(Redirect.DISCARD)
                            .start()
                            .onExit()
                            .join()
                            .exitValue()
                    == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }
}
