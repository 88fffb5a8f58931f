package io.pinback.annotation.identity.client;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.pinback.annotation.platform.config.Links;
import io.pinback.hosts.JvmProxy;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;

/**
 * Whether this server can fetch OAuth clients' metadata documents. If we wrongly advertise that it can, clients skip
 * registration and then fail. So we advertise it only with evidence, and call no host for that which no user has named.
 */
@ApplicationScoped
public class DocumentReachability {
    private static final int PROXY_TIMEOUT_MILLIS = 2_000;

    /** Only matched against the proxy settings, and never called. */
    private static final URI ANY_OUTSIDE_HOST = URI.create("https://outside.invalid");

    private final Cache<Optional<String>, Boolean> findings =
            Caffeine.newBuilder().expireAfterWrite(Duration.ofMinutes(5)).build();
    private final ClientDocuments documents;
    private final Links links;
    private final Jdbi jdbi;

    DocumentReachability(ClientDocuments documents, Links links, Jdbi jdbi) {
        this.documents = documents;
        this.links = links;
        this.jdbi = jdbi;
    }

    public boolean canFetch() {
        return findings.get(
                documentToTry(), document -> document.map(documents::reaches).orElseGet(this::hasAWayOut));
    }

    /** It is stored, since the client's next try may come to another replica. */
    void noteUnreachable(String address) {
        jdbi.useHandle(db -> db.execute("""
                insert into unreachable_client_document (address) values (?)
                on conflict (only_row) do update set address = excluded.address, asked_at = now()
                """, address));
        findings.put(Optional.of(address), false);
    }

    /** A document that failed within the last day, or else that of the app that was connected last. */
    private Optional<String> documentToTry() {
        return jdbi.withHandle(db -> db.select("""
                select coalesce(
                    (select address from unreachable_client_document where asked_at > now() - interval '1 day'),
                    (select id from oauth_client where fetched_at is not null and used_at is not null
                     order by fetched_at desc limit 1))
                """).mapTo(String.class).findOne());
    }

    /** With no proxy, the server asks for its own address, which the guard lets through only if it is public. */
    private boolean hasAWayOut() {
        return JvmProxy.forUrl(ANY_OUTSIDE_HOST)
                .map(DocumentReachability::acceptsConnections)
                .orElseGet(() -> documents.reaches(links.base() + "/.well-known/oauth-protected-resource"));
    }

    private static boolean acceptsConnections(InetSocketAddress proxy) {
        try (var socket = new Socket()) {
            socket.connect(new InetSocketAddress(proxy.getHostString(), proxy.getPort()), PROXY_TIMEOUT_MILLIS);
            return true;
        } catch (IOException unreachable) {
            return false;
        }
    }
}
