package io.pinback.annotation.door.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.secret.Secrets;
import io.quarkus.security.identity.SecurityIdentity;
import java.security.Principal;
import java.util.function.Consumer;

/** The principal of a request that carries a valid token. Not a record, which would print the token. */
public final class Bearer implements Principal {
    private final Caller caller;
    private final String token;
    private final Consumer<String> check;

    Bearer(Caller caller, String token, Consumer<String> check) {
        this.caller = caller;
        this.token = token;
        this.check = check;
    }

    /** Always present, since the path policy refuses API requests that have no token. */
    public static Bearer of(SecurityIdentity identity) {
        return (Bearer) identity.getPrincipal();
    }

    public Caller caller() {
        return caller;
    }

    /** For a request that has waited: refuses it if the token has stopped working since it came in. */
    public void recheck() {
        check.accept(token);
    }

    /** A secret that only this token's holder can make again, different for each purpose. */
    public byte[] derive(String purpose) {
        return Secrets.newSha256().digest((token + '\0' + purpose).getBytes(UTF_8));
    }

    @Override
    public String getName() {
        return caller.actorId();
    }
}
