package io.pinback.smtp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** A self-signed certificate for the name localhost, and a server's TLS with it. */
record Certificate(Path store, SSLContext tls) {

    private static final String STORE_PASSWORD = "only-for-this-test";

    static Certificate makeIn(Path folder) throws Exception {
        Path store = folder.resolve("smtp.p12");
        List<String> keytool = new ArrayList<>();
        keytool.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
        keytool.addAll(List.of("-genkeypair", "-keyalg", "EC", "-dname", "CN=localhost"));
        keytool.addAll(List.of("-keystore", store.toString(), "-storepass", STORE_PASSWORD));
        assertThat(new ProcessBuilder(keytool).start().waitFor()).isZero();

        var keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(KeyStore.getInstance(store.toFile(), STORE_PASSWORD.toCharArray()), STORE_PASSWORD.toCharArray());
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), null, null);
        return new Certificate(store, tls);
    }

    Map<String, String> trustingSettings() {
        return Map.of(
                "quarkus.mailer.truststore.paths",
                store.toString(),
                "quarkus.mailer.truststore.password",
                STORE_PASSWORD);
    }
}
