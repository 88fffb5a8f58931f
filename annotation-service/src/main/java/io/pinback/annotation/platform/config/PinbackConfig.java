package io.pinback.annotation.platform.config;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithName;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The service's own settings. The configuration page describes each. */
@ConfigMapping(prefix = "pinback")
public interface PinbackConfig {
    Optional<String> baseUrl();

    String topic();

    @WithDefault("12")
    int topicPartitions();

    @WithDefault("50")
    int rateLimitPerSecond();

    @WithDefault("1000")
    int rateLimitBurst();

    Optional<List<String>> webhookAllowedHosts();

    Oidc oidc();

    Admin admin();

    boolean skipIdsAfterRestart();

    /** {@link SizeSettings} reads and checks these two. */
    Optional<String> projectQuota();

    Optional<String> spoolLimit();

    Optional<String> storage();

    @WithName("s3")
    S3 s3();

    /** The bucket. {@link StorageSettings} checks these. */
    interface S3 {
        Optional<String> bucket();

        Optional<String> endpoint();

        Optional<String> region();

        Optional<Boolean> pathStyle();

        Optional<String> accessKey();

        Optional<String> secretKey();

        Optional<Duration> keepDeleted();
    }

    /** The OpenID Connect provider. {@link SignInMethods} checks these. */
    interface Oidc {
        Optional<String> issuer();

        Optional<String> clientId();

        Optional<String> clientSecret();

        Optional<List<String>> allowedDomains();

        @WithDefault("false")
        boolean only();
    }

    /** The first administrator, read only while the database has none. */
    interface Admin {
        Optional<String> email();

        @WithDefault("Administrator")
        String name();

        Optional<String> password();

        Optional<String> token();
    }
}
