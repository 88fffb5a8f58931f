package io.pinback.annotation.door.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.annotation.door.http.Bearer;
import io.pinback.annotation.platform.db.Sql;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.secret.Secrets;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import java.util.Optional;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * The first answers to requests with an idempotency key, for 24 hours. Some hold a new token, so each is encrypted
 * under a secret that only its caller's token can make again.
 */
@ApplicationScoped
class StoredAnswers {
    private static final String EXPIRED = "idempotent_request.created_at < now() - interval '24 hours'";
    private static final int NONCE_BYTES = 12;

    record Answer(int status, String json) {}

    /** One token's use of one idempotency key. */
    record Key(Bearer bearer, String value) {
        String hash() {
            return HexFormat.of().formatHex(bearer.derive("idempotency key " + value));
        }

        /** Keyed like the rest, since a body may hold a password. */
        String fingerprint(String request) {
            return HexFormat.of().formatHex(bearer.derive("request " + request));
        }

        byte[] crypt(int mode, byte[] nonce, byte[] input) {
            try {
                Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
                cipher.init(
                        mode,
                        new SecretKeySpec(bearer.derive("answer " + value), "AES"),
                        new GCMParameterSpec(128, nonce));
                return cipher.doFinal(input);
            } catch (GeneralSecurityException e) {
                throw new IllegalStateException("Could not encrypt or decrypt a stored answer", e);
            }
        }
    }

    private final Sql sql;

    StoredAnswers(Sql sql) {
        this.sql = sql;
    }

    /** Takes the key for this transaction and returns nothing, or returns what the key's first request was answered. */
    Optional<Answer> claim(Key key, String fingerprint) {
        int claimed = sql.update("""
                insert into idempotent_request (key_hash, fingerprint) values (?, ?)
                on conflict (key_hash) do update set fingerprint = excluded.fingerprint, created_at = now()
                where\s""" + EXPIRED, key.hash(), fingerprint);
        if (claimed == 1) {
            return Optional.empty();
        }
        return Optional.of(sql.first(
                        "select status, nonce, answer from idempotent_request where key_hash = ? and fingerprint = ?",
                        row -> new Answer(
                                row.getInt(1),
                                new String(key.crypt(Cipher.DECRYPT_MODE, row.getBytes(2), row.getBytes(3)), UTF_8)),
                        key.hash(),
                        fingerprint)
                .orElseThrow(() ->
                        Refusal.invalid("This Idempotency-Key was used for a different request. Use a new key.")));
    }

    void keep(Key key, Answer answer) {
        byte[] nonce = Secrets.randomBytes(NONCE_BYTES);
        sql.update(
                "update idempotent_request set status = ?, nonce = ?, answer = ? where key_hash = ?",
                answer.status(),
                nonce,
                key.crypt(Cipher.ENCRYPT_MODE, nonce, answer.json().getBytes(UTF_8)),
                key.hash());
    }

    @Scheduled(every = "10m", delayed = "1m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void prune() {
        sql.prune("idempotent_request", EXPIRED);
    }
}
