package io.pinback.annotation.platform.net;

import java.net.InetAddress;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Decides which addresses a URL may be called at. A name can change its addresses at any time, so a verdict holds only
 * for a connection to those that it lists, which is what {@link GuardedClient} makes.
 */
public final class AddressGuard {
    public sealed interface Verdict {}

    public record Allowed(List<InetAddress> addresses) implements Verdict {}

    /** At least one of the host's addresses is not public. */
    public record Refused() implements Verdict {}

    public record Unresolved() implements Verdict {}

    private static final Pattern HOST_AND_PORT = Pattern.compile("[a-z0-9_.:\\[\\]-]+");
    private static final Pattern LOCALHOST = Pattern.compile("(.*\\.)?localhost\\.?");

    private final NameResolver resolver;
    private final Set<String> allowedHosts;

    /**
     * Makes a guard that lets through public addresses, and the allowed hosts wherever they are.
     *
     * @param allowedHosts names or addresses as URLs spell them, each with a port if only that one is allowed
     * @throws IllegalArgumentException if one of them is anything else
     */
    public AddressGuard(NameResolver resolver, Collection<String> allowedHosts) {
        this.resolver = resolver;
        this.allowedHosts = allowedHosts.stream()
                .map(host -> host.strip().toLowerCase(Locale.ROOT))
                .filter(host -> !host.isEmpty())
                .collect(Collectors.toUnmodifiableSet());
        if (!this.allowedHosts.stream().allMatch(HOST_AND_PORT.asMatchPredicate())) {
            throw new IllegalArgumentException("An allowed host is a name or an address, with or without a port");
        }
    }

    /** The stage never fails. */
    public CompletionStage<Verdict> check(WebAddress url) {
        boolean exempt = Stream.of(url.host(), url.hostInUrl(), url.hostInUrl() + ":" + url.port())
                .anyMatch(allowedHosts::contains);
        if (!exempt && LOCALHOST.matcher(url.host()).matches()) {
            return CompletableFuture.completedStage(new Refused());
        }
        return url.literal()
                .map(address -> CompletableFuture.completedStage(List.of(address)))
                .orElseGet(() -> resolver.resolve(url.host()))
                .exceptionally(unknownName -> List.of())
                .thenApply(addresses -> verdict(addresses, exempt));
    }

    private static Verdict verdict(List<InetAddress> addresses, boolean exempt) {
        if (addresses.isEmpty()) {
            return new Unresolved();
        }
        return exempt || addresses.stream().allMatch(IpAddresses::isPublic) ? new Allowed(addresses) : new Refused();
    }
}
