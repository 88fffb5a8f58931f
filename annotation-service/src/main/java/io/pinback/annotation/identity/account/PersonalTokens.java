package io.pinback.annotation.identity.account;

import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.secret.Secrets;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A person's own bearer tokens. */
@ApplicationScoped
@Transactional
public class PersonalTokens {
    /** A new token, with the only sight of its secret. */
    public record NewPersonalToken(TokenView personalToken, String token) {}

    public record PersonalTokenList(List<TokenView> personalTokens) {}

    public NewPersonalToken create(Caller caller, @Nullable String name) {
        String secret = Secrets.newToken("pbu_");
        var token = new PersonalToken(caller.self(), name, secret);
        token.persist();
        return new NewPersonalToken(token.view(), secret);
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
}
