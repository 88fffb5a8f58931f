package io.pinback.system.agents;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.modelcontextprotocol.spec.McpSchema;
import io.pinback.embedded.Mail;
import io.pinback.embedded.ServiceProcess;
import io.pinback.system.SharedStack;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Project;
import io.pinback.system.harness.Repository;
import io.pinback.system.harness.Stack;
import io.pinback.testing.Samples;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedStack.class)
class McpLoopIT {
    private static final String FEEDBACK = "The pay button is too faint";
    private static final String REPLY = "Fixed: darker pay button";

    private static ServiceProcess secondReplica;

    @BeforeAll
    static void addAReplica(Stack stack) {
        secondReplica = stack.addAnnotationService(Map.of());
        secondReplica.awaitReady();
    }

    @AfterAll
    static void removeIt(Stack stack) {
        stack.awaitIntake();
        secondReplica.kill();
    }

    @Test
    void anAgentRunsTheWholeLoopAcrossTwoReplicasAndItsReplyIsInTheDigest(Stack stack) throws Exception {
        Person author = Person.create(stack.admin(), Samples.REVIEWER);
        author.api().patch("/me", Map.of("replies", false));
        Project shop = Project.create(author, Samples.PROJECT);
        assertThat(stack.annotationServices()).hasSize(2);

        try (McpAgent agent = McpAgent.connect(shop.agent(), stack.annotationServices());
                McpAgent reviewer = McpAgent.connect(author.api(), stack.annotationServices())) {
            long screenshot = capture(agent);
            reviewer.call(
                    "create_annotation",
                    Map.of(
                            "screenshot_id",
                            screenshot,
                            "viewport",
                            "tablet",
                            "comment",
                            FEEDBACK,
                            "x_percent",
                            50,
                            "y_percent",
                            50));

            JsonNode open =
                    agent.call("list_annotations", Map.of("status", "open")).required("annotations");
            assertThat(open.findValuesAsText("comment")).containsExactly(FEEDBACK);
            long annotation = open.requiredAt("/0/id").asLong();
            assertThat(crop(agent, annotation).getWidth()).isEqualTo(400);

            agent.call("add_annotation_comment", Map.of("annotation_id", annotation, "body", REPLY));
            agent.call("resolve_annotation", Map.of("annotation_id", annotation, "comment", "Done"));
        }

        Mail digest = stack.awaitMail(author, FEEDBACK);
        assertThat(digest.subject()).isEqualTo("[Pinback] 1 annotation resolved in " + Samples.PROJECT);
        assertThat(digest.text()).contains(REPLY, Project.AGENT, "/cart");
    }

    @Test
    void thePackagedServiceServesEverySkillAsAPrompt(Stack stack) throws IOException {
        try (McpAgent agent = McpAgent.connect(stack.admin(), stack.annotationServices());
                Stream<Path> skills = Files.list(Repository.ROOT.resolve("skills"))) {
            assertThat(agent.client().listPrompts().prompts())
                    .extracting(McpSchema.Prompt::name)
                    .containsExactlyInAnyOrderElementsOf(
                            skills.map(skill -> skill.getFileName().toString()).toList());
        }
    }

    private static long capture(McpAgent agent) throws IOException, InterruptedException {
        List<Map<String, String>> viewports = Stream.of("desktop", "tablet", "mobile")
                .map(viewport -> Map.of("viewport", viewport))
                .toList();
        JsonNode made = agent.call(
                "create_multi_viewport_screenshot",
                Map.of("title", "First look", "page_name", "/cart", "viewports", viewports));
        for (String link : made.findValuesAsText("upload_url")) {
            HttpRequest put = HttpRequest.newBuilder(URI.create(link))
                    .version(HttpClient.Version.HTTP_1_1)
                    .PUT(HttpRequest.BodyPublishers.ofByteArray(Project.image()))
                    .build();
            HttpResponse<String> answer = HttpClient.newHttpClient().send(put, HttpResponse.BodyHandlers.ofString());
            assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
        }
        return made.required("screenshot_id").asLong();
    }

    private static BufferedImage crop(McpAgent agent, long annotation) throws IOException {
        var image = (McpSchema.ImageContent) agent.result("get_annotation", Map.of("annotation_id", annotation))
                .content()
                .get(1);
        return ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(image.data())));
    }
}
