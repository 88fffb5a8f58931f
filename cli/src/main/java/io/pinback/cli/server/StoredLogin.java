package io.pinback.cli.server;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.cli.common.Environment;
import io.pinback.cli.common.Failure;
import io.pinback.cli.common.Json;
import io.pinback.cli.common.PrivateFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/** What {@code login} keeps: the server, and the tokens of a grant there. */
public record StoredLogin(String url, String clientId, String accessToken, String refreshToken, long expiresAt) {
    /** Longer than the longest wait for feedback. */
    private static final Duration MARGIN = Duration.ofMinutes(2);

    public static StoredLogin of(Http server, String clientId, JsonNode tokens) {
        return new StoredLogin(
                server.base(),
                clientId,
                tokens.path("access_token").asText(),
                tokens.path("refresh_token").asText(),
                Instant.now().getEpochSecond() + tokens.path("expires_in").asLong());
    }

    public static Path file() {
        Path settings = Environment.get("XDG_CONFIG_HOME")
                .or(() -> Environment.get("APPDATA"))
                .map(Path::of)
                .orElseGet(() -> Path.of(Environment.get("HOME").orElse(System.getProperty("user.home")), ".config"));
        return settings.resolve("pinback/login.json");
    }

    public static Optional<StoredLogin> read() throws IOException {
        try {
            return Files.exists(file())
                    ? Optional.of(Json.MAPPER.readValue(file().toFile(), StoredLogin.class))
                    : Optional.empty();
        } catch (JsonProcessingException damaged) {
            throw new Failure(file() + " is damaged. Run login again.");
        }
    }

    /** Commands that run at once take turns, since using a replaced refresh token would end the grant. */
    static String currentToken(Http server) throws IOException, InterruptedException {
        try (FileChannel turn = FileChannel.open(
                file().resolveSibling("login.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            turn.lock();
            StoredLogin login = read().filter(stored -> stored.url.equals(server.base()))
                    .orElseThrow(() -> new Failure("You were signed out. Run login."));
            if (Instant.now().plus(MARGIN).getEpochSecond() > login.expiresAt) {
                login = login.refreshed(server);
                login.write();
            }
            return login.accessToken;
        }
    }

    public void write() throws IOException {
        PrivateFiles.write(file(), Json.MAPPER.valueToTree(this));
    }

    /** Leaves out the tokens, which are secrets. */
    @Override
    public String toString() {
        return url;
    }

    private StoredLogin refreshed(Http server) throws IOException, InterruptedException {
        try {
            return of(
                    server,
                    clientId,
                    server.postForm(
                            "/oauth/token",
                            Map.of(
                                    "grant_type",
                                    "refresh_token",
                                    "client_id",
                                    clientId,
                                    "refresh_token",
                                    refreshToken)));
        } catch (Failure refusal) {
            throw refusal.code().startsWith("invalid_")
                    ? new Failure("unauthorized", "Your sign-in has ended. Run login again.")
                    : refusal;
        }
    }
}
