package io.pinback.annotation.platform.storage;

import static java.util.Objects.requireNonNull;

import io.pinback.annotation.platform.config.StorageSettings;
import io.pinback.annotation.platform.secret.Secrets;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Jdbi;

/** Writes new files where the settings say, and reads each from where its row says. */
@ApplicationScoped
public class FileStorage {
    private final StorageSettings settings;
    private final Bucket bucket;
    private final ObjectDeletions deletions;
    private final Jdbi jdbi;

    FileStorage(StorageSettings settings, Bucket bucket, ObjectDeletions deletions, Jdbi jdbi) {
        this.settings = settings;
        this.bucket = bucket;
        this.deletions = deletions;
        this.jdbi = jdbi;
    }

    /**
     * Gives what to write in the file's row. An object that no row takes is deleted later. Call this before the
     * transaction where that can be done, so that a slow store holds no connection.
     */
    public StoredFile put(byte[] bytes) {
        if (settings.place() == StorageSettings.Place.POSTGRES) {
            return new StoredFile(bytes, null);
        }
        // No two files share an object, so that deleting one can never take another's. The quota reads the size.
        String key = Secrets.sha256(bytes) + "-" + UUID.randomUUID() + "." + bytes.length;
        bucket.requireAvailable();
        deletions.scheduleUnlessTaken(key);
        bucket.put(key, bytes);
        return new StoredFile(null, key);
    }

    /** Empty if the bucket has no such object. */
    public Optional<Long> sizeOf(String key) {
        return bucket.sizeOf(key);
    }

    /** The file in the row that a query gives as its bytes and its key. */
    public Optional<byte[]> load(String query, Object... arguments) {
        return jdbi.withHandle(
                        db -> db.select(query, arguments).map(StoredFile::of).findFirst())
                .map(this::read);
    }

    public byte[] read(StoredFile file) {
        return find(file).orElseThrow(() -> Bucket.lacks(requireNonNull(file.key())));
    }

    /** Empty if the object is missing, or is not what was written. */
    public Optional<byte[]> readVerified(StoredFile file) {
        String key = file.key();
        return find(file).filter(bytes -> key == null || key.startsWith(Secrets.sha256(bytes)));
    }

    private Optional<byte[]> find(StoredFile file) {
        return file.key() == null ? Optional.ofNullable(file.bytes()) : bucket.get(file.key());
    }
}
