package io.pinback.annotation.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.modelcontextprotocol.client.McpClient;
import io.modelcontextprotocol.client.McpSyncClient;
import io.modelcontextprotocol.client.transport.HttpClientStreamableHttpTransport;
import io.modelcontextprotocol.spec.McpSchema;
import io.pinback.annotation.platform.json.Json;
import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.Map;
import java.util.Set;

/** The official MCP client, connected with one token. */
public record Mcp(McpSyncClient client) implements AutoCloseable {
    public static Mcp as(Client caller) {
        var transport = HttpClientStreamableHttpTransport.builder("http://127.0.0.1:" + RestAssured.port)
                .endpoint("/mcp")
                .requestBuilder(HttpRequest.newBuilder().header("Authorization", "Bearer " + caller.token()))
                .build();
        McpSyncClient client =
                McpClient.sync(transport).requestTimeout(Duration.ofSeconds(60)).build();
        client.initialize();
        return new Mcp(client);
    }

    public static Set<String> argumentsOf(McpSchema.Tool tool) {
        return JsonPath.from(Json.write(tool.inputSchema()))
                .<String, Object>getMap("properties")
                .keySet();
    }

    public static JsonPath json(McpSchema.CallToolResult result) {
        return JsonPath.from(text(result));
    }

    public static String text(McpSchema.CallToolResult result) {
        return ((McpSchema.TextContent) result.content().get(0)).text();
    }

    /** One call with no session, as a replica sees it when the handshake went to another. */
    public static ValidatableResponse raw(Client caller, String tool, Map<String, Object> arguments) {
        return caller.json(
                        "jsonrpc",
                        "2.0",
                        "id",
                        1,
                        "method",
                        "tools/call",
                        "params",
                        Map.of("name", tool, "arguments", arguments))
                .basePath("")
                .accept("application/json, text/event-stream")
                .header("Mcp-Session-Id", "a-session-of-another-replica")
                .post("/mcp")
                .then();
    }

    public McpSchema.CallToolResult result(String tool, Object... arguments) {
        return client.callTool(McpSchema.CallToolRequest.builder(tool)
                .arguments(Client.fields(arguments))
                .build());
    }

    /** The JSON of a call that must succeed. */
    public JsonPath call(String tool, Object... arguments) {
        McpSchema.CallToolResult result = result(tool, arguments);
        assertThat(result.isError()).as(text(result)).isFalse();
        return json(result);
    }

    @Override
    public void close() {
        client.closeGracefully();
    }
}
