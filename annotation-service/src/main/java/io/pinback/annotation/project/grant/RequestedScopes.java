package io.pinback.annotation.project.grant;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.oauth2.sdk.OAuth2Error;
import io.pinback.annotation.identity.caller.Scope;
import io.pinback.annotation.identity.client.OAuthRefusal;
import io.pinback.annotation.platform.config.Links;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what a client asks for: scopes, and the resource at which it will use its token. */
@ApplicationScoped
public class RequestedScopes {
    /** Clients add it to get a refresh token, which they get in any case. */
    private static final String OFFLINE_ACCESS = "offline_access";

    private final Pattern ownResources;

    RequestedScopes(Links links) {
        ownResources = Pattern.compile("(?i:" + Pattern.quote(links.base()) + ")(/mcp|/api/v1)?/?");
    }

    /** The widest scope among those named, or empty if none is. */
    public Optional<Scope> scope(@Nullable String names) {
        return Stream.of(requireNonNullElse(names, "").split(" ", -1))
                .filter(name -> !name.isEmpty() && !name.equals(OFFLINE_ACCESS))
                .map(RequestedScopes::scopeNamed)
                .max(Comparator.naturalOrder());
    }

    /** REST and MCP count as one audience, since they reach the same operations. */
    public void requireOwnResources(List<String> resources) {
        if (!resources.stream().allMatch(ownResources.asMatchPredicate())) {
            throw new OAuthRefusal(
                    OAuth2Error.INVALID_TARGET, "resource must be this server's own address, or its /mcp.");
        }
    }

    private static Scope scopeNamed(String name) {
        return Stream.of(Scope.values())
                .filter(scope -> scope.wireName().equals(name))
                .findFirst()
                .orElseThrow(
                        () -> new OAuthRefusal(OAuth2Error.INVALID_SCOPE, "The scopes are mcp_read and mcp_write."));
    }
}
