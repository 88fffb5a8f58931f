package io.pinback.blockedaddresses;

import io.pinback.kafka.TopicAdmin;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.errors.ApiException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.RetriableException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * The topic on which digest-service tells annotation-service of blocks and lifts. A service's Kafka user may have no
 * rights to it, which must cost one warning and nothing else. So each service asks here before it uses its channel.
 */
@Singleton
@Startup(Interceptor.Priority.PLATFORM_BEFORE + 2)
public class MailTopic {
    /** Outgoing in digest-service, and incoming in annotation-service. */
    public static final String CHANNEL = "blocks";

    /** Changes are few, so one partition carries them all. */
    private static final int PARTITIONS = 1;

    private static final Logger LOG = Logger.getLogger(MailTopic.class);
    private static final String DEFAULT_EVENT_TOPIC = "pinback.events";

    private final TopicAdmin admin;
    private final String name;
    private volatile boolean warned;

    MailTopic(
            @Identifier("default-kafka-broker") Map<String, Object> clientSettings,
            @ConfigProperty(name = "pinback.topic") Optional<String> eventTopic,
            @ConfigProperty(name = "pinback.mail.topic") Optional<String> mailTopic) {
        this.name = nameBeside(eventTopic.orElse(DEFAULT_EVENT_TOPIC), mailTopic);
        this.admin = new TopicAdmin(clientSettings, name);
    }

    @PreDestroy
    void close() {
        admin.close();
    }

    /** The connector adds this to the channel's settings in {@code application.properties}. */
    @Produces
    @Identifier(CHANNEL)
    Map<String, Object> channelSettings() {
        return Map.of("topic", name);
    }

    public TopicPartition partition() {
        return new TopicPartition(name, 0);
    }

    /**
     * Creates the topic if it is missing, and runs the work with its id if Kafka gives this service the right.
     *
     * @return false if the work did not run, or Kafka failed it
     */
    public synchronized boolean ifAllowed(AclOperation right, Consumer<Uuid> work) {
        try {
            admin.createIfMissing(PARTITIONS);
            Optional<Uuid> id = admin.idIfAllowed(right);
            id.ifPresent(work.andThen(used -> worked()));
            return id.isPresent();
        } catch (KafkaException e) {
            admin.close();
            failed(e, right);
            return false;
        }
    }

    /** The default follows the event topic, so that installations which share a cluster stay apart. */
    private static String nameBeside(String eventTopic, Optional<String> chosen) {
        String name = chosen.orElse(eventTopic.equals(DEFAULT_EVENT_TOPIC) ? "pinback.mail" : eventTopic + ".mail");
        if (name.equals(eventTopic) || !name.matches("[\\w.-]{1,249}")) {
            throw new ConfigurationException("PINBACK_MAIL_TOPIC must be a topic's name, other than PINBACK_TOPIC.");
        }
        return name;
    }

    /** An outage of Kafka or a refused login is not logged here, since the event topic's clients report it. */
    private void failed(KafkaException failure, AclOperation neededRight) {
        Optional<Throwable> refusal = Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .filter(MailTopic::isRefusal)
                .findFirst();
        if (refusal.isPresent() && !warned) {
            warned = true;
            LOG.warnf(
                    "Kafka refuses the topic %s (PINBACK_MAIL_TOPIC) with %s. Create it, and give this service's user"
                            + " DESCRIBE and %s on it; no restart is needed. Until then, annotation-service does not"
                            + " hear of digests that the SMTP server refuses, or of blocks that an operator lifts."
                            + " Everything else works",
                    name, refusal.get().getClass().getSimpleName(), neededRight);
        }
        LOG.debugf(failure, "The topic %s cannot be used", name);
    }

    private void worked() {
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
