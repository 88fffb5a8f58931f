package io.pinback.embedded;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;

/**
 * A durable Postgres server that asks for a password. It can be stopped and started again on the same port.
 *
 * <p>It runs in a session of its own, so Ctrl-C does not take it from under services that are still finishing their
 * work. It therefore also outlives a {@code kill -9} of its parent; the next {@link #start()} ends that orphan.
 */
public final class PostgresServer implements AutoCloseable {
    private static final String USER = "pinback";
    private static final String DUPLICATE_DATABASE = "42P04";

    private final PostgresPrograms programs;
    private final Path data;
    private final Path log;
    private final String password;
    private final PostgresUser systemUser = PostgresUser.choose();
    private final int port = Loopback.freePort();

    public PostgresServer(PostgresPrograms programs, Path data, Path log, String password) {
        this.programs = programs;
        this.data = data.toAbsolutePath();
        this.log = log.toAbsolutePath();
        this.password = password;
    }

    /** Returns once the server accepts connections. */
    public synchronized void start() {
        try {
            if (!Files.exists(data.resolve("PG_VERSION"))) {
                initialise();
            }
            close();
            // A leftover pid file names a process that is gone, whose id may belong to another by now.
            Files.deleteIfExists(pidFile());
            systemUser.own(data);
        } catch (IOException e) {
            throw new UncheckedIOException("Postgres's folder " + data + " could not be prepared", e);
        }
        String settings = "-p %d -h %s -c unix_socket_directories= -c max_connections=300 -c fsync=on"
                .formatted(port, Loopback.HOST);
        try {
            programs.run(
                    systemUser,
                    "pg_ctl",
                    "start",
                    "-D",
                    data.toString(),
                    "-l",
                    log.toString(),
                    "-t",
                    "120",
                    "-o",
                    settings);
        } catch (IllegalStateException e) {
            throw new IllegalStateException(e.getMessage() + "\nThe log is " + log + ".", e);
        }
    }

    /** The database of that name, created if it is missing. */
    public Database database(String name) {
        try (Connection connection = at("postgres").connect();
                Statement statement = connection.createStatement()) {
            statement.execute("create database " + statement.enquoteIdentifier(name, true));
        } catch (SQLException e) {
            if (!DUPLICATE_DATABASE.equals(e.getSQLState())) {
                throw new IllegalStateException("The database " + name + " could not be created: " + e.getMessage(), e);
            }
        }
        return at(name);
    }

    public int port() {
        return port;
    }

    /** The server that runs on this very folder. A copy of a live folder holds the original's pid file. */
    public Optional<ProcessHandle> process() {
        try {
            return Files.readAllLines(pidFile()).stream()
                    .limit(1)
                    .filter(line -> line.matches("[0-9]+"))
                    .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
                    .filter(this::servesThisFolder)
                    .findFirst();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Stops as a crash would: connections break, and the next start recovers from the write-ahead log. */
    public synchronized void crash() {
        stop("immediate");
    }

    @Override
    public synchronized void close() {
        stop("fast");
    }

    private void stop(String mode) {
        if (process().isPresent()) {
            programs.run(systemUser, "pg_ctl", "stop", "-D", data.toString(), "-m", mode);
        }
    }

    private boolean servesThisFolder(ProcessHandle process) {
        return process.info()
                .commandLine()
                .filter(line -> line.contains("postgres -D " + data + " "))
                .isPresent();
    }

    /** Works beside the folder and then renames, so that an interrupted first start leaves no half-made cluster. */
    private void initialise() throws IOException {
        Path staging = data.resolveSibling(data.getFileName() + ".new");
        Folders.delete(staging);
        Path passwordFile = Files.createTempFile(Files.createDirectories(data.getParent()), "password", "");
        try {
            Files.writeString(passwordFile, password);
            programs.run(
                    systemUser,
                    "initdb",
                    "--pgdata=" + staging,
                    "--username=" + USER,
                    "--pwfile=" + passwordFile,
                    "--auth=scram-sha-256",
                    "--encoding=UTF8",
                    // Unicode's rules for letter case, whichever locales the system has.
                    "--locale-provider=builtin",
                    "--builtin-locale=C.UTF-8");
        } finally {
            Files.delete(passwordFile);
        }
        Files.move(staging, data);
    }

    private Path pidFile() {
        return data.resolve("postmaster.pid");
    }

    private Database at(String name) {
        return new Database("jdbc:postgresql://%s:%d/%s".formatted(Loopback.HOST, port, name), USER, password);
    }
}
