package io.pinback.blockedaddresses;

import io.pinback.kafka.TopicAdmin;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.ApiException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.RetriableException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * The topic on which digest-service tells annotation-service of blocks and lifts. A service's Kafka user may have no
 * rights to it, which must cost one warning and nothing else. So it is used through plain clients: a messaging channel
 * would log each refusal, and then stop for good.
 */
@Singleton
@Startup(Interceptor.Priority.PLATFORM_BEFORE + 2)
public class MailTopic {
    /** Changes are few, so one partition carries them all. */
    static final int PARTITIONS = 1;

    static final Duration CALL_TIMEOUT = Duration.ofSeconds(5);

    private static final Logger LOG = Logger.getLogger(MailTopic.class);
    private static final String DEFAULT_EVENT_TOPIC = "pinback.events";

    private final Map<String, Object> clientSettings;
    private final String name;
    private final Duration restAfterFailure;
    private volatile Instant restUntil = Instant.MIN;
    private volatile boolean warned;

    @Inject
    MailTopic(
            @Identifier("default-kafka-broker") Map<String, Object> clientSettings,
            @ConfigProperty(name = "pinback.topic") Optional<String> eventTopic,
            @ConfigProperty(name = "pinback.mail.topic") Optional<String> mailTopic) {
        this(clientSettings, nameBeside(eventTopic.orElse(DEFAULT_EVENT_TOPIC), mailTopic), Duration.ofSeconds(10));
    }

    MailTopic(Map<String, Object> clientSettings, String name, Duration restAfterFailure) {
        this.clientSettings = clientSettings;
        this.name = name;
        this.restAfterFailure = restAfterFailure;
    }

    /** The default follows the event topic, so that installations which share a cluster stay apart. */
    private static String nameBeside(String eventTopic, Optional<String> chosen) {
        String name = chosen.orElse(eventTopic.equals(DEFAULT_EVENT_TOPIC) ? "pinback.mail" : eventTopic + ".mail");
        if (name.equals(eventTopic) || !name.matches("[\\w.-]{1,249}")) {
            throw new ConfigurationException("PINBACK_MAIL_TOPIC must be a topic's name, other than PINBACK_TOPIC.");
        }
        return name;
    }

    TopicPartition partition() {
        return new TopicPartition(name, 0);
    }

    /** A copy, for one client. None joins a group, so none needs rights to one. */
    Map<String, Object> clientSettings() {
        Map<String, Object> settings = new HashMap<>(clientSettings);
        settings.remove(CommonClientConfigs.GROUP_ID_CONFIG);
        settings.put(CommonClientConfigs.REQUEST_TIMEOUT_MS_CONFIG, (int) CALL_TIMEOUT.toMillis());
        settings.put(CommonClientConfigs.DEFAULT_API_TIMEOUT_MS_CONFIG, (int) CALL_TIMEOUT.toMillis());
        return settings;
    }

    /** Use it before any other client is made, since only this one is silent about a refusal. */
    TopicAdmin admin() {
        return new TopicAdmin(clientSettings, name);
    }

    /** Whether the last failure is too recent to try again. */
    boolean isResting() {
        return Instant.now().isBefore(restUntil);
    }

    /** An outage of Kafka or a refused login is not logged here, since the event topic's clients report it. */
    void failed(Exception failure, String neededRight) {
        restUntil = Instant.now().plus(restAfterFailure);
        Optional<Throwable> refusal = Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .filter(MailTopic::isRefusal)
                .findFirst();
        if (refusal.isPresent() && !warned) {
            warned = true;
            LOG.warnf(
                    "Kafka refuses the topic %s (PINBACK_MAIL_TOPIC) with %s. Create it, and give this service's user"
                            + " Describe and %s on it; no restart is needed. Until then, annotation-service does not"
                            + " hear of digests that the SMTP server refuses, or of blocks that an operator lifts."
                            + " Everything else works",
                    name, refusal.get().getClass().getSimpleName(), neededRight);
        }
        LOG.debugf(failure, "The topic %s cannot be used", name);
    }

    void worked() {
        if (warned) {
            warned = false;
            LOG.infof("The topic %s is now in use", name);
        }
    }

    /** Such as a missing right, or a policy on new topics. */
    private static boolean isRefusal(Throwable failure) {
        return failure instanceof ApiException
                && !(failure instanceof RetriableException || failure instanceof AuthenticationException);
    }
}
