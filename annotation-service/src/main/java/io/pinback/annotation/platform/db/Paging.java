package io.pinback.annotation.platform.db;

import static java.util.Objects.requireNonNullElse;

import io.pinback.annotation.platform.error.Refusal;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of a list that a caller asks for. */
public record Paging(int limit, int offset) {
    private static final long DEFAULT_LIMIT = 50;
    private static final int MAX_LIMIT = 100;
    private static final int MAX_OFFSET = 1_000_000_000;

    /** A limit past the maximum is lowered to it, and the answer's pagination says so. */
    public static Paging of(@Nullable Long limit, @Nullable Long offset) {
        if (limit != null && limit < 1) {
            throw Refusal.invalid("limit must be from 1 to %d.".formatted(MAX_LIMIT));
        }
        if (offset != null && (offset < 0 || offset > MAX_OFFSET)) {
            throw Refusal.invalid("offset must be from 0 to %d.".formatted(MAX_OFFSET));
        }
        return new Paging(
                (int) Math.min(requireNonNullElse(limit, DEFAULT_LIMIT), MAX_LIMIT),
                offset == null ? 0 : offset.intValue());
    }

    public <T> List<T> slice(PanacheQuery<T> query) {
        return query.range(offset, offset + limit - 1).list();
    }

    public Pagination among(long total) {
        return new Pagination(total, limit, offset);
    }
}
