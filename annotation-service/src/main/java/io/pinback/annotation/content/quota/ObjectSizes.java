package io.pinback.annotation.content.quota;

import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.storage.FileStorage;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Counts the files that format 2 put in the bucket. It recorded no sizes, so only the bucket knows them. */
@ApplicationScoped
class ObjectSizes {
    private static final Logger LOG = Logger.getLogger(ObjectSizes.class);

    /** Vert.x reports a job that runs for a minute as stuck. */
    private static final Duration LONGEST_RUN = Duration.ofSeconds(30);

    private static final String NEXT = """
            select s.source, s.id, s.part, f.bytes, f.object_key
            from file_size s, lateral (select * from project_file where source = s.source and id = s.id and part = s.part limit 1) f
            where s.bytes is null order by 1, 2, 3 limit 1""";

    /** If two replicas measure the same file, only the first counts it. */
    private static final String RECORD = """
            with measured as (
                update file_size set bytes = ? where source = ? and id = ? and part = ? and bytes is null
                returning project_id, bytes)
            select add_to_use(project_id, bytes) from measured""";

    /** A file that has been moved out of the bucket meanwhile has its size in bytes, and no key. */
    record Unmeasured(
            String source,
            long id,
            int part,
            @Nullable Long bytes,
            @Nullable String objectKey) {}

    private final FileStorage storage;
    private final Jdbi jdbi;

    ObjectSizes(FileStorage storage, Jdbi jdbi) {
        this.storage = storage;
        this.jdbi = jdbi;
    }

    @Scheduled(every = "10s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void measure() {
        Instant end = Instant.now().plus(LONGEST_RUN);
        try {
            for (Optional<Unmeasured> file = next();
                    file.isPresent() && Instant.now().isBefore(end);
                    file = next()) {
                count(file.get());
            }
        } catch (Refusal outage) {
            LOG.debug("Measuring waits for the bucket.");
        }
    }

    private Optional<Unmeasured> next() {
        return jdbi.withHandle(db -> db.select(NEXT).mapTo(Unmeasured.class).findOne());
    }

    /** An object that is missing takes no room. */
    private void count(Unmeasured file) {
        long bytes = Optional.ofNullable(file.bytes())
                .or(() -> Optional.ofNullable(file.objectKey()).flatMap(storage::sizeOf))
                .orElse(0L);
        jdbi.useHandle(db -> db.execute(RECORD, bytes, file.source(), file.id(), file.part()));
    }
}
