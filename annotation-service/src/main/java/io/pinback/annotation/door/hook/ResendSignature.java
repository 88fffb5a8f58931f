package io.pinback.annotation.door.hook;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.EmptyWebhookSecretException;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import io.quarkus.runtime.configuration.ConfigurationException;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A signature of Standard Webhooks, at most five minutes old. Resend sends it under the header names of Svix. */
final class ResendSignature implements SenderCheck {
    private final Webhook webhook;

    ResendSignature(String signingSecret) {
        try {
            webhook = new Webhook(signingSecret);
        } catch (EmptyWebhookSecretException | IllegalArgumentException e) {
            throw new ConfigurationException(
                    "PINBACK_MAIL_HOOK_RESEND_SECRET must be the webhook's signing secret: whsec_ and then Base64.");
        }
    }

    @Override
    public boolean passes(HookRequest request) throws IOException {
        Map<String, List<String>> headers = new HashMap<>();
        for (String part : List.of("id", "timestamp", "signature")) {
            String value = request.header("svix-" + part);
            if (value.isEmpty()) {
                return false;
            }
            headers.put("webhook-" + part, List.of(value));
        }
        try {
            webhook.verify(new String(request.body(), UTF_8), headers);
            return true;
        } catch (WebhookVerificationException wrong) {
            return false;
        }
    }

    @Override
    public String advice() {
        return "The signature is missing, is over five minutes old, or does not match PINBACK_MAIL_HOOK_RESEND_SECRET.";
    }
}
