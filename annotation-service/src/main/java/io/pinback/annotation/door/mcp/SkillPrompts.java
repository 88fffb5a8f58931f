package io.pinback.annotation.door.mcp;

import io.quarkiverse.mcp.server.PromptManager;
import io.quarkiverse.mcp.server.PromptMessage;
import io.quarkiverse.mcp.server.PromptResponse;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.util.ClassPathUtils;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves each {@code skills/NAME/SKILL.md} as a prompt, for clients that do not load skills from files. */
@ApplicationScoped
class SkillPrompts {
    private static final Pattern SKILL =
            Pattern.compile("---\\Rname: (?<name>.+)\\Rdescription: (?<description>.+)\\R---\\s+(?<body>(?s:.+))");

    private final PromptManager prompts;

    SkillPrompts(PromptManager prompts) {
        this.prompts = prompts;
    }

    void registerAll(@Observes StartupEvent start) throws IOException {
        ClassPathUtils.consumeAsPaths("skills", this::registerFolder);
    }

    private void registerFolder(Path skills) {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(skills, Files::isDirectory)) {
            for (Path folder : folders) {
                register(folder.resolve("SKILL.md"));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void register(Path file) throws IOException {
        Matcher skill = SKILL.matcher(Files.readString(file));
        if (!skill.matches()) {
            throw new IllegalStateException(file + " must open with front matter that has a name and a description");
        }
        var response = PromptResponse.withMessages(PromptMessage.withUserRole(skill.group("body")));
        prompts.newPrompt(skill.group("name"))
                .setDescription(skill.group("description"))
                .setHandler(arguments -> response)
                .register();
    }
}
