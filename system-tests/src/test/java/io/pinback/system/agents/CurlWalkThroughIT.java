package io.pinback.system.agents;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.system.Command;
import io.pinback.system.Manual;
import io.pinback.system.Programs;
import io.pinback.system.SharedStack;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Project;
import io.pinback.system.harness.Stack;
import io.pinback.testing.Samples;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedStack.class)
class CurlWalkThroughIT {
    @Test
    void theWalkThroughRunsAsWrittenAndEndsInADigest(Stack stack, @TempDir Path folder) throws Exception {
        Programs.require("bash", "curl", "jq");
        Person reviewer = Person.create(stack.admin(), Samples.REVIEWER);
        Files.write(folder.resolve("checkout.png"), Project.image());
        Map<String, String> settings = Map.of(
                "PINBACK_URL",
                stack.appUrl().toString(),
                "PINBACK_TOKEN",
                reviewer.api().token());

        String printed = Command.shell(folder, settings, Manual.commands("docs/agents/mcp.md", "## The loop with curl"))
                .succeeds();

        assertThat(printed).contains("The pay button is too faint", "resolved");
        assertThat(ImageIO.read(folder.resolve("crop.png").toFile()).getWidth()).isEqualTo(1280 / 4 + 2 * 50);
        assertThat(stack.awaitMail(reviewer, "Fixed: darker pay button").subject())
                .isEqualTo("[Pinback] 1 annotation resolved in Shop");
    }
}
