package io.pinback.smtp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import javax.net.ServerSocketFactory;

/** An SMTP server whose answer at each step a test can choose, and which keeps what it is sent byte for byte. */
final class StepwiseServer implements AutoCloseable {

    /** As a whole answer or at the end of one. */
    static final String HANG_UP = "(hang up)";

    static final String SILENCE = "(silence)";

    final List<String> commands = new CopyOnWriteArrayList<>();
    final List<String> messages = new CopyOnWriteArrayList<>();
    final AtomicInteger connections = new AtomicInteger();
    final AtomicInteger open = new AtomicInteger();

    private final Map<String, String> answers = new ConcurrentHashMap<>(Map.of(
            "greeting", "220 Ready",
            "AUTH", "235 Welcome",
            "DATA", "354 Go on",
            "QUIT", "221 Bye" + HANG_UP));
    private final ServerSocket listener;

    StepwiseServer(ServerSocketFactory sockets) throws IOException {
        listener = sockets.createServerSocket(0, 50, InetAddress.getLoopbackAddress());
        inBackground(this::listen);
    }

    int port() {
        return listener.getLocalPort();
    }

    /** The step is a command's verb, {@code greeting} or {@code message}. */
    void answer(String step, String reply) {
        answers.put(step, reply);
    }

    void offer(String abilities) {
        answer("EHLO", "250-localhost\r\n250 " + abilities);
    }

    private void listen() {
        try {
            while (true) {
                Socket client = listener.accept();
                connections.incrementAndGet();
                open.incrementAndGet();
                inBackground(() -> serve(client));
            }
        } catch (IOException closed) {
            // The test is over.
        }
    }

    private void serve(Socket client) {
        try (client) {
            client.setTcpNoDelay(true);
            InputStream in = new BufferedInputStream(client.getInputStream());
            reply(client, "greeting");
            while (true) {
                String command = readThrough("\r\n", in).strip();
                commands.add(command);
                if (reply(client, command.split(" ", 2)[0]).startsWith("354")) {
                    String message = readThrough("\r\n.\r\n", in);
                    messages.add(message.substring(0, message.length() - 3).replace("\r\n.", "\r\n"));
                    reply(client, "message");
                }
            }
        } catch (IOException hungUp) {
            open.decrementAndGet();
        }
    }

    private String reply(Socket client, String step) throws IOException {
        String answer = answers.getOrDefault(step, "250 OK");
        String words = answer.replace(HANG_UP, "").replace(SILENCE, "");
        if (!words.isEmpty()) {
            client.getOutputStream().write((words + "\r\n").getBytes(UTF_8));
        }
        if (answer.endsWith(HANG_UP)) {
            throw new EOFException();
        }
        return words;
    }

    private static String readThrough(String end, InputStream in) throws IOException {
        var bytes = new ByteArrayOutputStream();
        String last = " ".repeat(end.length());
        while (!last.equals(end)) {
            int next = in.read();
            if (next < 0) {
                throw new EOFException();
            }
            bytes.write(next);
            last = last.substring(1) + (char) next;
        }
        return bytes.toString(UTF_8);
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work);
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
