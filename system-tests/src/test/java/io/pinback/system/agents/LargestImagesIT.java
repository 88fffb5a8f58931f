package io.pinback.system.agents;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.local.api.ApiClient;
import io.pinback.local.bundle.Bundled;
import io.pinback.system.SharedStack;
import io.pinback.system.benchmark.Benchmark;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Project;
import io.pinback.system.harness.Stack;
import io.pinback.testing.Samples;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Decoded whole, ten of these images would take 1.5 GB. The packaged service has a heap of 512 MB. */
@Tag("deployment")
@ExtendWith(SharedStack.class)
class LargestImagesIT {
    private static final int WIDTH = 5_000;
    private static final int HEIGHT = 10_000;
    private static final int BYTES = 20 * 1024 * 1024;
    private static final int CROPS = 10;

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpg", "webp"})
    void tenCropsAtOnceAllSucceed(String format, Stack stack) throws Exception {
        assertThat(Stack.QUICK_JVM).contains("-Xmx512m");
        Project project = Project.create(Person.create(stack.admin(), Samples.REVIEWER), "Posters");
        ApiClient agent = project.agent();
        long screenshot = agent.upload("/screenshots", Map.of("title", "Poster"), Arrays.copyOf(blue(format), BYTES))
                .required("screenshot_id")
                .asLong();
        Map<String, Object> everything = Map.of(
                "comment", "All of it", "x_percent", 0, "y_percent", 0, "width_percent", 100, "height_percent", 100);
        String annotation = "/annotations/"
                + agent.post("/screenshots/" + screenshot + "/annotations", everything)
                        .requiredAt("/annotation/id");

        ExecutorService agents = Executors.newFixedThreadPool(CROPS);
        List<Future<JsonNode>> answers =
                agents.invokeAll(Collections.<Callable<JsonNode>>nCopies(CROPS, () -> agent.get(annotation)));
        agents.shutdown();

        for (Future<JsonNode> answer : answers) {
            BufferedImage crop = ImageIO.read(new ByteArrayInputStream(
                    answer.get().required("cropped_image_base64").binaryValue()));
            assertThat(List.of(crop.getWidth(), crop.getHeight())).containsExactly(536, 1_072);
            assertThat(new Color(crop.getRGB(268, 536)).getBlue()).isGreaterThan(250);
        }
    }

    /** ImageIO writes no WebP. That file is {@code cwebp -lossless} of the same picture. */
    private static byte[] blue(String format) throws IOException {
        if (format.equals("webp")) {
            return Bundled.file(Benchmark.class, "largest.webp");
        }
        var image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D canvas = image.createGraphics();
        canvas.setColor(Color.BLUE);
        canvas.fillRect(0, 0, WIDTH, HEIGHT);
        canvas.dispose();
        var file = new ByteArrayOutputStream();
        ImageIO.write(image, format, file);
        return file.toByteArray();
    }
}
