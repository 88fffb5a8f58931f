package io.pinback.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PostgresServerTest {
    @TempDir
    static Path folder;

    private static PostgresServer postgres;
    private static Database database;

    @BeforeAll
    static void start() {
        postgres = serverOn("data");
        postgres.start();
        database = postgres.database("test");
    }

    @AfterAll
    static void stop() {
        postgres.close();
    }

    @Test
    void itIsDurableAndListensOnLoopbackAlone() throws SQLException {
        assertThat(valueOf("show fsync")).isEqualTo("on");
        assertThat(valueOf("show synchronous_commit")).isEqualTo("on");
        assertThat(valueOf("show listen_addresses")).isEqualTo("127.0.0.1");
        assertThat(valueOf("show unix_socket_directories")).isEmpty();
    }

    @Test
    void itRefusesAWrongPassword() {
        assertThatThrownBy(new Database(database.jdbcUrl(), database.username(), "wrong")::connect)
                .hasMessageContaining("password authentication failed");
    }

    @Test
    void itKnowsLetterCaseBeyondAscii() throws SQLException {
        assertThat(valueOf("select lower('ÄÉЖ')")).isEqualTo("äéж");
    }

    @Test
    void aCopyOfItsFolderIsNotMistakenForIt() throws IOException {
        Path copy = Files.createDirectory(folder.resolve("copy"));
        Files.copy(folder.resolve("data/postmaster.pid"), copy.resolve("postmaster.pid"));

        serverOn("copy").close();

        assertThat(postgres.process()).isPresent();
    }

    private static PostgresServer serverOn(String name) {
        return new PostgresServer(PostgresPrograms.cached(), folder.resolve(name), folder.resolve("log"), "secret");
    }

    private static String valueOf(String sql) throws SQLException {
        try (Connection connection = database.connect();
                ResultSet rows = connection.createStatement().executeQuery(sql)) {
            rows.next();
            return rows.getString(1);
        }
    }
}
