package io.pinback.annotation.review.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.json.Json;
import io.pinback.annotation.platform.storage.FileContent;
import io.pinback.annotation.platform.storage.Spool;
import io.pinback.annotation.platform.zip.ZipStream.Entry;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jdbi.v3.core.Jdbi;

/**
 * Makes the entries of one project's export. Nothing is read until the zip reaches it, and then in short queries, between
 * which no connection is held. What has been deleted by then is left out.
 */
record ProjectReader(Caller owner, long projectId, Access access, Jdbi jdbi, Spool spool) {
    private static final int IDS_AT_ONCE = 200;

    /** Ends the export if the project is gone, or the caller no longer owns it. */
    void requireAccess() {
        access.require(owner, Permission.EXPORT_PROJECT, projectId);
    }

    /** In ascending order. The query selects {@code id}, and takes the project's id as {@code :project}. */
    Stream<Long> ids(String query) {
        String next = "select id from (%s) found where id > :last order by id limit %d".formatted(query, IDS_AT_ONCE);
        return flatten(batches(
                last -> jdbi.withHandle(db -> db.createQuery(next)
                        .bind("project", projectId)
                        .bind("last", last)
                        .mapTo(Long.class)
                        .list()),
                Long::longValue));
    }

    /** Each batch is asked for by the last id of the one before, until one is empty. */
    <T> Stream<List<T>> batches(LongFunction<List<T>> after, ToLongFunction<T> idOf) {
        var last = new AtomicLong();
        return Stream.generate(() -> {
                    requireAccess();
                    List<T> batch = after.apply(last.get());
                    batch.forEach(item -> last.set(idOf.applyAsLong(item)));
                    return batch;
                })
                .takeWhile(batch -> !batch.isEmpty());
    }

    <T> List<T> rows(Class<T> type, String query, Object... arguments) {
        return jdbi.withHandle(db -> db.select(query, arguments).mapTo(type).list());
    }

    /** The entries of each thing that the query finds. */
    Stream<Entry> entries(String idQuery, Function<Long, List<Entry>> entriesOf) {
        return flatten(
                ids(idQuery).map(id -> unlessDeleted(() -> entriesOf.apply(id)).orElse(List.of())));
    }

    Entry file(String name, Supplier<FileContent> content) {
        return new Entry(name, Stream.of(content).flatMap(open -> unlessDeleted(open).stream()));
    }

    Entry json(String name, Supplier<Object> value) {
        return file(name, () -> spooled(output -> output.write(Json.MAPPER.writeValueAsBytes(value.get()))));
    }

    /** An array with the view of each thing that the query finds. */
    Entry jsonArray(String name, String idQuery, Function<Long, Object> viewOf) {
        return jsonArray(
                name,
                ids(idQuery)
                        .map(id ->
                                unlessDeleted(() -> viewOf.apply(id)).stream().toList()));
    }

    /** An array with an item on each line. A large batch waits for a slow client on disk. */
    Entry jsonArray(String name, Stream<? extends List<?>> batches) {
        var isFirst = new AtomicBoolean(true);
        Stream<FileContent> items = batches.map(batch -> spooled(output -> {
            for (Object item : batch) {
                output.write((isFirst.getAndSet(false) ? "\n" : ",\n").getBytes(UTF_8));
                output.write(Json.MAPPER.writeValueAsBytes(item));
            }
        }));
        return new Entry(name, Stream.concat(Stream.concat(text("["), items), text("\n]\n")));
    }

    FileContent spooled(Spool.Writing writing) {
        try {
            return spool.write(writing);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Stream<FileContent> text(String text) {
        return Stream.of(spooled(output -> output.write(text.getBytes(UTF_8))));
    }

    /** Checks access again, since losing it gives the same error as a deleted item, and must end the export instead. */
    private <T> Optional<T> unlessDeleted(Supplier<T> read) {
        try {
            return Optional.of(read.get());
        } catch (Refusal refusal) {
            if (refusal.code() != Refusal.Code.NOT_FOUND) {
                throw refusal;
            }
            requireAccess();
            return Optional.empty();
        }
    }

    /** After a plain {@code flatMap}, an iterator would run the later steps for a whole list at once. */
    private static <T> Stream<T> flatten(Stream<List<T>> lists) {
        return StreamSupport.stream(lists.flatMap(List::stream).spliterator(), false);
    }
}
