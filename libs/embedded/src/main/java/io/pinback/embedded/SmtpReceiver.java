package io.pinback.embedded;

import java.net.InetAddress;
import java.util.function.BiConsumer;
import org.subethamail.smtp.server.SMTPServer;

/** An SMTP server that accepts every mail and forwards none. */
public final class SmtpReceiver implements AutoCloseable {
    private final SMTPServer server;

    private SmtpReceiver(SMTPServer server) {
        this.server = server;
    }

    /** The sink gets each mail's recipient and bytes before the sender is told that it was accepted. */
    public static SmtpReceiver start(BiConsumer<String, byte[]> sink) {
        SMTPServer server = SMTPServer.port(Loopback.freePort())
                .bindAddress(InetAddress.getLoopbackAddress())
                .hostName("localhost")
                .insertReceivedHeaders(false)
                .messageHandler((context, sender, recipient, bytes) -> sink.accept(recipient, bytes))
                .build();
        server.start();
        return new SmtpReceiver(server);
    }

    public int port() {
        return server.getPort();
    }

    @Override
    public void close() {
        server.stop();
    }
}
