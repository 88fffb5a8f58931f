package io.pinback.annotation.platform.storage;

import static java.util.Objects.requireNonNull;

import io.pinback.annotation.platform.config.StorageSettings;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.secret.Secrets;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.ByteArrayInputStream;
import java.util.Iterator;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;

/** Writes new files where the settings say, and reads each from where its row says. */
@ApplicationScoped
public class FileStorage {
    private static final String PIECE = """
            select substring(bytes from ? for ?), key, octet_length(bytes) from (%s) as file (bytes, key)""";

    private record Row(StoredFile piece, long fileSize) {}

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
     * Returns what to write in the file's row. An object that no row refers to is deleted later. Call this before the
     * transaction if possible, so that a slow store holds no connection.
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

    /**
     * The same file, fetched a piece at a time as it is read. Its first piece is fetched now, so that a file which cannot
     * be had is refused before an answer has begun.
     */
    public Optional<FileContent> open(String query, Object... arguments) {
        return piece(0, query, arguments).map(first -> {
            long size = first.fileSize();
            Iterator<ByteArrayInputStream> rest = LongStream.iterate(
                            first.bytes().length, offset -> offset < size, offset -> offset + Piece.MAX_BYTES)
                    .mapToObj(offset -> piece(offset, query, arguments)
                            .orElseThrow(() -> Refusal.notFound("The file has been deleted.")))
                    .map(piece -> new ByteArrayInputStream(piece.bytes()))
                    .iterator();
            return new FileContent(size, new JoinedStream(new ByteArrayInputStream(first.bytes()), rest));
        });
    }

    private byte[] read(StoredFile file) {
        return find(file).orElseThrow(() -> Bucket.lacks(requireNonNull(file.key())));
    }

    /** Empty if the object is missing, or is not what was written. */
    public Optional<byte[]> readVerified(StoredFile file) {
        String key = file.key();
        return find(file).filter(bytes -> key == null || key.startsWith(Secrets.sha256(bytes)));
    }

    /** The row is asked each time, since the file may be moved to or from the bucket while it is read. */
    private Optional<Piece> piece(long offset, String query, Object... arguments) {
        Object[] all = Stream.concat(Stream.of(Math.toIntExact(offset + 1), Piece.MAX_BYTES), Stream.of(arguments))
                .toArray();
        return jdbi.withHandle(db -> db.select(PIECE.formatted(query), all)
                        .map((row, context) -> new Row(StoredFile.of(row, context), row.getLong(3)))
                        .findFirst())
                .map(row -> {
                    String key = row.piece().key();
                    return key == null
                            ? new Piece(requireNonNull(row.piece().bytes()), row.fileSize())
                            : bucket.get(key, offset).orElseThrow(() -> Bucket.lacks(key));
                });
    }

    private Optional<byte[]> find(StoredFile file) {
        return file.key() == null ? Optional.ofNullable(file.bytes()) : bucket.get(file.key());
    }
}
