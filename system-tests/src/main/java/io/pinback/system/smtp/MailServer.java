package io.pinback.system.smtp;

import io.pinback.embedded.Loopback;
import io.pinback.embedded.Mail;
import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.subethamail.smtp.RejectException;
import org.subethamail.smtp.auth.EasyAuthenticationHandlerFactory;
import org.subethamail.smtp.auth.LoginFailedException;
import org.subethamail.smtp.auth.MultipleAuthenticationHandlerFactory;
import org.subethamail.smtp.server.SMTPServer;
import org.subethamail.smtp.server.Session;
import org.subethamail.smtp.server.SessionHandler;

/** An SMTP server that follows a script, refuses malformed mail, and remembers all it accepted, across restarts. */
public final class MailServer implements AutoCloseable {
    private final int port = Loopback.freePort();
    private final Queue<Accepted> accepted = new ConcurrentLinkedQueue<>();
    private final Queue<String> breaches = new ConcurrentLinkedQueue<>();
    private final Map<Stage, Integer> arrivals = new ConcurrentHashMap<>();
    private final AtomicInteger connections = new AtomicInteger();
    private volatile Script script = Script.WELL_BEHAVED;
    private @Nullable SMTPServer server;

    /** Listens in plain SMTP, with no login. */
    public void start() {
        start(builder -> {});
    }

    /** Listens, and takes mail only after STARTTLS and a login whose name and password, or token, pass the check. */
    public void startSecured(SSLContext tls, BiPredicate<String, String> login) {
        var logins = new MultipleAuthenticationHandlerFactory();
        logins.addFactory(new TokenLogin(login));
        logins.addFactory(new EasyAuthenticationHandlerFactory((name, password, context) -> {
            if (!login.test(name, password)) {
                throw new LoginFailedException();
            }
        }));
        start(builder ->
                builder.requireTLS().startTlsSocketFactory(tls).requireAuth().authenticationHandlerFactory(logins));
    }

    public void follow(Script next) {
        script = next;
    }

    public int port() {
        return port;
    }

    /** The settings that point a service at this server. */
    public Map<String, String> environment() {
        return Map.of(
                "QUARKUS_MAILER_HOST",
                Loopback.HOST,
                "QUARKUS_MAILER_PORT",
                String.valueOf(port),
                "QUARKUS_MAILER_FROM",
                "Pinback <pinback@example.test>");
    }

    public List<Accepted> accepted() {
        return List.copyOf(accepted);
    }

    public List<Mail> mailTo(String address) {
        return accepted.stream()
                .filter(each -> each.recipient().equalsIgnoreCase(address))
                .map(Accepted::mail)
                .toList();
    }

    /** How often any conversation has come to that stage. */
    public int arrivalsAt(Stage stage) {
        return arrivals.getOrDefault(stage, 0);
    }

    public int openConnections() {
        return connections.get();
    }

    /** The ways in which clients broke the protocol. */
    public List<String> breaches() {
        return List.copyOf(breaches);
    }

    /** Drops all that it remembers. */
    public void forget() {
        accepted.clear();
        breaches.clear();
        arrivals.clear();
    }

    /** Breaks every connection and stops listening. It waits for conversations that a {@link Gate} holds. */
    @Override
    public synchronized void close() {
        if (server != null) {
            server.stop();
            server = null;
        }
    }

    Reaction consultScript(Stage stage, String recipient) {
        arrivals.merge(stage, 1, Integer::sum);
        return script.at(stage, recipient);
    }

    void accept(Accepted mail) {
        accepted.add(mail);
    }

    void reportBreach(String breach) {
        breaches.add(breach);
    }

    private synchronized void start(Consumer<SMTPServer.Builder> security) {
        close();
        SMTPServer.Builder builder = SMTPServer.port(port)
                .bindAddress(InetAddress.getLoopbackAddress())
                .hostName("localhost")
                .backlog(1024)
                .connectionTimeout(1, TimeUnit.HOURS)
                .insertReceivedHeaders(false)
                .sessionHandler(new Doorman())
                .messageHandlerFactory(context -> new Conversation(this, (Session) context));
        security.accept(builder);
        server = builder.build();
        server.start();
    }

    private final class Doorman implements SessionHandler {
        @Override
        public SessionAcceptance accept(Session session) {
            connections.incrementAndGet();
            try {
                new Conversation(MailServer.this, session).reach(Stage.CONNECTION);
                return SessionAcceptance.success();
            } catch (RejectException refusal) {
                connections.decrementAndGet();
                return SessionAcceptance.failure(refusal.getCode(), String.valueOf(refusal.getMessage()));
            }
        }

        @Override
        public void onSessionEnd(Session session) {
            connections.decrementAndGet();
        }
    }
}
