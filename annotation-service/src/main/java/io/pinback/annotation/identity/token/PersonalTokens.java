package io.pinback.annotation.identity.token;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.identity.credential.Credentials;
import io.pinback.annotation.identity.credential.CredentialsEnded;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.secret.Secrets;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** A person's own bearer tokens. */
@ApplicationScoped
@Transactional
public class PersonalTokens {
    /** A new token and its secret, which is shown only this once. */
    public record NewPersonalToken(TokenView personalToken, String token) {}

    public record PersonalTokenList(List<TokenView> personalTokens) {}

    private record Found(long personId, long credentialEpoch) {}

    private final Jdbi jdbi;
    private final Credentials credentials;

    PersonalTokens(Jdbi jdbi, Credentials credentials) {
        this.jdbi = jdbi;
        this.credentials = credentials;
    }

    /** Notes the use at most once a minute, or a busy agent's requests would queue for the token's row. */
    @Transactional(Transactional.TxType.SUPPORTS)
    public Optional<Caller> authenticate(String secret) {
        return jdbi.withHandle(db ->
                        db.select("""
                with found as (
                    select t.id, t.person_id, p.credential_epoch from personal_token t join person p on p.id = t.person_id
                    where t.token_hash = ? and not p.disabled
                ), used as (
                    update personal_token t set last_used_at = now() from found
                    where t.id = found.id and coalesce(last_used_at < now() - interval '1 minute', true))
                select person_id, credential_epoch from found
                """, Secrets.hash(secret)).mapTo(Found.class).findOne())
                .map(found -> Caller.authenticated(found.personId(), found.credentialEpoch()));
    }

    public NewPersonalToken create(Caller caller, @Nullable String name) {
        credentials.requireCurrent(caller);
        String secret = Secrets.newToken("pbu_");
        var token = new PersonalToken(caller.self(), name, secret);
        token.persist();
        return new NewPersonalToken(token.view(), secret);
    }

    /** Stores a secret that was chosen elsewhere, with no check of permission. */
    public void register(long personId, String name, String secret) {
        new PersonalToken(personId, name, secret).persist();
    }

    public PersonalTokenList list(Caller caller) {
        List<PersonalToken> tokens = PersonalToken.list("personId = ?1 order by id", caller.self());
        return new PersonalTokenList(tokens.stream().map(PersonalToken::view).toList());
    }

    public void revoke(Caller caller, long id) {
        if (PersonalToken.delete("id = ?1 and personId = ?2", id, caller.self()) == 0) {
            throw Refusal.notFound("token", id);
        }
    }

    void revokeAll(@Observes CredentialsEnded ended) {
        PersonalToken.delete("personId", ended.personId());
    }
}
