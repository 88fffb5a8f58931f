package io.pinback.system.launcher;

import io.pinback.embedded.Folders;
import io.pinback.system.Command;
import io.pinback.system.harness.Repository;
import io.pinback.system.harness.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The package, unpacked into a path with spaces, and the runs made from it. */
final class Installation implements AutoCloseable {
    static final String NAME = "pinback-" + System.getProperty("pinback.version");
    // The modules of a Java runtime that Pinback may count on: no compiler, and no other tool.
    private static final String RUNTIME_ONLY = "--limit-modules=java.se,jdk.charsets,jdk.crypto.ec,jdk.httpserver,"
            + "jdk.localedata,jdk.management,jdk.naming.dns,jdk.net,jdk.security.auth,jdk.unsupported,jdk.zipfs";

    private final Path folder = Folders.temporary("pinback package ");
    private final List<Run> runs = new ArrayList<>();
    private final Path logs;

    /** The name is that of the folder in which the logs are kept. */
    Installation(String name) throws IOException {
        logs = Repository.logFolder(name);
        // Open to every user, as /tmp is, so that a run as another user can make its data folder here.
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
        shell("tar -xzf '" + Repository.ROOT.resolve("deploy/local/target/" + NAME + ".tar.gz") + "'");
    }

    Path folder() {
        return folder;
    }

    Run run(String data, String... options) throws IOException {
        return run(List.of(), Map.of(), data, options);
    }

    /** As {@code nobody} when the tests run as root, so that both kinds of user are covered then. */
    Run runWithoutRoot(Map<String, String> settings, String data, String... options) throws IOException {
        boolean root = System.getProperty("user.name").equals("root");
        return run(
                root ? List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups") : List.of(),
                settings,
                data,
                options);
    }

    /** Runs a script in the installation's folder, and fails the test if it fails. */
    void shell(String script) {
        Command.shell(folder, Map.of(), script).succeeds();
    }

    void stopAll() {
        runs.forEach(Run::stop);
    }

    /** Keeps the logs, and nothing else. */
    @Override
    public void close() {
        stopAll();
        shell(
                "find . -name 'output-*' -o -name '*.log' -path '*/logs/*' | tar -cf - -T - | tar -xf - --no-same-owner -C '"
                        + logs + "'");
        Folders.delete(folder);
    }

    private Run run(List<String> prefix, Map<String, String> settings, String data, String... options)
            throws IOException {
        var command = new ArrayList<>(prefix);
        command.addAll(List.of(folder.resolve(NAME + "/bin/pinback").toString(), "--data", data));
        command.addAll(List.of(options));
        var builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().keySet().retainAll(List.of("PATH"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("JDK_JAVA_OPTIONS", RUNTIME_ONLY);
        builder.environment().put("JAVA_OPTS", String.join(" ", Stack.QUICK_JVM));
        builder.environment().putAll(settings);
        Path output = folder.resolve("output-" + runs.size());
        var run = new Run(
                builder.redirectErrorStream(true)
                        .redirectOutput(output.toFile())
                        .start(),
                output,
                folder.resolve(data));
        runs.add(run);
        return run;
    }
}
