package io.pinback.postgres.migration;

import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/**
 * Repairs {@link GarbledText} in a database, in the transaction of a migration, and counts the values that it changes.
 * Conditions are SQL over the table's row, and say which values can have come through a form.
 */
public final class GarbledColumns {
    private static final int ROWS_AT_A_TIME = 1_000;

    private record Stored(String rowAddress, String text, long saves) {}

    private final Handle db;
    private long changed;

    public GarbledColumns(Handle db) {
        this.db = db;
    }

    public void repair(String table, String column) {
        repair(table, column, "true");
    }

    public void repair(String table, String column, String condition) {
        rewrite(table, column, condition, GarbledText::repair);
    }

    /** Takes SQL for the most times that a value can have been saved from a form, and undoes no more than those. */
    public void repairSaves(String table, String column, String saves) {
        rewrite(table, column, "(" + saves + ") > 0", saves, GarbledText::repair);
    }

    /** For a column with more in it than one text, such as JSON. */
    public void rewrite(String table, String column, String condition, UnaryOperator<String> repair) {
        rewrite(table, column, condition, "0", (text, saves) -> repair.apply(text));
    }

    public long changed() {
        return changed;
    }

    /** A locked row keeps its ctid, which saves knowing each table's key. */
    private void rewrite(
            String table, String column, String condition, String saves, BiFunction<String, Long, String> repair) {
        String suspects = "select ctid, %2$s, %4$s from %1$s where %2$s ~ :sign and (%3$s) for no key update"
                .formatted(table, column, condition, saves);
        try (PreparedBatch updates =
                db.prepareBatch("update %s set %s = ? where ctid = ?::tid".formatted(table, column))) {
            db.createQuery(suspects)
                    .bind("sign", GarbledText.SIGN)
                    .setFetchSize(ROWS_AT_A_TIME)
                    .map((row, context) -> new Stored(row.getString(1), row.getString(2), row.getLong(3)))
                    .forEach(stored -> {
                        String repaired = repair.apply(stored.text(), stored.saves());
                        if (!repaired.equals(stored.text())) {
                            updates.add(repaired, stored.rowAddress());
                        }
                        if (updates.size() == ROWS_AT_A_TIME) {
                            changed += updates.execute().length;
                        }
                    });
            changed += updates.execute().length;
        }
    }
}
