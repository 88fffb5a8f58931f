package io.pinback.annotation.notify.webhook;

import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.EmptyWebhookSecretException;
import com.standardwebhooks.exceptions.WebhookSigningException;
import io.pinback.annotation.platform.secret.Secrets;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;

/** Secrets and symmetric signatures by the Standard Webhooks specification. */
final class Signatures {
    private Signatures() {}

    static String newSecret() {
        return "whsec_" + Base64.getEncoder().encodeToString(Secrets.randomBytes(32));
    }

    static Map<String, String> headers(String secret, String messageId, Instant sentAt, String body) {
        long timestamp = sentAt.getEpochSecond();
        try {
            return Map.of(
                    "webhook-id", messageId,
                    "webhook-timestamp", Long.toString(timestamp),
                    "webhook-signature", new Webhook(secret).sign(messageId, timestamp, body));
        } catch (EmptyWebhookSecretException | WebhookSigningException e) {
            throw new IllegalStateException("Could not sign message " + messageId, e);
        }
    }
}
