package io.pinback.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.embedded.Database;
import io.pinback.embedded.Mail;
import io.pinback.system.harness.Ops;
import io.pinback.system.harness.Repository;
import io.pinback.system.harness.Sql;
import io.pinback.system.harness.Stack;
import io.pinback.system.smtp.Accepted;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Starts digest-service on what the first release stored. {@code released/README.md} describes that data. */
@Tag("faults")
class DigestUpgradeIT {
    private static final String SCHEMA = "digest-service/src/main/resources/db/migration/V1__digests.sql";
    private static final String ROWS =
            "system-tests/src/test/resources/io/pinback/system/faults/released/digest-rows.txt";

    private static final String FLYWAY_TABLE = """
            create table flyway_schema_history (
                installed_rank integer primary key, version text, description text, type text, script text,
                checksum integer, installed_by text, installed_on timestamp default now(), execution_time integer,
                success boolean)""";

    /** Gives statements that move every time in the data, as if the release had been stopped an hour ago. */
    private static final String MOVE_TIMES = """
            select format('update %I set %I = %2$I + %L::interval', table_name, column_name,
                          (select now() - interval '1 hour' - max(received_at) from item))
            from information_schema.columns join pg_tables on tablename = table_name
            where table_schema = 'public' and data_type = 'timestamp with time zone'""";

    @Test
    void pendingItemsAndUnsentBatchesAreMailedAndWhatMayHaveBeenAcceptedKeepsItsItems() throws Exception {
        try (var stack = new Stack("digest-upgrade")) {
            Sql database = restore(stack.servers().digestDatabase());
            List<String> keys = database.run("select key from batch where state <> 'sent'");

            stack.addDigestService(Map.of("PINBACK_DIGEST_TAKEOVER_GRACE", "PT2S"))
                    .awaitReady();
            assertThat(stack.ops()
                            .api()
                            .post("/batches/retry", Map.of())
                            .required("retried")
                            .asInt())
                    .isOne();
            stack.ops().flush();
            stack.ops().awaitIdle();

            List<Mail> mails =
                    stack.smtp().accepted().stream().map(Accepted::mail).toList();
            assertThat(mails)
                    .extracting(mail -> mail.header("X-Idempotency-Key"))
                    .hasSize(6)
                    .containsAll(keys);
            assertThat(mails.stream().map(Mail::text).collect(Collectors.joining()))
                    .contains("Failed and kept", "Failed and deleted", "Attempted and kept", "Attempted and deleted")
                    .contains("Held and kept", "Held and deleted", "Queued and kept", "Queued and deleted")
                    .contains("Untried and kept", "Pending and kept", "Déjà corrigé")
                    .doesNotContain("Untried and deleted", "Sent and");
            assertThat(stack.ops().status()).isEqualTo(new Ops.Status(0, 0, 7, 0, 0));
            assertThat(database.run("select subject_text from item"))
                    .contains("Sent and kept")
                    .doesNotContain("Sent and deleted");
        }
    }

    private static Sql restore(Database database) throws IOException, SQLException {
        var sql = new Sql(database);
        sql.run(Files.readString(Repository.ROOT.resolve(SCHEMA)));
        sql.run(FLYWAY_TABLE);
        sql.run("delete from installation");
        try (Connection connection = database.connect()) {
            for (String line : Files.readAllLines(Repository.ROOT.resolve(ROWS))) {
                String[] tableAndRow = line.split(" ", 2);
                try (PreparedStatement insert = connection.prepareStatement(
                        "insert into %1$s select * from json_populate_record(null::%1$s, ?::json)"
                                .formatted(tableAndRow[0]))) {
                    insert.setString(1, tableAndRow[1]);
                    insert.execute();
                }
            }
        }
        sql.run(MOVE_TIMES).forEach(sql::run);
        return sql;
    }
}
