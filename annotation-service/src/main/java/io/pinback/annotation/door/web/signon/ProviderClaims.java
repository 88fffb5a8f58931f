package io.pinback.annotation.door.web.signon;

import com.nimbusds.jwt.JWTParser;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.token.BearerAccessToken;
import com.nimbusds.openid.connect.sdk.UserInfoRequest;
import io.pinback.annotation.identity.signon.ProviderIdentity;
import io.pinback.annotation.platform.error.Refusal;
import io.quarkus.logging.Log;
import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.oidc.IdTokenCredential;
import io.quarkus.oidc.OidcConfigurationMetadata;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.RequestScoped;
import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.Optional;

/** Reads who has just come back from the provider. */
@RequestScoped
class ProviderClaims {
    private final SecurityIdentity identity;
    private final OidcConfigurationMetadata provider;

    ProviderClaims(SecurityIdentity identity, OidcConfigurationMetadata provider) {
        this.identity = identity;
        this.provider = provider;
    }

    ProviderIdentity identity() {
        try {
            String idToken = identity.getCredential(IdTokenCredential.class).getToken();
            return ProviderIdentity.of(
                    JWTParser.parse(idToken).getJWTClaimsSet().getClaims(), this::userInfo);
        } catch (java.text.ParseException e) {
            throw new Refusal(Refusal.Code.UNAVAILABLE, "Your provider's answer could not be read. Try again.");
        }
    }

    /** Empty if it cannot be had, since someone whose identity is linked already needs none of it. */
    private Optional<Map<String, Object>> userInfo() {
        try {
            return Optional.of(provider.getUserInfoUri() == null ? Map.of() : askForUserInfo());
        } catch (IOException | ParseException e) {
            Log.warnf(
                    "The provider's UserInfo could not be read: %s",
                    e.getClass().getSimpleName());
            return Optional.empty();
        }
    }

    private Map<String, Object> askForUserInfo() throws IOException, ParseException {
        var token = new BearerAccessToken(
                identity.getCredential(AccessTokenCredential.class).getToken());
        HTTPRequest request = new UserInfoRequest(URI.create(provider.getUserInfoUri()), token).toHTTPRequest();
        int millis = Math.toIntExact(ProviderTenant.TIME_TO_ANSWER.toMillis());
        request.setConnectTimeout(millis);
        request.setReadTimeout(millis);
        request.setFollowRedirects(false);
        HTTPResponse response = request.send();
        response.ensureStatusCode(HTTPResponse.SC_OK);
        return response.getBodyAsJSONObject();
    }
}
