package io.pinback.digest.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.digest.testing.Author;
import io.pinback.digest.testing.Discussion;
import io.pinback.digest.testing.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * During an upgrade, replicas of the first release run beside today's schema. Each of their stages must fail before it
 * changes anything, and in a way that they retry: their intake quarantines only on SQLSTATE classes 22 and 54.
 */
@QuarkusTest
class ReleasedReplicaTest extends ServiceTest {

    /** What each stage of that release asks of the items, in the transaction that does its work. */
    private static final String INTAKE = """
            insert into item (event_id, author_id, author_version) values (gen_random_uuid(), 'user/1', 1)
            on conflict (event_id) do nothing""";

    private static final String SEALING = """
            select (select count(*) from item
                    where author_id = author.id and batch_key is null and skip_reason is null)
            from author""";

    private static final String CLAIMING = """
            select not exists (select from item i where i.batch_key = b.key and not exists (
                       select from revocation r
                       where r.author_id = i.author_id and r.project_id = i.project_id
                         and r.author_version >= i.author_version))
            from batch b""";

    @ParameterizedTest
    @ValueSource(strings = {INTAKE, SEALING, CLAIMING})
    void itsStagesWait(String statement) {
        assertThatThrownBy(() -> sql(statement))
                .cause()
                .isInstanceOfSatisfying(
                        SQLException.class,
                        failure -> assertThat(failure.getSQLState()).isEqualTo("42703"));
    }

    @Test
    void aRecordThatItStoredForTheAuthorAloneReachesTheOthersWhenTheTopicIsReadAgain() {
        Author watcher = new Author(clock);
        ObjectNode resolved =
                new Discussion(author, "Too faint").watchedBy(watcher).resolve(AGENT, "Done");
        ObjectNode asItReadIt = resolved.deepCopy();
        asItReadIt.withObject("/data").remove("audience");
        publish(asItReadIt);
        closeWindow();
        publish(resolved);
        closeWindow();

        assertThat(mails()).hasSize(1);
        assertThat(smtp.accepted(watcher.email())).hasSize(1);
    }
}
