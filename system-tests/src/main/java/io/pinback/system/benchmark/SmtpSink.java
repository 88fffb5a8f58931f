package io.pinback.system.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * An SMTP server that only counts. It shares the cores with what is measured, and the fault suite's server, which
 * checks and keeps every byte, would take too much of them.
 */
final class SmtpSink implements AutoCloseable {

    private final ServerSocket server = new ServerSocket(0, 1024, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Set<Socket> open = ConcurrentHashMap.newKeySet();
    private final AtomicInteger refused = new AtomicInteger();
    private volatile Arrivals arrivals = new Arrivals();
    private volatile Duration delay = Duration.ZERO;
    private volatile Semaphore places = new Semaphore(Integer.MAX_VALUE);

    SmtpSink() throws IOException {
        threads.execute(this::listen);
    }

    int port() {
        return server.getLocalPort();
    }

    /** Starts a new count. From now on, each mail is accepted after the delay. */
    Arrivals expect(Duration delay) {
        this.delay = delay;
        arrivals = new Arrivals();
        return arrivals;
    }

    /** Closes the open connections. From now on, those beyond so many are refused, and counted afresh. */
    void allowConnections(int most) throws IOException {
        for (Socket client : open) {
            client.close();
        }
        places = new Semaphore(most);
        refused.set(0);
    }

    int refusedConnections() {
        return refused.get();
    }

    private void listen() {
        try {
            while (true) {
                Socket client = server.accept();
                threads.execute(() -> admit(client));
            }
        } catch (IOException closed) {
            // The run is over.
        }
    }

    private void admit(Socket client) {
        Semaphore current = places;
        if (current.tryAcquire()) {
            open.add(client);
            serve(client);
            open.remove(client);
            current.release();
            return;
        }
        refused.incrementAndGet();
        try (client) {
            client.getOutputStream().write("421 4.7.0 Too many connections\r\n".getBytes(ISO_8859_1));
        } catch (IOException gone) {
            // It was to be turned away in any case.
        }
    }

    private void serve(Socket client) {
        try (client) {
            client.setTcpNoDelay(true);
            var in = new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1), 1 << 15);
            var out = new BufferedWriter(new OutputStreamWriter(client.getOutputStream(), ISO_8859_1));
            out.append("220 localhost ESMTP\r\n").flush();
            String recipient = "";
            for (String line = in.readLine(); line != null && !line.equals("QUIT"); line = in.readLine()) {
                if (line.startsWith("RCPT")) {
                    recipient = line.substring(line.indexOf('<') + 1, line.indexOf('>'));
                } else if (line.equals("DATA")) {
                    receive(recipient, in, out);
                }
                out.write(line.startsWith("EHLO") ? "250-localhost\r\n250 PIPELINING\r\n" : "250 OK\r\n");
                if (!in.ready()) {
                    out.flush();
                }
            }
        } catch (IOException gone) {
            // A mail that this cut short is missing from the count.
        }
    }

    private void receive(String recipient, BufferedReader in, Writer out) throws IOException {
        out.append("354 Go on\r\n").flush();
        StringBuilder whole = arrivals.count() == 0 ? new StringBuilder() : null;
        String subject = "";
        for (String line = in.readLine(); !".".equals(line); line = in.readLine()) {
            if (line == null) {
                throw new IOException("The client hung up in mid-mail");
            }
            subject = subject.isEmpty() && line.startsWith("Subject: ") ? line : subject;
            if (whole != null) {
                whole.append(line).append("\r\n");
            }
        }
        long until = System.nanoTime() + delay.toNanos();
        while (until - System.nanoTime() > 0) {
            LockSupport.parkNanos(until - System.nanoTime());
        }
        arrivals.add(recipient, subject, whole);
    }

    @Override
    public void close() throws IOException {
        server.close();
        threads.shutdownNow();
    }
}
