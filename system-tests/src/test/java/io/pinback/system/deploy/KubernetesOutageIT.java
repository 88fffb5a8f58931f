package io.pinback.system.deploy;

import static io.pinback.system.deploy.Cluster.PRIVATE_TEXT;
import static io.pinback.system.harness.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.fabric8.kubernetes.api.model.Container;
import io.pinback.embedded.ServiceProcess;
import io.pinback.local.api.Refusal;
import io.pinback.system.harness.Metrics;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Project;
import io.pinback.testing.Samples;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The example overlay as it loses its servers. It has a cluster of its own, since it gives none of them back. */
@Tag("deployment")
class KubernetesOutageIT {
    private static final String LINK_TOKEN = UUID.randomUUID().toString();

    @AutoClose
    private static Cluster cluster;

    private final Person author = cluster.clients().newAuthor();
    private final Project project = Project.create(author, Samples.PROJECT);

    @BeforeAll
    static void start() throws Exception {
        cluster = new Cluster("kubernetes-outage");
    }

    @Test
    void probesMetricsAndLogsStayTrueAsOneServerAfterAnotherIsLost() throws IOException {
        cluster.clients().answered(author, PRIVATE_TEXT);
        cluster.clients().ops().flush(author);
        cluster.clients().ops().awaitIdle();

        withoutKafkaAndSmtpEveryProbePassesAndChangesWaitInTheOutbox();
        withoutPostgresTheServicesAreAliveButNotReady();
        followSecretLinks();

        // Only now has there been a server error to count.
        everyMetricAndLabelThatIsQueriedIsExported("alerts.yml");
        everyMetricAndLabelThatIsQueriedIsExported("dashboard.json");
        cluster.assertNothingPrivateIsShown(
                LINK_TOKEN,
                author.email(),
                author.api().token(),
                project.agent().token());
    }

    private void withoutKafkaAndSmtpEveryProbePassesAndChangesWaitInTheOutbox() {
        cluster.site().smtp().close();
        cluster.clients().answered(author, PRIVATE_TEXT);
        cluster.clients().ops().flush(author);
        await("a failed send")
                .until(() -> Metrics.of(cluster.digest()).sum("pinback_digest_sends_total{outcome=\"unanswered\"") > 0);
        cluster.kafka().broker().close();

        project.annotate(author.api(), PRIVATE_TEXT).answer(project.agent(), PRIVATE_TEXT);

        await("the outbox's gauges")
                .until(
                        () -> Metrics.of(cluster.annotation()),
                        metrics -> metrics.sum("pinback_outbox_size") == 3
                                && metrics.sum("pinback_outbox_oldest_seconds") > 0);
        for (ServiceProcess replica : cluster.site().replicas()) {
            assertThat(Cluster.probe(replica, Container::getLivenessProbe)).isEqualTo(200);
            assertThat(Cluster.probe(replica, Container::getReadinessProbe)).isEqualTo(200);
        }
    }

    private void withoutPostgresTheServicesAreAliveButNotReady() {
        cluster.postgres().crash();

        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(() -> project.annotate(author.api(), PRIVATE_TEXT))
                .matches(refusal -> refusal.status() == 503);
        await("the gauges to say so")
                .until(() -> Double.isNaN(Metrics.of(cluster.annotation()).sum("pinback_outbox_size"))
                        && Metrics.of(cluster.digest()).sum("pinback_digest_database_up") == 0);
        for (ServiceProcess replica : List.of(cluster.annotation(), cluster.digest())) {
            assertThat(Cluster.probe(replica, Container::getReadinessProbe)).isEqualTo(503);
            assertThat(Cluster.probe(replica, Container::getLivenessProbe)).isEqualTo(200);
        }
    }

    private static void everyMetricAndLabelThatIsQueriedIsExported(String file) {
        List<String> series = Stream.concat(Cluster.scrape(cluster.annotation()), Cluster.scrape(cluster.digest()))
                .toList();

        assertThat(Monitoring.queries(file))
                .isNotEmpty()
                .allSatisfy(query -> assertThat(Monitoring.selectors(query))
                        .isNotEmpty()
                        .allSatisfy(selector -> {
                            List<String> ofMetric = series.stream()
                                    .filter(line -> line.matches(selector.metric() + "[{ ].*"))
                                    .toList();
                            assertThat(ofMetric).as(selector.metric()).isNotEmpty();
                            selector.labels()
                                    .forEach((label, values) -> values.forEach(value -> assertThat(ofMetric)
                                            .as("%s with %s=%s", selector.metric(), label, value)
                                            .anyMatch(Pattern.compile("\\b%s=\"%s\"".formatted(label, value))
                                                    .asPredicate())));
                        }));
    }

    /** They fail, with no database, and a failure is what gets logged. */
    private void followSecretLinks() {
        Http.send(HttpRequest.newBuilder(cluster.digest().url().resolve("/ops/batches?author=" + author.email()))
                .header("Authorization", "Bearer " + cluster.secrets().get("pinback/ops-token")));
        Stream.of("/unsubscribe/%s", "/thumbnails/%s.png", "/uploads/%s", "/invitations/%s", "/password/%s")
                .forEach(path -> Http.get(cluster.annotation().url().resolve(path.formatted(LINK_TOKEN))));
    }
}
