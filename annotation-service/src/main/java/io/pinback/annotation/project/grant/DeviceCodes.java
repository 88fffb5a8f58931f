package io.pinback.annotation.project.grant;

import com.nimbusds.oauth2.sdk.OAuth2Error;
import com.nimbusds.oauth2.sdk.device.DeviceAuthorizationGrantError;
import com.nimbusds.oauth2.sdk.device.UserCode;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.identity.caller.Scope;
import io.pinback.annotation.identity.client.OAuthClient;
import io.pinback.annotation.identity.client.OAuthRefusal;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.annotation.platform.throttle.ClientAddress;
import io.pinback.annotation.platform.throttle.Throttle;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.Locale;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.mapper.Nested;
import org.jspecify.annotations.Nullable;

/** The device grant (RFC 8628), for a client with no browser: it shows a short code, which its user types into one. */
@ApplicationScoped
public class DeviceCodes {
    public static final Duration LIFETIME = Duration.ofMinutes(10);
    public static final Duration POLL_EVERY = Duration.ofSeconds(5);

    /** Allows a second of slack, since a poll that the network delayed makes the next one look early. */
    private static final Duration TOO_SOON = POLL_EVERY.minusSeconds(1);

    private static final Throttle.Limit STARTS = new Throttle.Limit(
            "DEVICE_CODES",
            100,
            Duration.ofHours(1),
            "A network address may ask for 100 device codes an hour. Try again later.");
    private static final Throttle.Limit GUESSES = new Throttle.Limit(
            "DEVICE_CODE_GUESSES",
            10,
            Duration.ofMinutes(15),
            "There have been too many wrong codes. Try again in 15 minutes.");

    public record Started(String deviceCode, UserCode userCode) {}

    /** What a device asks a person for. */
    public record Request(String codeHash, @Nested OAuthClient client, Scope scope) {}

    private record Poll(boolean decided, @Nullable Long grantId, boolean expired, boolean tooSoon) {}

    private final Grants grants;
    private final GrantTokens tokens;
    private final Throttle throttle;
    private final Jdbi jdbi;

    DeviceCodes(Grants grants, GrantTokens tokens, Throttle throttle, Jdbi jdbi) {
        this.grants = grants;
        this.tokens = tokens;
        this.throttle = throttle;
        this.jdbi = jdbi;
    }

    public Started start(OAuthClient client, Scope scope, ClientAddress from) {
        throttle.countAttempt(STARTS, from);
        var started = new Started(Secrets.newToken("pbd_"), new UserCode());
        jdbi.useHandle(db -> db.execute(
                "insert into device_code (code_hash, user_code_hash, client_id, scope, expires_at) values (?, ?, ?, ?, now() + ?::interval)",
                Secrets.hash(started.deviceCode()),
                hashOf(started.userCode().getValue()),
                client.id(),
                scope,
                LIFETIME.toString()));
        return started;
    }

    /** The request that waits under a code, in whatever letter case and spacing it was typed. */
    public Request find(Caller caller, String typed) {
        throttle.countAttempt(GUESSES, caller.actorId());
        Request request = jdbi.withHandle(
                        db -> db.select("""
                select d.code_hash, d.scope, c.id, c.name, c.redirect_uris
                from device_code d join oauth_client c on c.id = d.client_id
                where d.user_code_hash = ? and d.expires_at > now() and not d.decided
                """, hashOf(typed)).mapTo(Request.class).findOne())
                .orElseThrow(DeviceCodes::notWaiting);
        throttle.refund(GUESSES, caller.actorId());
        return request;
    }

    @Transactional
    public void approve(Caller caller, Request request, GrantTerms terms) {
        decide(request, grants.give(caller, request.client(), terms));
    }

    public void deny(Request request) {
        decide(request, null);
    }

    @Transactional(dontRollbackOn = OAuthRefusal.class)
    public GrantTokens.Issued poll(String clientId, String deviceCode) {
        Poll poll = jdbi.withHandle(db -> db.select("""
                update device_code d set polled_at = now() from device_code before
                where d.code_hash = ? and d.client_id = ? and before.code_hash = d.code_hash
                returning d.decided, d.grant_id, d.expires_at <= now() as expired,
                          coalesce(before.polled_at > now() - ?::interval, false) as too_soon
                """, Secrets.hash(deviceCode), clientId, TOO_SOON.toString())
                        .mapTo(Poll.class)
                        .findOne())
                .orElseThrow(GrantTokens::ended);
        if (poll.expired()) {
            throw new OAuthRefusal(
                    DeviceAuthorizationGrantError.EXPIRED_TOKEN, "The code has expired. Ask for a new one.");
        }
        if (!poll.decided()) {
            throw poll.tooSoon()
                    ? new OAuthRefusal(DeviceAuthorizationGrantError.SLOW_DOWN, "Wait longer between polls.")
                    : new OAuthRefusal(DeviceAuthorizationGrantError.AUTHORIZATION_PENDING, "Nobody has answered yet.");
        }
        if (poll.grantId() == null) {
            throw new OAuthRefusal(OAuth2Error.ACCESS_DENIED.setHTTPStatusCode(400), "The request was denied.");
        }
        GrantTokens.Locked grant = tokens.lock(poll.grantId(), clientId);
        jdbi.useHandle(db -> db.execute("delete from device_code where grant_id = ?", grant.id()));
        return tokens.renew(grant, grant.scope());
    }

    private void decide(Request request, @Nullable Long grantId) {
        int decided = jdbi.withHandle(db -> db.execute(
                "update device_code set decided = true, grant_id = ?::bigint where code_hash = ? and not decided",
                grantId,
                request.codeHash()));
        if (decided == 0) {
            throw notWaiting();
        }
    }

    private static String hashOf(String userCode) {
        return Secrets.hash(userCode.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", ""));
    }

    private static Refusal notWaiting() {
        return Refusal.notFound("No app waits with that code. Check it, or have the app show a new one.");
    }
}
