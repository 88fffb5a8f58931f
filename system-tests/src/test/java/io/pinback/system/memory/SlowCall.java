package io.pinback.system.memory;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.pinback.local.api.ApiClient;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A call over a slow line: it sends and reads only when the test says. */
final class SlowCall implements AutoCloseable {
    private static final Pattern LENGTH = Pattern.compile("(?i)content-length: (\\d+)");

    private final Socket socket = new Socket();
    private final InputStream answer;
    private byte[] unsent = {};
    private String head = "";

    private SlowCall(ApiClient client, String call, String type, int length) throws IOException {
        socket.setReceiveBufferSize(64 * 1024);
        socket.setSoTimeout(240_000);
        socket.connect(new InetSocketAddress(
                InetAddress.getLoopbackAddress(), client.base().getPort()));
        answer = new BufferedInputStream(socket.getInputStream());
        socket.getOutputStream()
                .write("""
                %s HTTP/1.1\r
                Host: localhost\r
                Authorization: Bearer %s\r
                Accept: application/json, text/event-stream, */*\r
                Content-Type: %s\r
                Content-Length: %d\r
                \r
                """.formatted(call, client.token(), type, length).getBytes(US_ASCII));
    }

    static SlowCall get(ApiClient client, String path) throws IOException {
        return new SlowCall(client, "GET " + path, "*/*", 0);
    }

    /** Sends all of the body but its last byte. The call is a method and a path. */
    static SlowCall sending(ApiClient client, String call, String type, byte[] body) throws IOException {
        var slow = new SlowCall(client, call, type, body.length);
        slow.socket.getOutputStream().write(body, 0, body.length - 1);
        slow.unsent = new byte[] {body[body.length - 1]};
        return slow;
    }

    SlowCall finishSending() throws IOException {
        socket.getOutputStream().write(unsent);
        return this;
    }

    /** Waits for the answer's headers, and leaves its body unread. */
    int status() throws IOException {
        while (!head.endsWith("\r\n\r\n")) {
            int next = answer.read();
            if (next < 0) {
                throw new IOException("The service closed the connection after: " + head);
            }
            head += (char) next;
        }
        return Integer.parseInt(head.substring(9, 12));
    }

    byte[] body() throws IOException {
        return answer.readNBytes(Math.toIntExact(length()));
    }

    /** Gives the body's size, and fails if it is cut short. */
    long skipBody() throws IOException {
        answer.skipNBytes(length());
        return length();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private long length() throws IOException {
        status();
        Matcher length = LENGTH.matcher(head);
        return length.find() ? Long.parseLong(length.group(1)) : 0;
    }
}
