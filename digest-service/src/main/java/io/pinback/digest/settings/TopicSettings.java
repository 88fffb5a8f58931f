package io.pinback.digest.settings;

import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Where the events are read from: {@code PINBACK_TOPIC} and the {@code KAFKA_*} settings. */
@Singleton
public class TopicSettings {

    /** Autoscalers and Kafka's access rules name it. */
    public static final String GROUP = "pinback-digest";

    private final String name;
    private final Map<String, Object> clientSettings;

    TopicSettings(
            @ConfigProperty(name = "pinback.topic") String name,
            @Identifier("default-kafka-broker") Map<String, Object> clientSettings) {
        this.name = name;
        this.clientSettings = clientSettings;
    }

    public String name() {
        return name;
    }

    /** A copy, for one client. */
    public Map<String, Object> clientSettings() {
        return new HashMap<>(clientSettings);
    }
}
