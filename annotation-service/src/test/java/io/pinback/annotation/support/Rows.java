package io.pinback.annotation.support;

import io.quarkus.arc.Arc;
import java.util.List;
import org.jdbi.v3.core.Jdbi;

/** A look into the database, for the few facts that no route shows and for the passing of time. */
public final class Rows {
    private Rows() {}

    /** The first column of each row, as text. */
    public static List<String> select(String query, Object... arguments) {
        return jdbi().withHandle(
                        db -> db.select(query, arguments).mapTo(String.class).list());
    }

    public static void change(String statement, Object... arguments) {
        jdbi().useHandle(db -> db.execute(statement, arguments));
    }

    private static Jdbi jdbi() {
        return Arc.container().select(Jdbi.class).get();
    }
}
