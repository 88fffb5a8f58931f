package io.pinback.annotation.platform.db;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.Transactional;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Plain SQL, for what entities do badly: sets, upserts and large values. A statement joins the caller's transaction
 * if there is one, and does not see entity changes that Hibernate has yet to flush.
 */
@ApplicationScoped
public class Sql {
    private static final int PRUNE_STEP = 1_000;

    /** Reads the current row. */
    @FunctionalInterface
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final DataSource dataSource;

    Sql(DataSource dataSource) {
        this.dataSource = dataSource;
    }

    /** Returns the number of rows changed. */
    public int update(String sql, @Nullable Object... arguments) {
        try (Connection connection = dataSource.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, arguments);
            return statement.executeUpdate();
        } catch (SQLException e) {
            throw new PersistenceException(e);
        }
    }

    public <T> List<T> list(String sql, RowReader<T> reader, @Nullable Object... arguments) {
        try (Connection connection = dataSource.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, arguments);
            try (ResultSet rows = statement.executeQuery()) {
                List<T> result = new ArrayList<>();
                while (rows.next()) {
                    result.add(reader.read(rows));
                }
                return result;
            }
        } catch (SQLException e) {
            throw new PersistenceException(e);
        }
    }

    public <T> Optional<T> first(String sql, RowReader<T> reader, @Nullable Object... arguments) {
        return list(sql, reader, arguments).stream().findFirst();
    }

    /** Waits for a lock that all replicas share, and holds it until the transaction ends. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void lock(String name) {
        first("select pg_advisory_xact_lock(hashtextextended(?, 0))", row -> true, name);
    }

    /** Deletes rows in small steps, each its own transaction. Both arguments are SQL, and never a user's text. */
    @Transactional(Transactional.TxType.NEVER)
    public void prune(String table, String condition) {
        String step = """
                delete from %1$s
                where ctid = any (array(select ctid from %1$s where %2$s limit ? for update skip locked))
                """.formatted(table, condition);
        int deleted;
        do {
            deleted = update(step, PRUNE_STEP);
        } while (deleted == PRUNE_STEP);
    }

    private static void bind(PreparedStatement statement, @Nullable Object[] arguments) throws SQLException {
        for (int i = 0; i < arguments.length; i++) {
            statement.setObject(i + 1, arguments[i]);
        }
    }
}
