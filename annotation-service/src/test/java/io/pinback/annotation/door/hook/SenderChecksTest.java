package io.pinback.annotation.door.hook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SenderChecksTest {
    private static final String BODY = "[{\"subject\": \"Größe ✓\"}]\r\n";
    private static final String TIMESTAMP = "X-Twilio-Email-Event-Webhook-Timestamp";
    private static final String SIGNATURE = "X-Twilio-Email-Event-Webhook-Signature";

    private final KeyPair keys = newKeys();
    private final SenderCheck sendGrid =
            new SendGridSignature(base64(keys.getPublic().getEncoded()));
    private final SenderCheck resend = new ResendSignature(Payloads.RESEND_SECRET);
    private final SenderCheck basic = new BasicPassword("pass:wörd");

    SenderChecksTest() throws GeneralSecurityException {}

    @Example
    void sendGridSignsTheTimestampAndTheRawBody() throws Exception {
        Map<String, String> signed = signedBySendGrid(keys);
        String pem = "-----BEGIN PUBLIC KEY-----\n%s\n-----END PUBLIC KEY-----\n"
                .formatted(
                        Base64.getMimeEncoder().encodeToString(keys.getPublic().getEncoded()));

        assertThat(passes(sendGrid, signed, BODY)).isTrue();
        assertThat(passes(new SendGridSignature(pem), signed, BODY)).isTrue();
        assertThat(passes(sendGrid, signed, BODY.strip())).isFalse();
        assertThat(passes(sendGrid, signedBySendGrid(newKeys()), BODY)).isFalse();
    }

    @Example
    void resendsSignatureCoversTheBodyAndExpires() throws Exception {
        Instant now = Instant.now();

        assertThat(passes(resend, Payloads.signedByResend(BODY, now), BODY)).isTrue();
        assertThat(passes(resend, Payloads.signedByResend(BODY, now), BODY.strip()))
                .isFalse();
        assertThat(passes(resend, Payloads.signedByResend(BODY, now.minusSeconds(600)), BODY))
                .isFalse();
    }

    @Example
    void onlyThePasswordOfABasicLoginCounts() throws IOException {
        assertThat(passes(basic, login("anyone:pass:wörd"), BODY)).isTrue();
        assertThat(passes(basic, login(":pass:wörd"), BODY)).isTrue();
        assertThat(passes(basic, login("pass:wörd"), BODY)).isFalse();
        assertThat(passes(basic, login("anyone:"), BODY)).isFalse();
        assertThat(passes(basic, Map.of(), BODY)).isFalse();
    }

    @Property(seed = "33", tries = 50)
    void noHeaderCanBeReplaced(@ForAll String other) throws Exception {
        Map<SenderCheck, Map<String, String>> rightful = Map.of(
                sendGrid, signedBySendGrid(keys),
                resend, Payloads.signedByResend(BODY, Instant.now()),
                basic, login("anyone:pass:wörd"));
        for (var call : rightful.entrySet()) {
            for (String name : call.getValue().keySet()) {
                Map<String, String> headers = new HashMap<>(call.getValue());
                headers.put(name, other);
                assertThat(passes(call.getKey(), headers, BODY)).as(name).isFalse();
            }
        }
    }

    @Example
    void aSecretThatCannotBeUsedIsNamedAndNotShown() {
        assertThatThrownBy(() -> new SendGridSignature("SG.an-api-key"))
                .hasMessageStartingWith("PINBACK_MAIL_HOOK_SENDGRID_KEY")
                .hasMessageNotContaining("an-api-key");
        assertThatThrownBy(() -> new ResendSignature("re_an_api_key"))
                .hasMessageStartingWith("PINBACK_MAIL_HOOK_RESEND_SECRET")
                .hasMessageNotContaining("an_api_key");
    }

    private static boolean passes(SenderCheck check, Map<String, String> headers, String body) throws IOException {
        return check.passes(new HookRequest(headers::get, new ByteArrayInputStream(body.getBytes(UTF_8))));
    }

    private static Map<String, String> login(String userAndPassword) {
        return Map.of("Authorization", "basic " + base64(userAndPassword.getBytes(UTF_8)));
    }

    private static Map<String, String> signedBySendGrid(KeyPair keys) throws GeneralSecurityException {
        Signature signer = Signature.getInstance("SHA256withECDSA");
        signer.initSign(keys.getPrivate());
        signer.update(("1772442000" + BODY).getBytes(UTF_8));
        return Map.of(TIMESTAMP, "1772442000", SIGNATURE, base64(signer.sign()));
    }

    private static KeyPair newKeys() throws GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(256);
        return generator.generateKeyPair();
    }

    private static String base64(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }
}
