package io.pinback.testing;

import io.pinback.embedded.Mail;
import io.pinback.embedded.SmtpReceiver;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** A real SMTP server, and the mail that it has accepted, oldest first. */
public final class Inbox implements AutoCloseable {
    private final Queue<Mail> received = new ConcurrentLinkedQueue<>();
    private final SmtpReceiver server =
            SmtpReceiver.start((recipient, bytes) -> received.add(Mail.parse(recipient, bytes)));

    public int port() {
        return server.port();
    }

    public List<Mail> all() {
        return List.copyOf(received);
    }

    public List<Mail> to(String address) {
        return received.stream()
                .filter(mail -> mail.recipient().equalsIgnoreCase(address))
                .toList();
    }

    public void clear() {
        received.clear();
    }

    @Override
    public void close() {
        server.close();
    }
}
