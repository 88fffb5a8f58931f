package io.pinback.annotation.platform.db;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.jdbi.v3.core.Jdbi;

/** Deletes expired rows in small steps, each its own transaction, so that no request waits for it. */
@ApplicationScoped
public class Pruner {
    private static final int ROWS_PER_STEP = 1_000;

    private final Jdbi jdbi;

    Pruner(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** Both arguments are SQL, and never a user's text. */
    @Transactional(Transactional.TxType.NEVER)
    public void deleteFrom(String table, String condition) {
        String step = """
                delete from %1$s where ctid = any (array(select ctid from %1$s where %2$s limit ? for update skip locked))
                """.formatted(table, condition);
        int deleted;
        do {
            deleted = jdbi.withHandle(db -> db.execute(step, ROWS_PER_STEP));
        } while (deleted == ROWS_PER_STEP);
    }
}
