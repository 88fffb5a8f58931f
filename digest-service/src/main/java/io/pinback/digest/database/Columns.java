package io.pinback.digest.database;

import java.util.Collection;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.statement.SqlStatement;
import org.jspecify.annotations.Nullable;

/** Binds many rows to one statement as one array for each column, to be put together again by {@code unnest}. */
public final class Columns<R, S extends SqlStatement<S>> {

    private final Collection<R> rows;
    private final S statement;

    private Columns(Collection<R> rows, S statement) {
        this.rows = rows;
        this.statement = statement;
    }

    public static <R, S extends SqlStatement<S>> Columns<R, S> of(Collection<R> rows, S statement) {
        return new Columns<>(rows, statement);
    }

    /** Binds a {@code text[]} of the values' string forms, which the statement casts where it needs another type. */
    public Columns<R, S> with(String name, Function<R, ? extends @Nullable Object> column) {
        String[] values = rows.stream()
                .map(row -> Objects.toString(column.apply(row), null))
                .toArray(String[]::new);
        return bind(name, "text", values);
    }

    /** Binds a {@code bigint[]}, which neither side has to spell or parse. */
    public Columns<R, S> withNumbers(String name, ToLongFunction<R> column) {
        return bind(name, "int8", rows.stream().map(column::applyAsLong).toArray(Long[]::new));
    }

    /** Binds a {@code boolean[]}. */
    public Columns<R, S> withFlags(String name, Predicate<R> column) {
        return bind(name, "bool", rows.stream().map(column::test).toArray(Boolean[]::new));
    }

    public S bound() {
        return statement;
    }

    private Columns<R, S> bind(String name, String type, Object[] values) {
        Argument array = (position, prepared, context) ->
                prepared.setArray(position, context.getConnection().createArrayOf(type, values));
        statement.bind(name, array);
        return this;
    }
}
