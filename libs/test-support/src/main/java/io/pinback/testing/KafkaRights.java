package io.pinback.testing;

import static org.awaitility.Awaitility.await;

import io.pinback.embedded.Topics;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AccessControlEntryFilter;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclBindingFilter;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourcePatternFilter;
import org.apache.kafka.common.resource.ResourceType;

/** Takes rights away from every user of a broker that has {@link #BROKER_SETTINGS}, until it is closed. */
public final class KafkaRights implements AutoCloseable {
    public static final Map<String, String> BROKER_SETTINGS = Map.of(
            "authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
            "allow.everyone.if.no.acl.found", "true");

    private final Admin admin;

    public KafkaRights(String bootstrapServers) {
        admin = Topics.admin(bootstrapServers);
    }

    /** Leaves the resource's other operations allowed. The name {@code *} stands for all. */
    public void deny(ResourceType type, String name, AclOperation operation) {
        var resource = new ResourcePattern(type, name, PatternType.LITERAL);
        List<AclBinding> rules = List.of(
                new AclBinding(resource, everyone(AclOperation.ALL, AclPermissionType.ALLOW)),
                new AclBinding(resource, everyone(operation, AclPermissionType.DENY)));
        admin.createAcls(rules);
        await().atMost(Duration.ofMinutes(1))
                .until(() ->
                        admin.describeAcls(AclBindingFilter.ANY).values().get().containsAll(rules));
    }

    /** Gives back all rights to resources of the type. */
    public void allow(ResourceType type) {
        var rules = new AclBindingFilter(
                new ResourcePatternFilter(type, null, PatternType.ANY), AccessControlEntryFilter.ANY);
        admin.deleteAcls(List.of(rules));
        await().atMost(Duration.ofMinutes(1))
                .until(() -> admin.describeAcls(rules).values().get().isEmpty());
    }

    @Override
    public void close() {
        allow(ResourceType.ANY);
        admin.close();
    }

    private static AccessControlEntry everyone(AclOperation operation, AclPermissionType permission) {
        return new AccessControlEntry("User:*", "*", operation, permission);
    }
}
