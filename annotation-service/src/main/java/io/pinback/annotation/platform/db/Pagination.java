package io.pinback.annotation.platform.db;

/** Where a list's items stand among all that match. */
public record Pagination(long total, int limit, int offset) {}
