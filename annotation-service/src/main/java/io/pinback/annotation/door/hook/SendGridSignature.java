package io.pinback.annotation.door.hook;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.configuration.ConfigurationException;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;

/**
 * ECDSA over a timestamp and the raw body. The timestamp's age is not checked: SendGrid retries for a day, and a report
 * that is played again changes nothing.
 */
final class SendGridSignature implements SenderCheck {
    private final PublicKey key;

    /** Takes the verification key in Base64, as SendGrid shows it, or as PEM. */
    SendGridSignature(String verificationKey) {
        try {
            byte[] encoded = Base64.getDecoder().decode(verificationKey.replaceAll("-----[A-Z ]+-----|\\s", ""));
            key = KeyFactory.getInstance("EC").generatePublic(new X509EncodedKeySpec(encoded));
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new ConfigurationException(
                    "PINBACK_MAIL_HOOK_SENDGRID_KEY must be the verification key of SendGrid's signed event webhook.");
        }
    }

    @Override
    public boolean passes(HookRequest request) throws IOException {
        String timestamp = request.header("X-Twilio-Email-Event-Webhook-Timestamp");
        String signature = request.header("X-Twilio-Email-Event-Webhook-Signature");
        if (timestamp.isEmpty() || signature.isEmpty()) {
            return false;
        }
        try {
            Signature check = Signature.getInstance("SHA256withECDSA");
            check.initVerify(key);
            check.update(timestamp.getBytes(UTF_8));
            check.update(request.body());
            return check.verify(Base64.getDecoder().decode(signature));
        } catch (GeneralSecurityException | IllegalArgumentException malformed) {
            return false;
        }
    }

    @Override
    public String advice() {
        return "The signature is missing, or does not match PINBACK_MAIL_HOOK_SENDGRID_KEY.";
    }
}
