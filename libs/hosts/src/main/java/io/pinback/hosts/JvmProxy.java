package io.pinback.hosts;

import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.URI;
import java.util.Optional;

/** The JVM's proxy settings, such as {@code https.proxyHost} and {@code http.nonProxyHosts}, which Vert.x does not read. */
public final class JvmProxy {
    private JvmProxy() {}

    /** The HTTP proxy through which the URL is to be called, if there is one. */
    public static Optional<InetSocketAddress> forUrl(URI url) {
        return ProxySelector.getDefault().select(url).stream()
                .findFirst()
                .filter(proxy -> proxy.type() == Proxy.Type.HTTP)
                .map(proxy -> (InetSocketAddress) proxy.address());
    }
}
