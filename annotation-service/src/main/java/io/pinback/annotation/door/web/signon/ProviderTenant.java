package io.pinback.annotation.door.web.signon;

import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.config.SignInMethods;
import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.hosts.JvmProxy;
import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.TenantConfigResolver;
import io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.net.URI;
import java.time.Duration;

/** Describes the provider to Quarkus, for the callback alone: a provider's tokens open no other route. */
@ApplicationScoped
class ProviderTenant implements TenantConfigResolver {
    static final String CALLBACK = "/sign-in/oidc/callback";
    static final Duration TIME_TO_SIGN_IN = Duration.ofMinutes(15);
    static final Duration TIME_TO_ANSWER = Duration.ofSeconds(5);

    private final SignInMethods methods;
    private final Links links;

    ProviderTenant(SignInMethods methods, Links links) {
        this.methods = methods;
        this.links = links;
    }

    @Override
    public Uni<OidcTenantConfig> resolve(RoutingContext http, OidcRequestContext<OidcTenantConfig> context) {
        return http.normalizedPath().equals(CALLBACK) && methods.hasProvider()
                ? Uni.createFrom().item(describe(methods.requireProvider()))
                : Uni.createFrom().nullItem();
    }

    private OidcTenantConfig describe(SignInMethods.Provider provider) {
        var tenant = OidcTenantConfig.authServerUrl(provider.issuer());
        JvmProxy.forUrl(URI.create(provider.issuer()))
                .ifPresent(proxy -> tenant.proxy(proxy.getHostString(), proxy.getPort()));
        return tenant.tenantId("provider")
                .applicationType(ApplicationType.WEB_APP)
                .clientId(provider.clientId())
                .credentials(provider.clientSecret())
                .connectionTimeout(TIME_TO_ANSWER)
                .connectionRetryCount(1)
                .authentication()
                .redirectPath(links.base() + CALLBACK)
                .removeRedirectParameters(false)
                .scopes("email", "profile")
                .pkceRequired()
                .nonceRequired()
                // Each replica must read the state that another wrote, and the client's secret may be too short a key.
                .stateSecret(Secrets.hash("state " + provider.clientSecret()))
                .stateCookieAge(TIME_TO_SIGN_IN)
                .cookiePath(CALLBACK)
                .cookieForceSecure(links.base().startsWith("https:"))
                .end()
                .build();
    }
}
