package io.pinback.annotation.identity.client;

import com.nimbusds.oauth2.sdk.OAuth2Error;
import io.pinback.annotation.platform.db.Pruner;
import io.pinback.annotation.platform.throttle.ClientAddress;
import io.pinback.annotation.platform.throttle.Throttle;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** The clients that are known. Anyone may add one, so adding is limited, and those that nobody uses are forgotten. */
@ApplicationScoped
public class OAuthClients {
    private static final Throttle.Limit NEW_CLIENTS = new Throttle.Limit(
            "NEW_OAUTH_CLIENTS",
            100,
            Duration.ofHours(1),
            "A network address may introduce 100 apps an hour. Try again later.");
    private static final Duration DOCUMENT_KEPT_FOR = Duration.ofHours(1);
    private static final Pattern ID = Pattern.compile("\\p{Graph}{1,500}");

    private final ClientDocuments documents;
    private final DocumentReachability reachability;
    private final Throttle throttle;
    private final Jdbi jdbi;
    private final Pruner pruner;

    OAuthClients(
            ClientDocuments documents, DocumentReachability reachability, Throttle throttle, Jdbi jdbi, Pruner pruner) {
        this.documents = documents;
        this.reachability = reachability;
        this.throttle = throttle;
        this.jdbi = jdbi;
        this.pruner = pruner;
    }

    public OAuthClient register(String metadata, ClientAddress from) {
        OAuthClient client =
                ClientDescription.parse(metadata).asClient(UUID.randomUUID().toString());
        throttle.countAttempt(NEW_CLIENTS, from);
        return store(client);
    }

    /** The client that asks for a new grant. Its document is fetched if it has one, unless that was done lately. */
    public OAuthClient introduce(@Nullable String id, ClientAddress from) {
        String wanted = checked(id);
        return findOrFetch(wanted, from, () -> reachability.noteUnreachable(wanted));
    }

    /** The same, but nobody is signed in, so a document that cannot be reached changes nothing for other clients. */
    public OAuthClient introduceDevice(@Nullable String id, ClientAddress from) {
        return findOrFetch(checked(id), from, () -> {});
    }

    /** Returns the id, if it is of a client that may have been given a grant. */
    public String requireKnown(@Nullable String id) {
        return jdbi.withHandle(db -> db.select("select id from oauth_client where id = ?", checked(id))
                        .mapTo(String.class)
                        .findOne())
                .orElseThrow(OAuthClients::unknown);
    }

    /** Writes at most once a day, since all users of a published client would otherwise queue for its row. */
    public void noteUse(String id) {
        jdbi.useHandle(db -> db.execute("""
                update oauth_client set used_at = now()
                where id = ? and coalesce(used_at < now() - interval '1 day', true)
                """, id));
    }

    @Scheduled(every = "1h", delayed = "4m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    public void prune() {
        pruner.deleteFrom("oauth_client", """
                coalesce(used_at + interval '90 days', created_at + interval '1 day') < now()
                and coalesce(fetched_at < now() - interval '1 day', true)
                """);
    }

    private OAuthClient findOrFetch(String id, ClientAddress from, Runnable ifUnreachable) {
        return find(id).orElseGet(() -> {
            if (!OAuthClient.isDocumentAddress(id)) {
                throw unknown();
            }
            throttle.countAttempt(NEW_CLIENTS, from);
            return store(documents.fetch(id, ifUnreachable));
        });
    }

    private Optional<OAuthClient> find(String id) {
        return jdbi.withHandle(db -> db.select("""
                select id, name, redirect_uris from oauth_client
                where id = ? and coalesce(fetched_at > now() - ?::interval, true)
                """, id, DOCUMENT_KEPT_FOR.toString())
                .mapTo(OAuthClient.class)
                .findOne());
    }

    private OAuthClient store(OAuthClient client) {
        jdbi.useHandle(db -> db.createUpdate("""
                insert into oauth_client (id, name, redirect_uris, fetched_at)
                values (:id, :name, :uris, case when :fetched then now() end)
                on conflict (id) do update
                set name = excluded.name, redirect_uris = excluded.redirect_uris, fetched_at = excluded.fetched_at
                """)
                .bind("id", client.id())
                .bind("name", client.name())
                .bindArray("uris", String.class, client.redirectUris())
                .bind("fetched", client.publisher().isPresent())
                .execute());
        return client;
    }

    private static String checked(@Nullable String id) {
        if (id == null || !ID.matcher(id).matches()) {
            throw unknown();
        }
        return id;
    }

    private static OAuthRefusal unknown() {
        return new OAuthRefusal(
                OAuth2Error.INVALID_CLIENT,
                "The app's client_id is missing, unknown or has expired. Sign out in the app, to have it register again.");
    }
}
