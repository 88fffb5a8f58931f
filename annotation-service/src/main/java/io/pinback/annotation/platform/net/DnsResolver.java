package io.pinback.annotation.platform.net;

import io.netty.util.concurrent.Future;
import io.vertx.core.Vertx;
import io.vertx.core.impl.VertxInternal;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

/**
 * Vert.x's own resolver, which reads the hosts file and holds no thread while a name server is slow. Its public API
 * gives only a name's first address, so this asks the Netty resolver beneath it.
 */
@Singleton
class DnsResolver implements NameResolver {
    private final VertxInternal vertx;

    DnsResolver(Vertx vertx) {
        this.vertx = (VertxInternal) vertx;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // addListener returns the look-up, whose outcome the listener takes.
    public CompletionStage<List<InetAddress>> resolve(String name) {
        var addresses = new CompletableFuture<List<InetAddress>>();
        Future<List<InetSocketAddress>> lookUp = vertx.nettyAddressResolverGroup()
                .getResolver(vertx.getEventLoopGroup().next())
                .resolveAll(InetSocketAddress.createUnresolved(name, 0));
        lookUp.addListener(done -> {
            if (lookUp.isSuccess()) {
                addresses.complete(lookUp.getNow().stream()
                        .map(InetSocketAddress::getAddress)
                        .toList());
            } else {
                addresses.completeExceptionally(lookUp.cause());
            }
        });
        return addresses;
    }
}
