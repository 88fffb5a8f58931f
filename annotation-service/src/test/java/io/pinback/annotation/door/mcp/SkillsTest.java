package io.pinback.annotation.door.mcp;

import static org.assertj.core.api.Assertions.assertThat;

import io.modelcontextprotocol.spec.McpSchema;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Mcp;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@QuarkusTest
class SkillsTest {
    private static final Path SKILLS = Path.of(System.getProperty("pinback.root"), "skills");

    /** Skills write a call as {@code tool(argument, argument)} in backticks. */
    private static final Pattern CALL = Pattern.compile("`([a-z_]+)\\(([^)`]*)\\)`");

    /** Anything else that reads like a tool's name. */
    private static final Pattern MENTION =
            Pattern.compile("\\b(list|get|create|add|resolve|reopen|answer|sync)_[a-z_]+");

    static List<String> skills() throws IOException {
        try (Stream<Path> folders = Files.list(SKILLS)) {
            return folders.filter(Files::isDirectory)
                    .map(folder -> folder.getFileName().toString())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("skills")
    void everyToolAndArgumentThatASkillNamesExists(String skill) throws IOException {
        Map<String, Set<String>> tools;
        try (Mcp mcp = Mcp.as(Client.ADMIN)) {
            tools = mcp.client().listTools().tools().stream()
                    .collect(Collectors.toMap(McpSchema.Tool::name, Mcp::argumentsOf));
        }
        String text = Files.readString(SKILLS.resolve(skill).resolve("SKILL.md"));

        assertThat(CALL.matcher(text).results()).isNotEmpty().allSatisfy(call -> {
            assertThat(tools).containsKey(call.group(1));
            assertThat(Pattern.compile("\\w+").matcher(call.group(2)).results().map(MatchResult::group))
                    .as(call.group())
                    .isSubsetOf(tools.get(call.group(1)));
        });
        assertThat(MENTION.matcher(text).results().map(MatchResult::group)).isSubsetOf(tools.keySet());
    }

    @ParameterizedTest
    @MethodSource("skills")
    void aSkillIsServedAsAPromptFromItsFile(String skill) throws IOException {
        try (Mcp mcp = Mcp.as(Client.ADMIN)) {
            McpSchema.GetPromptResult prompt = mcp.client()
                    .getPrompt(McpSchema.GetPromptRequest.builder(skill).build());

            String served = ((McpSchema.TextContent) prompt.messages().get(0).content()).text();
            assertThat(served).startsWith("# ");
            assertThat(Files.readString(SKILLS.resolve(skill).resolve("SKILL.md")))
                    .endsWith(served);
        }
    }
}
