package io.pinback.system.deploy;

import io.pinback.embedded.Loopback;
import io.pinback.system.Command;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** A self-signed certificate for the loopback address, in a PKCS #12 file with its key. */
record Certificate(Path store) {
    static final String PASSWORD = "for-this-test";

    static Certificate createIn(Path folder) {
        var certificate = new Certificate(folder.resolve("loopback.p12"));
        certificate.keytool("-genkeypair", "-keyalg", "EC", "-dname", "CN=loopback", "-ext", "san=ip:" + Loopback.HOST);
        return certificate;
    }

    String pem() {
        return keytool("-exportcert", "-rfc");
    }

    /** Makes a JVM trust it as it would a public authority. */
    List<String> trustOptions() {
        return List.of("-Djavax.net.ssl.trustStore=" + store, "-Djavax.net.ssl.trustStorePassword=" + PASSWORD);
    }

    SSLContext forServer() throws GeneralSecurityException, IOException {
        var keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(KeyStore.getInstance(store.toFile(), PASSWORD.toCharArray()), PASSWORD.toCharArray());
        var context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), null, null);
        return context;
    }

    private String keytool(String... arguments) {
        var words = new ArrayList<>(List.of(Command.ofJdk("keytool")));
        words.addAll(List.of(arguments));
        words.addAll(List.of("-keystore", store.toString(), "-storepass", PASSWORD));
        return Command.run(Map.of(), words).succeeds();
    }
}
