package io.pinback.system.deploy;

import static io.pinback.system.deploy.Cluster.PRIVATE_TEXT;
import static io.pinback.system.deploy.Site.ANNOTATION;
import static io.pinback.system.deploy.Site.DIGEST;
import static io.pinback.system.harness.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.pinback.embedded.Database;
import io.pinback.embedded.ServiceProcess;
import io.pinback.system.harness.Annotation;
import io.pinback.system.harness.Metrics;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Project;
import io.pinback.system.harness.Sql;
import io.pinback.system.smtp.Reaction;
import io.pinback.system.smtp.Script;
import io.pinback.system.smtp.Stage;
import io.pinback.testing.Samples;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.admin.Admin;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The example overlay while all is well. */
@Tag("deployment")
class KubernetesIT {
    @AutoClose
    private static Cluster cluster;

    private final Person author = cluster.clients().newAuthor();
    private final Project project = Project.create(author, Samples.PROJECT);

    @BeforeAll
    static void start() throws Exception {
        cluster = new Cluster("kubernetes");
    }

    @AfterEach
    void nothingPrivateIsShown() throws IOException {
        cluster.assertNothingPrivateIsShown(
                author.email(), author.api().token(), project.agent().token());
    }

    @Test
    void replicasThatStartTogetherPassTheirProbesAndMakeOneAdministrator() {
        for (ServiceProcess replica : cluster.site().replicas()) {
            assertThat(Cluster.probe(replica, Container::getStartupProbe)).isEqualTo(200);
            assertThat(Cluster.probe(replica, Container::getLivenessProbe)).isEqualTo(200);
            assertThat(Cluster.probe(replica, Container::getReadinessProbe)).isEqualTo(200);
            assertThat(Http.get(replica.url().resolve("/q/metrics"))).isEqualTo(404);
        }
        assertThat(new Sql(cluster.postgres().database("pinback_annotation"))
                        .number("select count(*) from person where administrator"))
                .isOne();
    }

    @Test
    void aRequestsTraceGoesOnThroughTheOutboxToIntake() {
        String trace = Http.newTraceId();
        Annotation thread = project.annotate(author.api(), PRIVATE_TEXT);

        int status = Http.send(Http.traced(URI.create(project.agent().base() + thread.path() + "/resolve"), trace)
                .header("Authorization", "Bearer " + project.agent().token())
                .POST(BodyPublishers.noBody()));

        assertThat(status).isEqualTo(200);
        await("a span of each service")
                .until(() -> cluster.collector().hasSpan(trace, ANNOTATION)
                        && cluster.collector().hasSpan(trace, DIGEST));
        cluster.clients().ops().flush(author);
        cluster.site().awaitMail(author, PRIVATE_TEXT);
    }

    @Test
    void theKafkaUsersRightsLetABlockReachAnnotationService() {
        cluster.site().smtp().follow(Script.always(Stage.RECIPIENT, new Reaction.Refuse(550, "5.1.1 No such user")));
        try {
            cluster.clients().answered(author, PRIVATE_TEXT);
            cluster.clients().ops().flush(author);
            await("the block in the settings")
                    .until(() -> !author.api()
                            .get("/me")
                            .requiredAt("/user/mail_blocked")
                            .isNull());
        } finally {
            cluster.site().smtp().follow(Script.WELL_BEHAVED);
        }
    }

    @Test
    void kedasQueryCountsWhatAwaitsDeliveryWithAGrantOnTheViewAlone() throws IOException {
        String role = Manifests.example()
                .named("Cluster", "digest-db")
                .requiredAt("/spec/managed/roles/0/name")
                .asText();
        String grant = "grant select on unsent_batches to " + role;
        Database database = cluster.postgres().database("pinback_digest");
        new Sql(database)
                .run("create role %s login password '%s'; %s"
                        .formatted(role, cluster.secrets().generate("digest-db-scaler/password"), grant));
        var scaler =
                new Sql(new Database(database.jdbcUrl(), role, cluster.secrets().get("digest-db-scaler/password")));
        String query =
                Manifests.example().trigger("postgresql").required("query").asText();

        cluster.clients().ops().flush();
        cluster.clients().ops().awaitIdle();
        assertThat(scaler.number(query)).isZero();

        var slowServer = new CompletableFuture<Reaction>();
        cluster.site().smtp().follow((stage, recipient) -> slowServer.join());
        try {
            cluster.clients().answered(author, PRIVATE_TEXT);
            cluster.clients().ops().flush(author);
            await("one batch").until(() -> scaler.number(query) == 1);
        } finally {
            slowServer.complete(Reaction.PROCEED);
        }
        await("no batch").until(() -> scaler.number(query) == 0);
    }

    @Test
    void kedasKafkaUserCanReadTheLag() {
        cluster.clients().answered(author, PRIVATE_TEXT);
        JsonNode trigger = Manifests.example().trigger("kafka");
        Map<String, Object> settings = Map.of(
                "bootstrap.servers",
                cluster.kafka().address(),
                "security.protocol",
                "SASL_SSL",
                "sasl.mechanism",
                "SCRAM-SHA-512",
                "sasl.jaas.config",
                cluster.secrets()
                        .get(Manifests.example()
                                        .named(ConfigMap.class, "scaler-kafka")
                                        .getData()
                                        .get("username") + "/sasl.jaas.config"),
                "ssl.truststore.type",
                "PEM",
                "ssl.truststore.certificates",
                cluster.secrets().get("events-cluster-ca-cert/ca.crt"));
        try (Admin scaler = Admin.create(settings)) {
            await("an offset of the trigger's group and topic")
                    .until(() -> scaler
                            .listConsumerGroupOffsets(
                                    trigger.required("consumerGroup").asText())
                            .partitionsToOffsetAndMetadata()
                            .get()
                            .keySet()
                            .stream()
                            .anyMatch(partition -> partition
                                    .topic()
                                    .equals(trigger.required("topic").asText())));
        }
        await("digest-service's own reading of the lag")
                .until(() -> Metrics.of(cluster.digest()).sum("pinback_digest_consumer_lag") == 0);
    }
}
