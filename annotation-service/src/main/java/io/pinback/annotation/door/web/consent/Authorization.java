package io.pinback.annotation.door.web.consent;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationErrorResponse;
import com.nimbusds.oauth2.sdk.AuthorizationSuccessResponse;
import com.nimbusds.oauth2.sdk.ErrorObject;
import com.nimbusds.oauth2.sdk.OAuth2Error;
import com.nimbusds.oauth2.sdk.ResponseMode;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import io.pinback.annotation.door.http.OAuthParameters;
import io.pinback.annotation.identity.caller.Scope;
import io.pinback.annotation.identity.client.OAuthClient;
import io.pinback.annotation.identity.client.OAuthRefusal;
import io.pinback.annotation.identity.client.RedirectUri;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.project.grant.AuthorizationCodes;
import io.pinback.annotation.project.grant.RequestedScopes;
import java.net.URI;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An authorization request whose client and redirect URI are known to belong together, so that it can be answered. */
record Authorization(OAuthParameters query, OAuthClient client, RedirectUri redirect, Issuer issuer) {
    private static final Pattern S256_CHALLENGE = Pattern.compile("[\\w-]{43}");

    static Authorization of(OAuthParameters query, OAuthClient client, Links links) {
        RedirectUri redirect = client.redirectFor(query.get("redirect_uri"))
                .orElseThrow(() -> new OAuthRefusal(
                        OAuth2Error.INVALID_REQUEST, "The app's redirect_uri is not one that it registered."));
        return new Authorization(query, client, redirect, new Issuer(links.base()));
    }

    AuthorizationCodes.Request checked(RequestedScopes wishes) {
        if (!query.require("response_type").equals("code")) {
            throw new OAuthRefusal(OAuth2Error.UNSUPPORTED_RESPONSE_TYPE, "response_type must be code.");
        }
        if (!requireNonNullElse(query.get("response_mode"), "query").equals("query")) {
            throw new OAuthRefusal(OAuth2Error.INVALID_REQUEST, "response_mode must be query.");
        }
        String challenge = query.require("code_challenge");
        if (!"S256".equals(query.get("code_challenge_method"))
                || !S256_CHALLENGE.matcher(challenge).matches()) {
            throw new OAuthRefusal(
                    OAuth2Error.INVALID_REQUEST, "code_challenge must be made with code_challenge_method S256.");
        }
        wishes.requireOwnResources(query.resources());
        return new AuthorizationCodes.Request(
                client, redirect, wishes.scope(query.get("scope")).orElse(Scope.MCP_WRITE), challenge);
    }

    URI success(String code) {
        return new AuthorizationSuccessResponse(
                        redirect.uri(), new AuthorizationCode(code), null, state(), issuer, ResponseMode.QUERY)
                .toURI();
    }

    URI failure(ErrorObject error) {
        return new AuthorizationErrorResponse(redirect.uri(), error, state(), issuer, ResponseMode.QUERY).toURI();
    }

    private @Nullable State state() {
        return State.parse(query.get("state"));
    }
}
