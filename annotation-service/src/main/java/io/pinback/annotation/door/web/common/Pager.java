package io.pinback.annotation.door.web.common;

import io.pinback.annotation.platform.db.Pagination;
import io.pinback.annotation.platform.db.Paging;
import org.jspecify.annotations.Nullable;

/** The previous and next links of a long list. The address is the list's own, ready for one more query parameter. */
public record Pager(String address, Pagination position) {
    public static Paging window(int size, @Nullable Long from) {
        return new Paging(size, Paging.of(null, from).offset());
    }

    public boolean isNeeded() {
        return position.offset() > 0 || position.total() > position.limit();
    }

    public String range() {
        long last = Math.min(position.total(), position.offset() + (long) position.limit());
        return "%d–%d of %d".formatted(Math.min(position.offset() + 1L, last), last, position.total());
    }

    public @Nullable String previous() {
        return position.offset() == 0 ? null : startingAt(Math.max(0, position.offset() - position.limit()));
    }

    public @Nullable String next() {
        long next = position.offset() + (long) position.limit();
        return next < position.total() ? startingAt(next) : null;
    }

    private String startingAt(long offset) {
        return address + (address.contains("?") ? '&' : '?') + "from=" + offset;
    }
}
