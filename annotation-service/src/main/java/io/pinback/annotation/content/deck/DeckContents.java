package io.pinback.annotation.content.deck;

import io.pinback.annotation.content.imaging.ImageFile;
import io.pinback.annotation.platform.db.Pruner;
import io.pinback.annotation.platform.storage.FileStorage;
import io.pinback.annotation.platform.storage.JoinedStream;
import io.pinback.annotation.platform.storage.StoredFile;
import io.pinback.decks.files.DeckFile;
import io.pinback.decks.files.DeckFiles;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Jdbi;

/** The bytes of decks' files, each stored once in a project. The operation that uses them has checked access. */
@ApplicationScoped
class DeckContents {
    private static final int CHUNK_BYTES = 1024 * 1024;

    private record Kept(long id, boolean isNew) {}

    private final Jdbi jdbi;
    private final Pruner pruner;
    private final FileStorage storage;

    DeckContents(Jdbi jdbi, Pruner pruner, FileStorage storage) {
        this.jdbi = jdbi;
        this.pruner = pruner;
        this.storage = storage;
    }

    /**
     * Returns the content's id. Existing content is marked as used, so that the hourly pruning spares it. If the last
     * deck that has it is deleted meanwhile, the caller gets a conflict.
     */
    @Transactional
    long store(long projectId, DeckFile file) {
        return store(projectId, file, file.sha256());
    }

    /** For a file whose hash is known already. */
    @Transactional
    long store(long projectId, DeckFile file, String sha256) {
        Kept kept = jdbi.withHandle(db -> db.select("""
                insert into deck_content (project_id, sha256, size) values (?, ?, ?)
                on conflict (project_id, sha256) do update set used_at = now() returning id, xmax = 0 as is_new
                """, projectId, sha256, file.size())
                .map((row, context) -> new Kept(row.getLong(1), row.getBoolean(2)))
                .one());
        if (kept.isNew()) {
            storeChunks(kept.id(), file);
        }
        return kept.id();
    }

    DeckFiles filesOf(long versionId) {
        return DeckFiles.of(jdbi.withHandle(db -> db.select("""
                select path, size, c.id, sha256 from deck_file f join deck_content c on c.id = f.content_id where version_id = ?
                """, versionId)
                .map((row, context) -> new DeckFile(
                        row.getString(1), row.getLong(2), new StoredContent(content(row.getLong(3)), row.getString(4))))
                .list()));
    }

    DeckFile file(String path, long contentId, long size) {
        return new DeckFile(path, size, content(contentId));
    }

    ImageFile image(long contentId) {
        return () -> content(contentId).open().readAllBytes();
    }

    /** Reads the bytes or the key that the query gives for an id and each position from 0. It holds no connection between them. */
    InputStream open(String query, long id) {
        return new JoinedStream(IntStream.iterate(0, position -> position + 1)
                .mapToObj(position -> storage.open(query, id, position))
                .takeWhile(Optional::isPresent)
                .map(chunk -> chunk.orElseThrow().stream())
                .iterator());
    }

    @Scheduled(every = "1h", delayed = "4m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void prune() {
        pruner.deleteFrom("deck_pass", "expires_at < now()");
        pruner.deleteFrom("deck_version", "deck_id is null and created_at < now() - interval '6 hours'");
        pruner.deleteFrom("deck_content", """
                used_at < now() - interval '1 hour' and not exists (select from deck_file where content_id = deck_content.id)
                and not exists (select from slide where artwork_id = deck_content.id)
                and not exists (select from image_request where content_id = deck_content.id)""");
    }

    private DeckFile.Content content(long id) {
        return () -> open("select bytes, bytes_key from deck_content_chunk where content_id = ? and position = ?", id);
    }

    private void storeChunk(long id, int position, StoredFile chunk) {
        jdbi.useHandle(db -> db.createUpdate("insert into deck_content_chunk values (:id, :position, :bytes, :key)")
                .bind("id", id)
                .bind("position", position)
                .bindMethods(chunk)
                .execute());
    }

    private void storeChunks(long id, DeckFile file) {
        try (InputStream content = file.content().open()) {
            int position = 0;
            for (byte[] chunk = content.readNBytes(CHUNK_BYTES);
                    chunk.length > 0;
                    chunk = content.readNBytes(CHUNK_BYTES)) {
                storeChunk(id, position++, storage.put(chunk));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
