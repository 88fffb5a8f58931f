package io.pinback.annotation.project.grant;

import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.OAuth2Error;
import com.nimbusds.oauth2.sdk.pkce.CodeChallenge;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.identity.caller.Scope;
import io.pinback.annotation.identity.client.OAuthClient;
import io.pinback.annotation.identity.client.OAuthRefusal;
import io.pinback.annotation.identity.client.RedirectUri;
import io.pinback.annotation.platform.secret.Secrets;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import org.jdbi.v3.core.Jdbi;

/** The one-use codes that a browser carries from the consent page to a client. */
@ApplicationScoped
@Transactional(dontRollbackOn = OAuthRefusal.class)
public class AuthorizationCodes {
    private static final Duration LIFETIME = Duration.ofMinutes(2);

    /** What a client asks a person for. The challenge is PKCE's, by S256. */
    public record Request(OAuthClient client, RedirectUri redirect, Scope scope, String challenge) {}

    private record Stored(long grantId, String redirectUri, String challenge, boolean expired) {}

    private final Grants grants;
    private final GrantTokens tokens;
    private final Jdbi jdbi;

    AuthorizationCodes(Grants grants, GrantTokens tokens, Jdbi jdbi) {
        this.grants = grants;
        this.tokens = tokens;
        this.jdbi = jdbi;
    }

    /** Gives a grant, and returns its code. */
    public String approve(Caller caller, Request request, GrantTerms terms) {
        long grantId = grants.give(caller, request.client(), terms);
        String code = Secrets.newToken("pbx_");
        jdbi.useHandle(db -> db.execute(
                "insert into authorization_code values (?, ?, ?, ?, now() + ?::interval)",
                Secrets.hash(code),
                grantId,
                request.redirect().toString(),
                request.challenge(),
                LIFETIME.toString()));
        return code;
    }

    /** The verifier is checked before reuse is, so that someone who has only seen a code cannot end its grant. */
    public GrantTokens.Issued redeem(String clientId, AuthorizationCodeGrant presented) {
        Stored code = jdbi.withHandle(db -> db.select(
                                "select grant_id, redirect_uri, challenge, expires_at <= now() as expired from authorization_code where code_hash = ?",
                                Secrets.hash(presented.getAuthorizationCode().getValue()))
                        .mapTo(Stored.class)
                        .findOne())
                .orElseThrow(GrantTokens::ended);
        GrantTokens.Locked grant = tokens.lock(code.grantId(), clientId);
        if (presented.getCodeVerifier() == null
                || !CodeChallenge.compute(CodeChallengeMethod.S256, presented.getCodeVerifier())
                        .getValue()
                        .equals(code.challenge())) {
            throw new OAuthRefusal(
                    OAuth2Error.INVALID_GRANT, "code_verifier is missing, or does not fit the code_challenge.");
        }
        if (grant.generation() > 0) {
            throw tokens.endForReuse(grant, "code");
        }
        if (code.expired()) {
            throw GrantTokens.ended();
        }
        // OAuth 2.1 lets a client leave out the redirect URI, since PKCE binds the code.
        if (presented.getRedirectionURI() != null
                && !presented.getRedirectionURI().toString().equals(code.redirectUri())) {
            throw new OAuthRefusal(
                    OAuth2Error.INVALID_GRANT, "redirect_uri is not the one to which the code was sent.");
        }
        return tokens.renew(grant, grant.scope());
    }
}
