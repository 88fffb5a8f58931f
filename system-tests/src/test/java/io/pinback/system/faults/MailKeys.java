package io.pinback.system.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.apache.james.jdkim.DKIMVerifier;
import org.apache.james.jdkim.api.SignatureRecord;
import org.apache.james.jdkim.exceptions.FailException;

/** A fresh TLS certificate for the mail server and a fresh DKIM key for the sender. */
record MailKeys(SSLContext serverTls, Path certificate, KeyPair dkim) {
    static MailKeys generate(Path folder) throws IOException, GeneralSecurityException {
        Path store = folder.resolve("smtp.p12");
        String password = UUID.randomUUID().toString();
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-alias",
                        "smtp",
                        "-keyalg",
                        "RSA",
                        "-dname",
                        "CN=localhost",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-keystore",
                        store.toString(),
                        "-storepass",
                        password)
                .start();
        assertThat(keytool.onExit().join().exitValue()).as("keytool's status").isZero();

        KeyStore keys = KeyStore.getInstance(store.toFile(), password.toCharArray());
        var managers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        managers.init(keys, password.toCharArray());
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(managers.getKeyManagers(), null, null);
        String pem = pem("CERTIFICATE", keys.getCertificate("smtp").getEncoded());

        var generator = KeyPairGenerator.getInstance("RSA");
        generator.initialize(2048);
        return new MailKeys(tls, Files.writeString(folder.resolve("smtp.pem"), pem), generator.generateKeyPair());
    }

    /** Makes a service insist on STARTTLS, trust this certificate alone, and sign. */
    Map<String, String> settings() {
        return Map.of(
                "QUARKUS_MAILER_START_TLS", "REQUIRED",
                "QUARKUS_MAILER_TLS", "false",
                "QUARKUS_MAILER_TLS_CONFIGURATION_NAME", "smtp",
                "QUARKUS_TLS_SMTP_TRUST_STORE_PEM_CERTS", certificate.toString(),
                "QUARKUS_MAILER_DKIM_ENABLED", "true",
                "QUARKUS_MAILER_DKIM_SDID", "example.test",
                "QUARKUS_MAILER_DKIM_SELECTOR", "digest",
                "QUARKUS_MAILER_DKIM_PRIVATE_KEY",
                        pem("PRIVATE KEY", dkim.getPrivate().getEncoded()));
    }

    /** With Apache James's verifier, which shares no code with the signer. It throws unless the signature holds. */
    SignatureRecord verify(String mail) throws IOException, FailException {
        List<String> dns =
                List.of("v=DKIM1; k=rsa; p=" + base64(dkim.getPublic().getEncoded()));
        return new DKIMVerifier((method, selector, domain) -> dns)
                .verify(new ByteArrayInputStream(mail.getBytes(UTF_8)))
                .get(0);
    }

    private static String pem(String label, byte[] content) {
        return "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n".formatted(label, base64(content));
    }

    private static String base64(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }
}
