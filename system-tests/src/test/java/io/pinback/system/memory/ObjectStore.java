package io.pinback.system.memory;

import static io.pinback.system.harness.Patience.await;

import io.pinback.embedded.Loopback;
import io.pinback.system.harness.Repository;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** S3Proxy on loopback, from the jar that annotation-service's own tests use. */
final class ObjectStore implements AutoCloseable {
    private final int port = Loopback.freePort();
    private final String secret = UUID.randomUUID().toString();
    private final Process process;

    ObjectStore(Path home) throws IOException {
        Files.createDirectories(home.resolve("files"));
        Path settings = Files.write(
                home.resolve("settings"),
                List.of(
                        "s3proxy.endpoint=" + Loopback.url(port),
                        "s3proxy.authorization=aws-v4",
                        "s3proxy.identity=test",
                        "s3proxy.credential=" + secret,
                        "jclouds.provider=filesystem-nio2",
                        "jclouds.filesystem.basedir=" + home));
        Path jar = Repository.ROOT.resolve("annotation-service/target/dependency/s3proxy.jar");
        String java = ProcessHandle.current().info().command().orElseThrow();
        process = new ProcessBuilder(java, "-jar", jar.toString(), "--properties", settings.toString())
                .redirectErrorStream(true)
                .redirectOutput(home.resolve("log").toFile())
                .start();
        await("S3Proxy")
                .ignoreExceptions()
                .untilAsserted(() -> new Socket(InetAddress.getLoopbackAddress(), port).close());
    }

    Map<String, String> settings() {
        return Map.of(
                "PINBACK_STORAGE", "s3",
                "PINBACK_S3_BUCKET", "files",
                "PINBACK_S3_ENDPOINT", Loopback.url(port).toString(),
                "PINBACK_S3_ACCESS_KEY", "test",
                "PINBACK_S3_SECRET_KEY", secret);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
