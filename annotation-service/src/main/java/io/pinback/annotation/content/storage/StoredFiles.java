package io.pinback.annotation.content.storage;

import io.pinback.annotation.identity.account.Accounts;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.config.StorageSettings;
import io.pinback.annotation.platform.config.StorageSettings.Place;
import io.pinback.annotation.platform.storage.FileStorage;
import io.pinback.annotation.platform.storage.StoredFile;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;

/**
 * Moves files to where new ones go. The rows are its only state, so a move can stop anywhere, begin again, and run twice
 * at once.
 */
@ApplicationScoped
public class StoredFiles {
    private static final Duration STEP = Duration.ofSeconds(10);
    private static final int MOST_FAILURES_NAMED = 20;

    private static final String NEXT = """
            select {id} as id, {part} as part from {table} where ({id}, {part}) > (?, ?) and ({key} is null) = ?
            order by 1, 2 limit 1""";
    private static final String READ = "select {bytes}, {key} from {table} where {id} = ? and {part} = ?";
    private static final String REPLACE = """
            update {table} set {bytes} = ?, {key} = ? where {id} = ? and {part} = ? and {key} is not distinct from ?""";

    public record StorageStatus(Place storage, long inPostgres, long inBucket, long awaitingDeletion) {}

    /**
     * One step of a move.
     *
     * @param failures the first few files that were left where they are, because a copy was missing or differed
     */
    public record StorageMove(Place storage, int moved, long remaining, List<String> failures) {}

    record Row(long id, int part) {}

    private final StorageSettings settings;
    private final FileStorage storage;
    private final Jdbi jdbi;

    StoredFiles(StorageSettings settings, FileStorage storage, Jdbi jdbi) {
        this.settings = settings;
        this.storage = storage;
        this.jdbi = jdbi;
    }

    @Transactional
    public StorageStatus status(Caller caller) {
        Accounts.requireAdministrator(caller, "see or move the stored files");
        long queued = jdbi.withHandle(db -> db.select("select count(*) from job where kind = 'object_deletion'")
                .mapTo(Long.class)
                .one());
        return new StorageStatus(settings.place(), countIn(Place.POSTGRES), countIn(Place.S3), queued);
    }

    /** Works for about ten seconds, one file at a time, and holds no connection while it copies. */
    @Transactional(Transactional.TxType.NEVER)
    public StorageMove moveSome(Caller caller) {
        QuarkusTransaction.requiringNew()
                .run(() -> Accounts.requireAdministrator(caller, "see or move the stored files"));
        Place from = settings.place() == Place.S3 ? Place.POSTGRES : Place.S3;
        Instant end = Instant.now().plus(STEP);
        List<String> failures = new ArrayList<>();
        int moved = 0;
        for (FileColumn column : FileColumn.values()) {
            for (Optional<Row> row = after(new Row(0, 0), column, from);
                    row.isPresent() && Instant.now().isBefore(end);
                    row = after(row.get(), column, from)) {
                if (move(column, row.get())) {
                    moved++;
                } else if (failures.size() < MOST_FAILURES_NAMED) {
                    failures.add(column.sql(
                                    "{table}.{bytes} with {id} %d: its object is missing, or is not what was written.")
                            .formatted(row.get().id()));
                }
            }
        }
        return new StorageMove(settings.place(), moved, countIn(from), failures);
    }

    /** False if it could not be verified. A file that has been deleted, or that another move took, needs no more. */
    private boolean move(FileColumn column, Row row) {
        Optional<StoredFile> old = jdbi.withHandle(db -> db.select(column.sql(READ), row.id(), row.part())
                .map(StoredFile::of)
                .findOne());
        if (old.isEmpty()) {
            return true;
        }
        Optional<StoredFile> copy = storage.readVerified(old.get())
                .map(storage::put)
                .filter(written -> storage.readVerified(written).isPresent());
        copy.ifPresent(file -> jdbi.useHandle(db -> db.createUpdate(column.sql(REPLACE))
                .bind(0, file.bytes())
                .bind(1, file.key())
                .bind(2, row.id())
                .bind(3, row.part())
                .bind(4, old.get().key())
                .execute()));
        return copy.isPresent();
    }

    private Optional<Row> after(Row last, FileColumn column, Place place) {
        return jdbi.withHandle(db -> db.select(column.sql(NEXT), last.id(), last.part(), place == Place.POSTGRES)
                .mapTo(Row.class)
                .findOne());
    }

    private long countIn(Place place) {
        return jdbi.withHandle(db -> Stream.of(FileColumn.values())
                .mapToLong(column -> db.select(
                                column.sql("select count(*) from {table} where ({key} is null) = ?"),
                                place == Place.POSTGRES)
                        .mapTo(Long.class)
                        .one())
                .sum());
    }
}
