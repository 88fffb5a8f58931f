package io.pinback.system.faults;

import static io.pinback.system.harness.Patience.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.pinback.embedded.Loopback;
import io.pinback.embedded.ServiceProcess;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Project;
import io.pinback.system.harness.Stack;
import io.pinback.testing.Samples;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** It has a stack of its own, since only its replicas may call loopback. */
@Tag("faults")
class WebhookFaultsIT {
    private record Call(String id, String body) {}

    private final List<Call> calls = new CopyOnWriteArrayList<>();

    @Test
    void aCallThatDiesWithItsReplicaIsMadeAgainUnderTheSameId() throws IOException {
        HttpServer receiver = HttpServer.create(Loopback.address(0), 0);
        receiver.createContext("/", this::answerAllButTheFirst);
        receiver.start();
        try (var stack = new Stack("webhook-faults")) {
            ServiceProcess replica = stack.addAnnotationService(Map.of("PINBACK_WEBHOOK_ALLOWED_HOSTS", Loopback.HOST));
            replica.awaitReady();
            Project project = Project.create(Person.create(stack.admin(), Samples.OWNER), Samples.PROJECT);
            String webhooks = "/projects/" + project.id() + "/webhooks";
            String url = Loopback.url(receiver.getAddress().getPort()) + "/secret-path";
            String log = webhooks + "/"
                    + project.owner().post(webhooks, Map.of("url", url)).requiredAt("/webhook/id") + "/deliveries";

            project.annotate(project.owner(), "Too faint");
            await("the first call").until(() -> !calls.isEmpty());
            replica.kill();
            replica.start();
            replica.awaitReady();

            await("the delivery")
                    .until(
                            () -> project.owner()
                                    .get(log)
                                    .at("/deliveries/0/status")
                                    .asText(),
                            "delivered"::equals);
            assertThat(calls).hasSizeGreaterThan(1).containsOnly(calls.get(0));
            assertThat(calls.get(0).id()).startsWith("msg_");
            assertThat(replica.log()).content().doesNotContain("secret-path", "whsec_");
        } finally {
            receiver.stop(0);
        }
    }

    private void answerAllButTheFirst(HttpExchange exchange) throws IOException {
        calls.add(new Call(
                exchange.getRequestHeaders().getFirst("webhook-id"),
                new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
        if (calls.size() > 1) {
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        }
    }
}
