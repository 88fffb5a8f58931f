package io.pinback.smtp;

import io.quarkus.mailer.runtime.MailersRuntimeConfig;
import io.quarkus.oidc.client.OidcClient;
import io.quarkus.oidc.client.OidcClients;
import io.quarkus.oidc.client.runtime.OidcClientConfig;
import io.quarkus.oidc.client.runtime.OidcClientRecorder;
import io.quarkus.oidc.common.runtime.OidcTlsSupport;
import io.quarkus.tls.TlsConfiguration;
import io.quarkus.tls.TlsConfigurationRegistry;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfig;
import io.smallrye.config.SmallRyeConfigBuilder;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Builds the transport as Quarkus would, from settings, with no application around it. */
final class Transports {

    private static final Vertx VERTX = Vertx.vertx();

    private Transports() {}

    static SmtpTransport to(int port, Map<String, String> further) {
        Map<String, String> settings = new HashMap<>(Map.of(
                "quarkus.mailer.host", "localhost",
                "quarkus.mailer.port", Integer.toString(port),
                "quarkus.mailer.own-host-name", "localhost",
                "quarkus.mailer.mock", "false",
                "quarkus.mailer.from", "Pinback <pinback@example.test>"));
        settings.putAll(further);
        SmallRyeConfig config = config(settings);
        return new SmtpTransport(
                VERTX,
                config.getConfigMapping(MailersRuntimeConfig.class),
                config.getConfigMapping(OAuthSettings.class),
                new OidcClientsWithoutCdi(),
                new NoNamedTls());
    }

    static SmallRyeConfig config(Map<String, String> settings) {
        return new SmallRyeConfigBuilder()
                .addDiscoveredConverters()
                .addDiscoveredInterceptors()
                .withSources(new PropertiesConfigSource(settings, "test", 300))
                .withMapping(MailersRuntimeConfig.class)
                .withMapping(OAuthSettings.class)
                .build();
    }

    static Message message(String subject, String text) {
        return new Message(UUID.randomUUID(), Instant.now(), subject, "<p>" + text + "</p>", text, Map.of());
    }

    /** Makes the real client, as the bean of Quarkus does. */
    private static final class OidcClientsWithoutCdi extends OidcClientRecorder implements OidcClients {
        @Override
        public Uni<OidcClient> newClient(OidcClientConfig config) {
            return createOidcClientUni(
                    config, config.id().orElseThrow(), VERTX, OidcTlsSupport.empty(), name -> Optional.empty());
        }

        @Override
        public OidcClient getClient() {
            throw new UnsupportedOperationException();
        }

        @Override
        public OidcClient getClient(String id) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void close() {}
    }

    private static final class NoNamedTls implements TlsConfigurationRegistry {
        @Override
        public Optional<TlsConfiguration> get(String name) {
            return Optional.empty();
        }

        @Override
        public Optional<TlsConfiguration> getDefault() {
            return Optional.empty();
        }

        @Override
        public void register(String name, TlsConfiguration configuration) {
            throw new UnsupportedOperationException();
        }
    }
}
