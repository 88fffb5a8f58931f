package io.pinback.annotation.support;

import io.pinback.annotation.platform.net.NameResolver;
import io.quarkus.test.Mock;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;

/** Stands in for DNS in every test. A name leads to loopback or nowhere, so no test can reach another machine. */
@Mock
@Singleton
public class LoopbackNames implements NameResolver {
    /** The one host in the tests' {@code pinback.webhook-allowed-hosts}. */
    public static final String ALLOWED = "receiver.test";

    private static final Set<String> KNOWN = ConcurrentHashMap.newKeySet();

    public static String unknownName() {
        return UUID.randomUUID() + ".test";
    }

    public static String pointAtLoopback(String name) {
        KNOWN.add(name);
        return name;
    }

    @Override
    public CompletionStage<List<InetAddress>> resolve(String name) {
        return name.equals(ALLOWED) || KNOWN.contains(name)
                ? CompletableFuture.completedStage(List.of(InetAddress.getLoopbackAddress()))
                : CompletableFuture.failedStage(new UnknownHostException(name));
    }
}
