package io.pinback.system.deploy;

import static io.pinback.system.deploy.Site.ANNOTATION;
import static io.pinback.system.deploy.Site.DIGEST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import io.fabric8.kubernetes.api.model.ContainerPort;
import io.fabric8.kubernetes.api.model.LabelSelector;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.SecurityContext;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.networking.v1.Ingress;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import io.fabric8.openshift.api.model.monitoring.v1.PodMonitor;
import io.pinback.system.harness.Repository;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What can be told of the manifests by reading them. */
class ManifestsTest {
    private static final KubernetesSerialization MODEL = new KubernetesSerialization();

    /** fabric8 has no model of these. */
    private static final Set<String> OPERATORS_APIS =
            Set.of("keda.sh/v1alpha1", "kafka.strimzi.io/v1", "postgresql.cnpg.io/v1");

    private final Manifests example = Manifests.of(Manifests.EXAMPLE);

    @ParameterizedTest
    @ValueSource(strings = {Manifests.BASE, Manifests.EXAMPLE})
    void everyResourceFitsItsModel(String folder) {
        assertThat(Manifests.of(folder).resources())
                .filteredOn(resource ->
                        !OPERATORS_APIS.contains(resource.path("apiVersion").asText()))
                .isNotEmpty()
                .allSatisfy(ManifestsTest::parse);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{replica: 2}",
                "{replicas: '2'}",
                "{template: {spec: {containers: [{env: [{value: 1}]}]}}}",
                "{template: {spec: {containers: [{livenesProbe: {}}]}}}"
            })
    void aSlipInAManifestIsNoticed(String spec) {
        JsonNode deployment = Yaml.parse("{apiVersion: apps/v1, kind: Deployment, spec: " + spec + "}");
        assertThatIllegalArgumentException().isThrownBy(() -> parse(deployment));
    }

    @ParameterizedTest
    @ValueSource(strings = {ANNOTATION, DIGEST})
    void podsMeetTheRestrictedStandard(String service) {
        PodSpec pod = example.pod(service).getSpec();
        SecurityContext container = example.container(service).getSecurityContext();

        assertThat(pod.getSecurityContext().getRunAsNonRoot()).isTrue();
        assertThat(Dockerfile.of(service).all("USER"))
                .containsExactly(pod.getSecurityContext().getRunAsUser().toString());
        assertThat(pod.getSecurityContext().getSeccompProfile().getType()).isEqualTo("RuntimeDefault");
        assertThat(pod.getVolumes()).allMatch(volume -> volume.getEmptyDir() != null);
        assertThat(container.getAllowPrivilegeEscalation()).isFalse();
        assertThat(container.getReadOnlyRootFilesystem()).isTrue();
        assertThat(container.getCapabilities().getDrop()).containsExactly("ALL");
    }

    @ParameterizedTest
    @ValueSource(strings = {ANNOTATION, DIGEST})
    void whatSelectsThePodsFindsThem(String service) {
        Map<String, String> labels = example.pod(service).getMetadata().getLabels();
        PodMonitor monitor = Yaml.as(PodMonitor.class, Yaml.read(Monitoring.FOLDER.resolve("pod-monitor.yaml")));
        LabelSelector policy =
                example.named(NetworkPolicy.class, "pinback-services").getSpec().getPodSelector();

        assertThat(labels)
                .containsAllEntriesOf(example.named(Deployment.class, service)
                        .getSpec()
                        .getSelector()
                        .getMatchLabels())
                .containsAllEntriesOf(
                        example.named(Service.class, service).getSpec().getSelector())
                .containsAllEntriesOf(example.named(PodDisruptionBudget.class, service)
                        .getSpec()
                        .getSelector()
                        .getMatchLabels())
                .containsEntry(monitor.getSpec().getJobLabel(), service);
        assertThat(List.of(policy, monitor.getSpec().getSelector()))
                .flatExtracting(LabelSelector::getMatchExpressions)
                .hasSize(2)
                .allSatisfy(term -> assertThat(term.getValues()).contains(labels.get(term.getKey())));
    }

    @ParameterizedTest
    @ValueSource(strings = {ANNOTATION, DIGEST})
    void thePortsAreQuarkussDefaults(String service) {
        assertThat(example.container(service).getPorts())
                .extracting(ContainerPort::getName, ContainerPort::getContainerPort)
                .containsExactly(tuple("http", 8080), tuple("management", 9000));
        assertThat(Repository.ROOT.resolve(service + "/src/main/resources/application.properties"))
                .content()
                .doesNotContainPattern("(?m)^quarkus\\.(http|management)\\.(port|host)");
    }

    @ParameterizedTest
    @ValueSource(strings = {ANNOTATION, DIGEST})
    void secretsComeByReference(String service) {
        assertThat(example.all("Secret")).isEmpty();
        assertThat(example.settings(service).keySet()).noneMatch(name -> name.matches(".*(PASSWORD|TOKEN|JAAS).*"));
        assertThat(Manifests.of(Manifests.BASE).container(service).getEnv())
                .allSatisfy(variable ->
                        assertThat(variable.getValueFrom().getSecretKeyRef()).isNotNull());
    }

    @ParameterizedTest
    @ValueSource(strings = {ANNOTATION, DIGEST})
    void theNetworkPolicyLetsOutToEveryServer(String service) {
        Map<String, String> settings = example.settings(service);
        List<String> open = example.named("NetworkPolicy", "pinback-services")
                .at("/spec/egress")
                .findValuesAsText("port");

        assertThat(open)
                .contains(
                        settings.get("QUARKUS_MAILER_PORT"),
                        settings.get("KAFKA_BOOTSTRAP_SERVERS").replaceFirst(".*:", ""),
                        settings.get("QUARKUS_DATASOURCE_JDBC_URL").replaceFirst(".*:(\\d+)/.*", "$1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {ANNOTATION, DIGEST})
    void theImagesAreOfThisVersion(String service) {
        String tag = example.container(service).getImage().replaceFirst(".*:", "");
        assertThat(Repository.ROOT.resolve("pom.xml"))
                .content()
                .containsPattern("pinback-parent</artifactId>\\s*<version>" + Pattern.quote(tag) + "<");
    }

    @Test
    void theExamplesAddressesAreThoseOfItsOwnServers() {
        String host = example.named(Ingress.class, "pinback")
                .getSpec()
                .getRules()
                .get(0)
                .getHost();
        JsonNode kafka = example.all("Kafka").get(0);

        assertThat(example.settings(ANNOTATION))
                .containsEntry("PINBACK_BASE_URL", "https://" + host)
                .containsEntry("QUARKUS_DATASOURCE_JDBC_URL", urlOf(example.named("Cluster", "annotation-db")))
                .containsEntry(
                        "KAFKA_BOOTSTRAP_SERVERS",
                        "%s-kafka-bootstrap.pinback.svc:%s"
                                .formatted(
                                        kafka.at("/metadata/name").asText(), kafka.at("/spec/kafka/listeners/0/port")));
        assertThat(example.settings(DIGEST))
                .containsEntry("QUARKUS_DATASOURCE_JDBC_URL", urlOf(example.named("Cluster", "digest-db")));
    }

    @Test
    void theGatewaysRouteTakesTheIngresssPlace() {
        Manifests gateway = Manifests.of(Manifests.GATEWAY);
        JsonNode route = gateway.named("HTTPRoute", "pinback");
        JsonNode backend = route.requiredAt("/spec/rules/0/backendRefs/0");

        parse(route);
        assertThat(gateway.all("Ingress")).isEmpty();
        assertThat(route.at("/metadata/namespace").asText()).isEqualTo("pinback");
        assertThat(gateway.settings(ANNOTATION))
                .containsEntry(
                        "PINBACK_BASE_URL",
                        "https://" + route.at("/spec/hostnames/0").asText());
        assertThat(gateway.named("Service", backend.path("name").asText()).at("/spec/ports/0/port"))
                .isEqualTo(backend.get("port"));
    }

    @Test
    void theGracePeriodOutlastsASendAndItsLease() {
        var grace = Duration.ofSeconds(example.pod(DIGEST).getSpec().getTerminationGracePeriodSeconds());
        Map<String, String> settings = example.settings(DIGEST);

        assertThat(grace)
                .isGreaterThan(Duration.parse(settings.get("PINBACK_DIGEST_SEND_TIMEOUT")))
                .isGreaterThan(
                        Duration.parse(settings.get("PINBACK_DIGEST_LEASE")).plusSeconds(10));
    }

    @Test
    void onlyTheAutoscalersSetTheReplicas() {
        assertThat(example.all("Deployment"))
                .hasSize(2)
                .noneMatch(deployment -> deployment.get("spec").has("replicas"));
        assertThat(example.named("HorizontalPodAutoscaler", ANNOTATION)
                        .at("/spec/scaleTargetRef/name")
                        .asText())
                .isEqualTo(ANNOTATION);
        assertThat(example.named("ScaledObject", DIGEST)
                        .at("/spec/scaleTargetRef/name")
                        .asText())
                .isEqualTo(DIGEST);
    }

    @Test
    void kedaKeepsOneReplicaAndStopsAtThePartitions() {
        JsonNode scaler = example.named("ScaledObject", DIGEST).get("spec");
        JsonNode topic = example.named(
                "KafkaTopic", example.trigger("kafka").get("topic").asText());

        assertThat(scaler.required("minReplicaCount").asInt()).isPositive();
        assertThat(scaler.required("maxReplicaCount")).isEqualTo(topic.at("/spec/partitions"));
        assertThat(example.settings(DIGEST))
                .containsKey(
                        example.trigger("kafka").get("bootstrapServersFromEnv").asText());
        assertThat(scaler.findValues("authenticationRef"))
                .hasSize(2)
                .allSatisfy(reference -> example.named(
                        "TriggerAuthentication", reference.get("name").asText()));
        assertThat(scaler.findValues("metadata"))
                .allMatch(metadata -> metadata.valueStream().allMatch(JsonNode::isTextual));
    }

    /** digest-service reads such a partition from its start, as {@code TopicFaultsIT} shows. */
    @Test
    void kedaCountsAllOfAPartitionWithNoOffsetAsLag() {
        assertThat(example.trigger("kafka").get("offsetResetPolicy").asText()).isEqualTo("earliest");
    }

    private static void parse(JsonNode resource) {
        String kind = resource.required("kind").asText();
        Class<?> model = MODEL.getRegisteredKubernetesResource(
                resource.required("apiVersion").asText(), kind);
        assertThat(model).as("the model of %s", kind).isNotNull();
        Yaml.as(model, resource);
    }

    private static String urlOf(JsonNode cluster) {
        return "jdbc:postgresql://%s-rw:5432/%s"
                .formatted(
                        cluster.at("/metadata/name").asText(),
                        cluster.at("/spec/bootstrap/initdb/database").asText());
    }
}
