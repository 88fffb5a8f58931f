package io.pinback.kafka;

import static org.apache.kafka.clients.CommonClientConfigs.SECURITY_PROTOCOL_CONFIG;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.SaslConfigs;
import org.apache.kafka.common.security.JaasContext;
import org.apache.kafka.common.security.auth.SecurityProtocol;
import org.apache.kafka.common.security.ssl.DefaultSslEngineFactory;

/**
 * The service starts without Kafka, so settings with which no client could ever be made would pass for an outage. This
 * has the client's own parsers read them, and connects to nothing.
 */
@Singleton
class KafkaSecurityCheck {

    void check(
            @Observes @Priority(1) StartupEvent start,
            @Identifier("default-kafka-broker") Map<String, Object> settings) {
        try {
            var client = new AdminClientConfig(settings);
            String protocol = SecurityProtocol.forName(client.getString(SECURITY_PROTOCOL_CONFIG)).name;
            if (protocol.startsWith("SASL")) {
                checkLogin(client);
            } else if (settings.containsKey(SaslConfigs.SASL_JAAS_CONFIG)) {
                throw new ConfigurationException(
                        "KAFKA_SASL_JAAS_CONFIG needs KAFKA_SECURITY_PROTOCOL to be SASL_SSL or SASL_PLAINTEXT.");
            }
            if (protocol.endsWith("SSL")) {
                try (var stores = new DefaultSslEngineFactory()) {
                    stores.configure(client.values());
                }
            }
        } catch (KafkaException e) {
            throw new ConfigurationException("The KAFKA_* settings cannot be used: " + e.getMessage());
        }
    }

    private static void checkLogin(AdminClientConfig client) {
        try {
            JaasContext.loadClientContext(client.values());
        } catch (IllegalArgumentException mayQuoteThePassword) {
            throw new ConfigurationException("KAFKA_SASL_JAAS_CONFIG is not set, or is not of the form:"
                    + " LoginModule required username=\"NAME\" password=\"PASSWORD\";");
        }
        if (!client.originals().containsKey(SaslConfigs.SASL_MECHANISM)) {
            throw new ConfigurationException("KAFKA_SASL_MECHANISM is not set, and SASL needs it.");
        }
    }
}
