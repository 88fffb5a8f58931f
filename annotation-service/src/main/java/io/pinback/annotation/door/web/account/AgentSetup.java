package io.pinback.annotation.door.web.account;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines that connect an agent. They hold the secret if it has just been made, and else a placeholder. */
public record AgentSetup(String base, @Nullable String secret) {
    public record Recipe(String client, String lines) {}

    public List<Recipe> recipes() {
        String url = base + "/mcp";
        String token = requireNonNullElse(secret, "YOUR_TOKEN");
        return List.of(
                new Recipe(
                        "Claude Code",
                        "claude mcp add --transport http pinback %s --header \"Authorization: Bearer %s\""
                                .formatted(url, token)),
                new Recipe("Codex", """
                        export PINBACK_TOKEN=%s
                        codex mcp add pinback --url %s --bearer-token-env-var PINBACK_TOKEN""".formatted(token, url)),
                new Recipe("Cursor and others, in mcp.json", """
                        {"mcpServers": {"pinback": {
                          "type": "http", "url": "%s",
                          "headers": {"Authorization": "Bearer %s"}}}}""".formatted(url, token)));
    }
}
