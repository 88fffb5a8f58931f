package io.pinback.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.embedded.KafkaBroker;
import io.pinback.embedded.Loopback;
import io.pinback.embedded.Topics;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.apache.kafka.common.security.scram.ScramLoginModule;

/** Does for the example's Kafka resources what Strimzi would: a listener with TLS and SCRAM, the topics, and the users. */
final class Strimzi {
    private final String address = Loopback.HOST + ":" + Loopback.freePort();
    private final Manifests manifests;
    private final KafkaBroker broker;

    Strimzi(Site site, Manifests manifests, ClusterSecrets secrets) throws ExecutionException, InterruptedException {
        this.manifests = manifests;
        broker = site.startKafka(settings -> secure(settings, site.certificate()));
        String cluster = manifests.all("Kafka").get(0).at("/metadata/name").asText();
        secrets.put(cluster + "-cluster-ca-cert/ca.crt", site.certificate().pem());
        for (JsonNode topic : manifests.all("KafkaTopic")) {
            Topics.create(
                    broker.bootstrapServers(),
                    topic.at("/metadata/name").asText(),
                    topic.at("/spec/partitions").asInt());
        }
        try (Admin admin = Topics.admin(broker.bootstrapServers())) {
            for (JsonNode user : manifests.all("KafkaUser")) {
                create(admin, user, secrets);
            }
        }
    }

    String address() {
        return address;
    }

    KafkaBroker broker() {
        return broker;
    }

    private void secure(Properties settings, Certificate certificate) {
        JsonNode kafka = manifests.all("Kafka").get(0).requiredAt("/spec/kafka");
        assertThat(kafka.at("/listeners/0/tls").asBoolean()).isTrue();
        settings.put("listeners", settings.get("listeners") + ",SASL_SSL://" + address);
        settings.put("listener.security.protocol.map", "PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT,SASL_SSL:SASL_SSL");
        settings.put(
                "sasl.enabled.mechanisms",
                kafka.requiredAt("/listeners/0/authentication/type").asText().toUpperCase(Locale.ROOT));
        settings.put(
                "listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config",
                ScramLoginModule.class.getName() + " required;");
        settings.put("ssl.keystore.location", certificate.store().toString());
        settings.put("ssl.keystore.password", Certificate.PASSWORD);
        settings.put("authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer");
        // The broker itself and this class, on the plain listener, whose address no service is given.
        settings.put("super.users", "User:ANONYMOUS");
    }

    private static void create(Admin admin, JsonNode user, ClusterSecrets secrets)
            throws ExecutionException, InterruptedException {
        String name = user.at("/metadata/name").asText();
        String password = secrets.generate(name + "/password");
        secrets.put(
                name + "/sasl.jaas.config",
                "%s required username=\"%s\" password=\"%s\";"
                        .formatted(ScramLoginModule.class.getName(), name, password));
        var scram = new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096);
        admin.alterUserScramCredentials(List.of(new UserScramCredentialUpsertion(name, scram, password)))
                .all()
                .get();

        var grants = new ArrayList<AclBinding>();
        for (JsonNode acl : user.requiredAt("/spec/authorization/acls")) {
            var resource = new ResourcePattern(
                    ResourceType.fromString(acl.at("/resource/type").asText()),
                    acl.at("/resource/name").asText(),
                    PatternType.LITERAL);
            for (JsonNode operation : acl.required("operations")) {
                var entry = new AccessControlEntry(
                        "User:" + name, "*", AclOperation.fromString(operation.asText()), AclPermissionType.ALLOW);
                grants.add(new AclBinding(resource, entry));
            }
        }
        admin.createAcls(grants).all().get();
    }
}
