package io.pinback.annotation.identity.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.nimbusds.oauth2.sdk.OAuth2Error;
import com.nimbusds.oauth2.sdk.auth.ClientAuthenticationMethod;
import com.nimbusds.oauth2.sdk.client.ClientMetadata;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.net.CallResult;
import io.pinback.annotation.platform.net.GuardedClient;
import io.pinback.annotation.platform.net.OutboundCalls;
import io.pinback.annotation.platform.net.WebAddress;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.json.JsonObject;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Fetches the metadata of a client whose id is its address. */
@ApplicationScoped
class ClientDocuments {
    private static final Duration TIMEOUT = Duration.ofSeconds(5);
    private static final int MAX_BYTES = 16 * 1024;
    private static final Pattern ADDRESS = Pattern.compile("https://[^/?#]+(?!.*/\\.\\.?(/|$))/[^#]+");

    private final OutboundCalls calls;

    ClientDocuments(OutboundCalls calls) {
        this.calls = calls;
    }

    @Transactional(Transactional.TxType.NEVER)
    OAuthClient fetch(String id, Runnable ifUnreachable) {
        String document = download(addressOf(id), ifUnreachable);
        ClientDescription description = ClientDescription.parse(document);
        // Nimbus drops the fields that a server would have issued.
        JsonObject fields = new JsonObject(document);
        if (!id.equals(fields.getValue("client_id"))) {
            throw unusable("Its client_id is not its own address.");
        }
        if (!canBePublic(description.metadata()) || fields.containsKey("client_secret")) {
            throw unusable("Its token_endpoint_auth_method must be none, or token_endpoint_auth_methods_supported must"
                    + " list none. It must have no client_secret.");
        }
        return description.asClient(id);
    }

    /** Whether a request for the address gets any answer. */
    boolean reaches(String address) {
        return get(WebAddress.parse("address", address)) instanceof CallResult.Answer;
    }

    private static WebAddress addressOf(String id) {
        if (!ADDRESS.matcher(id).matches()) {
            throw unusable("Its address must have a path, with no dot segment and no fragment.");
        }
        try {
            return WebAddress.parse("client_id", id);
        } catch (Refusal malformed) {
            throw unusable(malformed.sentence());
        }
    }

    /** ChatGPT prefers private_key_jwt, and uses none with a server that offers only that. */
    private static boolean canBePublic(ClientMetadata metadata) {
        var none = ClientAuthenticationMethod.NONE;
        return requireNonNullElse(metadata.getTokenEndpointAuthMethod(), none).equals(none)
                || (metadata.getCustomField("token_endpoint_auth_methods_supported") instanceof List<?> methods
                        && methods.contains(none.getValue()));
    }

    private String download(WebAddress address, Runnable ifUnreachable) {
        CallResult result = get(address);
        if (result instanceof CallResult.Answer answer && answer.status() == 200 && answer.whole()) {
            return answer.body().toString(UTF_8);
        }
        if (result instanceof CallResult.Failure failure && failure != CallResult.Failure.NOT_PUBLIC) {
            ifUnreachable.run();
        }
        // Anyone can cause this error, so it must not reveal which private host names exist.
        throw unusable(("It must be on a public host, and come with status 200, within %d seconds and %d KB."
                        + " If this server cannot reach it, connect the app again, which then registers itself instead.")
                .formatted(TIMEOUT.toSeconds(), MAX_BYTES / 1024));
    }

    private CallResult get(WebAddress address) {
        var call = new GuardedClient.Call(
                HttpMethod.GET,
                address,
                Map.of("Accept", "application/json", "User-Agent", "Pinback"),
                Buffer.buffer(),
                TIMEOUT,
                MAX_BYTES);
        return calls.send(call).toCompletionStage().toCompletableFuture().join();
    }

    private static OAuthRefusal unusable(String why) {
        return new OAuthRefusal(OAuth2Error.INVALID_CLIENT, "The app's metadata document cannot be used. " + why);
    }
}
