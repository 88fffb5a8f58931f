package io.pinback.annotation.platform.storage;

import io.pinback.annotation.platform.config.StorageSettings;
import io.pinback.annotation.platform.error.Refusal;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.core.ResponseBytes;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.checksums.ResponseChecksumValidation;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.core.exception.SdkServiceException;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.S3ClientBuilder;
import software.amazon.awssdk.services.s3.model.GetObjectResponse;
import software.amazon.awssdk.services.s3.model.NoSuchKeyException;

/** The S3 bucket. Whatever goes wrong with it is a 503 for the caller, and a line in the log. */
@ApplicationScoped
class Bucket {
    private static final Logger LOG = Logger.getLogger(Bucket.class);
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(2);
    private static final Duration SILENCE_TIMEOUT = Duration.ofSeconds(5);
    private static final Duration CALL_TIMEOUT = Duration.ofSeconds(45);

    /**
     * After a call that got no answer, nobody asks for this long, so that a page of images cannot tie up every worker
     * thread. An error that the store answers with may concern one object or one right, and pauses nothing.
     */
    private static final Duration PAUSE = Duration.ofSeconds(5);

    private record Connection(S3Client client, String name) {}

    private final @Nullable Connection connection;
    private volatile Instant pausedUntil = Instant.MIN;

    Bucket(StorageSettings settings) {
        connection = settings.bucket()
                .map(given -> new Connection(clientFor(given), given.name()))
                .orElse(null);
    }

    static Refusal lacks(String key) {
        LOG.warnf("The bucket lacks the object %s, which a file names.", key);
        return unavailable("The object store does not have this file. Tell whoever runs Pinback.");
    }

    void put(String key, byte[] bytes) {
        call((s3, name) -> s3.putObject(request -> request.bucket(name).key(key), RequestBody.fromBytes(bytes)));
    }

    Optional<byte[]> get(String key) {
        return call((s3, name) -> {
            try {
                return Optional.of(
                        s3.getObjectAsBytes(request -> request.bucket(name).key(key))
                                .asByteArrayUnsafe());
            } catch (NoSuchKeyException missing) {
                return Optional.empty();
            }
        });
    }

    /** The offset must be within the object. */
    Optional<Piece> get(String key, long offset) {
        String range = "bytes=%d-%d".formatted(offset, offset + Piece.MAX_BYTES - 1);
        return call((s3, name) -> {
            try {
                ResponseBytes<GetObjectResponse> answer = s3.getObjectAsBytes(
                        request -> request.bucket(name).key(key).range(range));
                return Optional.of(new Piece(answer.asByteArrayUnsafe(), sizeOfWhole(answer.response())));
            } catch (NoSuchKeyException missing) {
                return Optional.empty();
            }
        });
    }

    /** Gives the store's reason if it refuses, as it does under a policy or a lock that forbids deletion. */
    Optional<String> delete(String key) {
        return call((s3, name) -> {
            try {
                s3.deleteObject(request -> request.bucket(name).key(key));
                return Optional.empty();
            } catch (NoSuchKeyException missing) {
                // S3 succeeds for an object that is not there, but some stores that imitate it do not.
                return Optional.empty();
            } catch (SdkServiceException refused) {
                return Optional.of(refused.toString());
            }
        });
    }

    Optional<Long> sizeOf(String key) {
        return call((s3, name) -> {
            try {
                return Optional.of(
                        s3.headObject(request -> request.bucket(name).key(key)).contentLength());
            } catch (NoSuchKeyException missing) {
                return Optional.empty();
            }
        });
    }

    void requireAvailable() {
        if (isPaused()) {
            throw down();
        }
    }

    boolean isPaused() {
        return Instant.now().isBefore(pausedUntil);
    }

    @PreDestroy
    void close() {
        if (connection != null) {
            connection.client().close();
        }
    }

    private <T> T call(BiFunction<S3Client, String, T> request) {
        if (connection == null) {
            throw unavailable("This file is in an object store, and PINBACK_S3_BUCKET is not set.");
        }
        requireAvailable();
        try {
            return request.apply(connection.client(), connection.name());
        } catch (SdkServiceException e) {
            LOG.warnf("The bucket %s refused a request: %s", connection.name(), e.getMessage());
            throw down();
        } catch (SdkException e) {
            pausedUntil = Instant.now().plus(PAUSE);
            LOG.warnf("The bucket %s is unavailable: %s", connection.name(), e.getMessage());
            throw down();
        }
    }

    /** From a header such as {@code bytes 0-99/1234}, which some stores leave out when they send the whole object. */
    private static long sizeOfWhole(GetObjectResponse answer) {
        String range = answer.contentRange();
        return range == null ? answer.contentLength() : Long.parseLong(range.substring(range.indexOf('/') + 1));
    }

    private static S3Client clientFor(StorageSettings.S3Bucket given) {
        S3ClientBuilder client = S3Client.builder()
                .httpClientBuilder(UrlConnectionHttpClient.builder()
                        .connectionTimeout(CONNECT_TIMEOUT)
                        .socketTimeout(SILENCE_TIMEOUT))
                .overrideConfiguration(
                        calls -> calls.apiCallTimeout(CALL_TIMEOUT).retryStrategy(retries -> retries.maxAttempts(2)))
                // Many stores other than Amazon's refuse the checksums that the SDK would add.
                .requestChecksumCalculation(RequestChecksumCalculation.WHEN_REQUIRED)
                .responseChecksumValidation(ResponseChecksumValidation.WHEN_REQUIRED)
                .serviceConfiguration(
                        s3 -> s3.pathStyleAccessEnabled(given.pathStyle()).chunkedEncodingEnabled(false))
                .region(Region.of(given.region()));
        given.endpoint().ifPresent(client::endpointOverride);
        given.keys()
                .ifPresent(keys -> client.credentialsProvider(
                        StaticCredentialsProvider.create(AwsBasicCredentials.create(keys.access(), keys.secret()))));
        return client.build();
    }

    private static Refusal down() {
        return unavailable("The store of images and decks is unavailable. Threads still work. Retry shortly.");
    }

    private static Refusal unavailable(String sentence) {
        return new Refusal(Refusal.Code.UNAVAILABLE, sentence);
    }
}
