package io.pinback.annotation.door.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.annotation.door.http.Bearer;
import io.pinback.annotation.platform.db.Pruner;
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
import org.jdbi.v3.core.Jdbi;

/**
 * The first answers to requests with an idempotency key, for 24 hours. Some hold a new token, so each is encrypted
 * under a secret that only its caller's token can make again.
 */
@ApplicationScoped
class StoredAnswers {
    private static final String EXPIRED = "idempotent_request.created_at < now() - interval '24 hours'";
    private static final int NONCE_BYTES = 12;

    record Answer(int status, String json) {}

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Row(String fingerprint, int status, byte[] nonce, byte[] answer) {
        Answer open(Key key, String repeatsFingerprint) {
            if (!fingerprint.equals(repeatsFingerprint)) {
                throw Refusal.invalid("This Idempotency-Key was used for a different request. Use a new key.");
            }
            return new Answer(status, new String(key.crypt(Cipher.DECRYPT_MODE, nonce, answer), UTF_8));
        }
    }

    /** One token's use of one idempotency key. */
    record Key(Bearer bearer, String value) {
        String hash() {
            return HexFormat.of().formatHex(bearer.derive("idempotency key " + value));
        }

        /** Hashed with the caller's secret, since a body may hold a password. */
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

    private final Jdbi jdbi;
    private final Pruner pruner;

    StoredAnswers(Jdbi jdbi, Pruner pruner) {
        this.jdbi = jdbi;
        this.pruner = pruner;
    }

    /** Takes the key for this transaction and returns nothing, or returns what the key's first request was answered. */
    Optional<Answer> claim(Key key, String fingerprint) {
        int claimed = jdbi.withHandle(db -> db.execute("""
                insert into idempotent_request (key_hash, fingerprint) values (?, ?)
                on conflict (key_hash) do update set fingerprint = excluded.fingerprint, created_at = now()
                where\s""" + EXPIRED, key.hash(), fingerprint));
        return claimed == 1
                ? Optional.empty()
                : Optional.of(find(key, fingerprint).orElseThrow());
    }

    /** What the key's first request was answered, once that has committed. */
    Optional<Answer> find(Key key, String fingerprint) {
        return jdbi.withHandle(db -> db.select(
                                "select fingerprint, status, nonce, answer from idempotent_request where key_hash = ? and not "
                                        + EXPIRED,
                                key.hash())
                        .mapTo(Row.class)
                        .findOne())
                .map(row -> row.open(key, fingerprint));
    }

    void keep(Key key, Answer answer) {
        byte[] nonce = Secrets.randomBytes(NONCE_BYTES);
        jdbi.useHandle(db -> db.execute(
                "update idempotent_request set status = ?, nonce = ?, answer = ? where key_hash = ?",
                answer.status(),
                nonce,
                key.crypt(Cipher.ENCRYPT_MODE, nonce, answer.json().getBytes(UTF_8)),
                key.hash()));
    }

    @Scheduled(every = "10m", delayed = "1m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void prune() {
        pruner.deleteFrom("idempotent_request", EXPIRED);
    }
}
