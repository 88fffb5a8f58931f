package io.pinback.annotation.door.oauth;

import com.nimbusds.oauth2.sdk.AccessTokenResponse;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.ErrorObject;
import com.nimbusds.oauth2.sdk.GrantType;
import com.nimbusds.oauth2.sdk.OAuth2Error;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.device.DeviceAuthorizationSuccessResponse;
import com.nimbusds.oauth2.sdk.device.DeviceCode;
import com.nimbusds.oauth2.sdk.token.BearerAccessToken;
import com.nimbusds.oauth2.sdk.token.RefreshToken;
import com.nimbusds.oauth2.sdk.token.Tokens;
import com.nimbusds.oauth2.sdk.util.JSONObjectUtils;
import io.pinback.annotation.door.http.OAuthParameters;
import io.pinback.annotation.identity.caller.Scope;
import io.pinback.annotation.identity.client.OAuthClient;
import io.pinback.annotation.identity.client.OAuthClients;
import io.pinback.annotation.identity.client.OAuthRefusal;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.error.Failures;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.json.Json;
import io.pinback.annotation.project.grant.AuthorizationCodes;
import io.pinback.annotation.project.grant.DeviceCodes;
import io.pinback.annotation.project.grant.GrantTokens;
import io.pinback.annotation.project.grant.RequestedScopes;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

@Path("/oauth")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
@PermitAll
class OAuthResource {
    private final ClientRequest request;
    private final OAuthClients clients;
    private final RequestedScopes wishes;
    private final AuthorizationCodes codes;
    private final DeviceCodes devices;
    private final GrantTokens tokens;
    private final Links links;

    OAuthResource(
            ClientRequest request,
            OAuthClients clients,
            RequestedScopes wishes,
            AuthorizationCodes codes,
            DeviceCodes devices,
            GrantTokens tokens,
            Links links) {
        this.request = request;
        this.clients = clients;
        this.wishes = wishes;
        this.codes = codes;
        this.devices = devices;
        this.tokens = tokens;
        this.links = links;
    }

    /** RFC 7591 lets a server answer with other values than were asked for, so every client is told that it is public. */
    @POST
    @Path("/register")
    public Response register(InputStream body) throws IOException {
        OAuthClient client = clients.register(request.text(body), request.address());
        return answer(
                        201,
                        Map.of(
                                "client_id", client.id(),
                                "client_id_issued_at", Instant.now().getEpochSecond(),
                                "client_name", client.name(),
                                "redirect_uris", client.redirectUris(),
                                "token_endpoint_auth_method", "none",
                                "response_types", List.of("code"),
                                "grant_types",
                                        MetadataResource.GRANT_TYPES.stream()
                                                .map(GrantType::getValue)
                                                .toList()))
                .build();
    }

    @POST
    @Path("/authorize_device")
    public Response authorizeDevice(InputStream body) throws IOException, ParseException {
        OAuthParameters form = request.form(body);
        wishes.requireOwnResources(form.resources());
        Scope scope = wishes.scope(form.get("scope")).orElse(Scope.MCP_WRITE);
        OAuthClient client = clients.introduceDevice(request.clientId(form), request.address());
        DeviceCodes.Started started = devices.start(client, scope, request.address());
        var success = new DeviceAuthorizationSuccessResponse(
                new DeviceCode(started.deviceCode()),
                started.userCode(),
                URI.create(links.device()),
                URI.create(links.device() + "?user_code=" + started.userCode()),
                DeviceCodes.LIFETIME.toSeconds(),
                DeviceCodes.POLL_EVERY.toSeconds(),
                null);
        // Goes through Nimbus's own JSON writer, the only one that writes the two codes as strings.
        return answer(200, JSONObjectUtils.parse(success.toJSONObject().toJSONString()))
                .build();
    }

    @POST
    @Path("/token")
    public Response token(InputStream body) throws IOException {
        GrantTokens.Issued issued = exchange(request.form(body));
        var access = new BearerAccessToken(
                issued.accessToken(),
                GrantTokens.ACCESS_LIFETIME.toSeconds(),
                com.nimbusds.oauth2.sdk.Scope.parse(issued.scope().names()));
        return answer(
                        200,
                        new AccessTokenResponse(new Tokens(access, new RefreshToken(issued.refreshToken())))
                                .toJSONObject())
                .build();
    }

    /** A public client's id proves nothing, so holding the token is the whole permission. */
    @POST
    @Path("/revoke")
    public Response revoke(InputStream body) throws IOException {
        tokens.revoke(request.form(body).require("token"));
        return answer(200, Map.of()).build();
    }

    @ServerExceptionMapper
    Response refuse(OAuthRefusal refusal) {
        ErrorObject error = refusal.error();
        return answer(error.getHTTPStatusCode(), error.toJSONObject()).build();
    }

    /** Never as invalid_grant, on which a client would throw its tokens away for an outage. */
    @ServerExceptionMapper
    Response fail(RuntimeException failure) {
        Refusal refusal = Failures.explain(failure);
        ErrorObject kind = refusal.isTemporary()
                ? OAuth2Error.TEMPORARILY_UNAVAILABLE
                : refusal.code().status() < 500 ? OAuth2Error.INVALID_REQUEST : OAuth2Error.SERVER_ERROR;
        Response.ResponseBuilder response = answer(
                refusal.code().status(),
                new OAuthRefusal(kind, refusal.sentence()).error().toJSONObject());
        refusal.headers().forEach(response::header);
        return response.build();
    }

    private GrantTokens.Issued exchange(OAuthParameters form) {
        String type = form.require("grant_type");
        if (MetadataResource.GRANT_TYPES.stream().map(GrantType::getValue).noneMatch(type::equals)) {
            throw new OAuthRefusal(
                    OAuth2Error.UNSUPPORTED_GRANT_TYPE,
                    "grant_type must be one of " + MetadataResource.GRANT_TYPES + ".");
        }
        String clientId = clients.requireKnown(request.clientId(form));
        wishes.requireOwnResources(form.resources());
        return switch (type) {
            case "authorization_code" -> codes.redeem(clientId, codeGrantIn(form));
            case "refresh_token" ->
                tokens.refresh(clientId, form.require("refresh_token"), wishes.scope(form.get("scope")));
            default -> devices.poll(clientId, form.require("device_code"));
        };
    }

    private static AuthorizationCodeGrant codeGrantIn(OAuthParameters form) {
        form.require("code");
        try {
            return AuthorizationCodeGrant.parse(form.asMap());
        } catch (ParseException malformed) {
            throw new OAuthRefusal(OAuth2Error.INVALID_GRANT, "code_verifier or redirect_uri is malformed.");
        }
    }

    private static Response.ResponseBuilder answer(int status, Map<String, ?> body) {
        return Response.status(status)
                .type(MediaType.APPLICATION_JSON_TYPE)
                .header("Cache-Control", "no-store")
                .entity(Json.write(body));
    }
}
