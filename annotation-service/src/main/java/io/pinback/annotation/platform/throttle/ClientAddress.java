package io.pinback.annotation.platform.throttle;

import java.util.Optional;

/**
 * Where a request comes from, as far as limits can tell.
 *
 * @param peer the other end of the connection, or the client that a configured proxy names
 * @param mayBeProxy whether the peer may stand for everybody, as a proxy that is not configured does
 * @param forwardedFor the client that such a proxy names, which is false if it only passes on the client's own header
 */
public record ClientAddress(String peer, boolean mayBeProxy, Optional<String> forwardedFor) {
    /** All clients behind one proxy together get this many clients' limits, in case the proxy's header is forged. */
    public static final int ALLOWANCES_OF_A_PROXY = 10;

    /** What the client's own allowance is counted under. */
    public String key() {
        return forwardedFor.map(client -> client + " through " + peer).orElse(peer);
    }

    /** False if the key may stand for many clients, so that using up its limit would shut them all out. */
    public boolean isOneClient() {
        return !mayBeProxy || forwardedFor.isPresent();
    }
}
