package io.pinback.embedded;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** The address that every embedded server binds, and its ports. */
public final class Loopback {
    public static final String HOST = "127.0.0.1";

    // Below the range from which systems number outgoing connections, so that none of those can take a
    // server's port while it starts or restarts.
    private static final int FIRST_PORT = 10_240;
    private static final int LAST_PORT = 32_767;

    private static final Set<Integer> offered = ConcurrentHashMap.newKeySet();

    private Loopback() {}

    /** A port that is free now, and that this process has not been offered before. */
    public static int freePort() {
        return ThreadLocalRandom.current()
                .ints(1000, FIRST_PORT, LAST_PORT + 1)
                .filter(port -> offered.add(port) && isFree(port))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No free port was found on " + HOST + "."));
    }

    public static boolean isFree(int port) {
        try (var socket = new ServerSocket()) {
            socket.bind(address(port));
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    public static URI url(int port) {
        return URI.create("http://" + HOST + ":" + port);
    }

    public static InetSocketAddress address(int port) {
        return new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
    }
}
