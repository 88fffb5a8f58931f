package io.pinback.digest.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.pinback.embedded.Mail;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** An SMTP server whose answer to each recipient's mail a test can choose. It accepts by default. */
public final class ScriptedSmtp implements AutoCloseable {

    public static final String ACCEPT = "250 Queued";
    public static final String HANG_UP = "(hang up)";
    public static final String SILENCE = "(silence)";

    private record Attempt(Mail mail, CompletableFuture<String> answer) {}

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, String> toRecipient = new ConcurrentHashMap<>();
    private final Map<String, CompletableFuture<String>> toData = new ConcurrentHashMap<>();
    private final Queue<Attempt> attempts = new ConcurrentLinkedQueue<>();
    private final ServerSocket server;
    private volatile String toSender = ACCEPT;

    ScriptedSmtp() {
        try {
            server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        threads.execute(this::listen);
    }

    int port() {
        return server.getLocalPort();
    }

    /** Forgets every answer that a test has chosen, and ends the sends that it left waiting. */
    void reset() {
        toSender = ACCEPT;
        toRecipient.clear();
        toData.values().forEach(answer -> answer.complete(HANG_UP));
        toData.clear();
    }

    public void answerSender(String reply) {
        toSender = reply;
    }

    public void answerRecipient(String address, String reply) {
        toRecipient.put(address, reply);
    }

    public void answerData(String address, String reply) {
        holdData(address).complete(reply);
    }

    /** Mail to the address is read, and not answered until the test completes the future. */
    public CompletableFuture<String> holdData(String address) {
        CompletableFuture<String> answer = new CompletableFuture<>();
        toData.put(address, answer);
        return answer;
    }

    /** Every mail that was read to its end, whatever the answer. */
    public List<Mail> attempted(String address) {
        return attempts.stream()
                .map(Attempt::mail)
                .filter(mail -> mail.recipient().equals(address))
                .toList();
    }

    public List<Mail> accepted(String address) {
        return attempts.stream()
                .filter(attempt -> ACCEPT.equals(attempt.answer().getNow(SILENCE)))
                .map(Attempt::mail)
                .filter(mail -> mail.recipient().equals(address))
                .toList();
    }

    private void listen() {
        try {
            while (true) {
                Socket client = server.accept();
                threads.execute(() -> serve(client));
            }
        } catch (IOException closed) {
            // The tests are over.
        }
    }

    private void serve(Socket client) {
        try (client) {
            var in = new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1));
            var out = new PrintStream(client.getOutputStream(), true, ISO_8859_1);
            out.print("220 localhost ESMTP\r\n");
            String recipient = "";
            for (String line = in.readLine(); line != null && !line.equals("QUIT"); line = in.readLine()) {
                String reply = line.startsWith("MAIL") ? toSender : ACCEPT;
                if (line.startsWith("RCPT")) {
                    recipient = line.substring(line.indexOf('<') + 1, line.indexOf('>'));
                    reply = toRecipient.getOrDefault(recipient, ACCEPT);
                } else if (line.equals("DATA")) {
                    out.print("354 Go on\r\n");
                    reply = receive(recipient, in);
                }
                if (reply.equals(HANG_UP)) {
                    return;
                }
                out.print(reply.equals(SILENCE) ? "" : reply + "\r\n");
            }
        } catch (IOException gone) {
            // The client has hung up.
        }
    }

    private String receive(String recipient, BufferedReader in) throws IOException {
        StringBuilder data = new StringBuilder();
        for (String line = in.readLine(); !".".equals(line); line = in.readLine()) {
            if (line == null) {
                return HANG_UP;
            }
            data.append(line.startsWith(".") ? line.substring(1) : line).append("\r\n");
        }
        CompletableFuture<String> answer = toData.getOrDefault(recipient, CompletableFuture.completedFuture(ACCEPT));
        attempts.add(new Attempt(Mail.parse(recipient, data.toString().getBytes(ISO_8859_1)), answer));
        return answer.join();
    }

    @Override
    public void close() throws IOException {
        server.close();
        threads.shutdownNow();
    }
}
