package io.pinback.system.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.AuthorizationGrant;
import com.nimbusds.oauth2.sdk.AuthorizationRequest;
import com.nimbusds.oauth2.sdk.AuthorizationResponse;
import com.nimbusds.oauth2.sdk.AuthorizationSuccessResponse;
import com.nimbusds.oauth2.sdk.RefreshTokenGrant;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.as.AuthorizationServerMetadata;
import com.nimbusds.oauth2.sdk.client.ClientMetadata;
import com.nimbusds.oauth2.sdk.client.ClientRegistrationRequest;
import com.nimbusds.oauth2.sdk.client.ClientRegistrationResponse;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.oauth2.sdk.token.Tokens;
import com.sun.net.httpserver.HttpServer;
import io.pinback.embedded.Loopback;
import io.pinback.local.api.ApiClient;
import io.pinback.system.SharedStack;
import io.pinback.system.agents.McpAgent;
import io.pinback.system.harness.Annotation;
import io.pinback.system.harness.Stack;
import io.pinback.testing.Samples;
import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Connects as an MCP client does: from the 401, through the metadata and a person's consent, to a tool call. */
@Tag("deployment")
@ExtendWith({SharedStack.class, Chromium.class})
class ConsentIT {
    private final Stack stack;
    private final Review review;

    ConsentIT(Stack stack) {
        this.stack = stack;
        review = Review.on(stack);
    }

    @Test
    void aClientWithNoTokenResolvesForItsPersonUntilItIsRevoked(Tab tab) throws Exception {
        Annotation annotation = review.annotate("The total is cut off");
        URI mcp = stack.appUrl().resolve("/mcp");
        AuthorizationServerMetadata server = discover(mcp);
        var answer = new CompletableFuture<URI>();
        HttpServer listener = listenFor(answer);
        URI redirect = Loopback.url(listener.getAddress().getPort()).resolve("/callback");
        ClientID client = register(server, URI.create("http://127.0.0.1/callback"));
        var verifier = new CodeVerifier();
        var state = new State();

        tab.open(new AuthorizationRequest.Builder(ResponseType.CODE, client)
                .endpointURI(server.getAuthorizationEndpointURI())
                .redirectionURI(redirect)
                .scope(server.getScopes())
                .resource(mcp)
                .state(state)
                .codeChallenge(verifier, CodeChallengeMethod.S256)
                .build()
                .toURI());
        tab.type("[name=email]", review.reviewer().email());
        tab.type("[name=password]", Tab.PASSWORD + "\n");
        tab.awaitText("main", "Connect Editor?", "127.0.0.1");
        tab.click("[name=project_id] [value='" + review.project().id() + "']");
        tab.click("[value=allow]");
        AuthorizationSuccessResponse granted =
                AuthorizationResponse.parse(answer.get(1, TimeUnit.MINUTES)).toSuccessResponse();
        listener.stop(0);

        assertThat(granted.getState()).isEqualTo(state);
        assertThat(granted.getIssuer()).isEqualTo(server.getIssuer());
        var code = new AuthorizationCodeGrant(granted.getAuthorizationCode(), redirect, verifier);
        Tokens first = redeem(server, client, code);
        Tokens tokens = redeem(server, client, new RefreshTokenGrant(first.getRefreshToken()));
        ApiClient app = stack.admin().as(tokens.getAccessToken().getValue());
        try (McpAgent agent = McpAgent.connect(app, stack.annotationServices())) {
            agent.call(
                    "answer_annotation",
                    Map.of("annotation_id", annotation.id(), "reply", "It wraps now", "outcome", "fixed"));
        }
        assertThat(stack.awaitMail(review.reviewer(), "It wraps now").text())
                .contains("Editor for " + Samples.REVIEWER);
        tab.open(review.linkTo(annotation));
        tab.awaitText("body", "Editor for " + Samples.REVIEWER);

        tab.open(stack.appUrl().resolve("/settings/apps"));
        tab.awaitText("main", "Editor");
        tab.run("document.querySelector(\"[action$='/revoke']\").submit()");
        tab.await("the revocation")
                .untilAsserted(
                        () -> assertThatThrownBy(() -> app.get("/projects")).hasMessageContaining("401"));
    }

    private static AuthorizationServerMetadata discover(URI mcp) throws Exception {
        String challenge = new HTTPRequest(HTTPRequest.Method.GET, mcp).send().getWWWAuthenticate();
        URI resource = URI.create(challenge.replaceFirst(".*resource_metadata=\"([^\"]+)\".*", "$1"));
        JsonNode metadata = new ObjectMapper().readTree(resource.toURL());
        assertThat(metadata.required("resource").asText()).isEqualTo(mcp.toString());
        return AuthorizationServerMetadata.resolve(
                new Issuer(metadata.requiredAt("/authorization_servers/0").asText()));
    }

    private static ClientID register(AuthorizationServerMetadata server, URI redirect) throws Exception {
        var client = new ClientMetadata();
        client.setName("Editor");
        client.setRedirectionURI(redirect);
        return ClientRegistrationResponse.parse(
                        new ClientRegistrationRequest(server.getRegistrationEndpointURI(), client, null)
                                .toHTTPRequest()
                                .send())
                .toSuccessResponse()
                .getClientInformation()
                .getID();
    }

    private static Tokens redeem(AuthorizationServerMetadata server, ClientID client, AuthorizationGrant grant)
            throws Exception {
        return TokenResponse.parse(new TokenRequest.Builder(server.getTokenEndpointURI(), client, grant)
                        .build()
                        .toHTTPRequest()
                        .send())
                .toSuccessResponse()
                .getTokens();
    }

    private static HttpServer listenFor(CompletableFuture<URI> answer) throws IOException {
        HttpServer listener = HttpServer.create(Loopback.address(0), 0);
        listener.createContext("/callback", call -> {
            call.sendResponseHeaders(200, -1);
            call.close();
            answer.complete(Loopback.url(call.getLocalAddress().getPort()).resolve(call.getRequestURI()));
        });
        listener.start();
        return listener;
    }
}
