package io.pinback.annotation.platform.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pinback.annotation.platform.json.Json;
import io.pinback.annotation.platform.mail.LinkMail;
import io.pinback.annotation.support.EarlierSchema;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.Test;

/** The statements that write to the earlier tables are those of a format 2 replica. */
@QuarkusTest
class JobsMigrationTest {
    private static final String PROJECT = """
            insert into project (name) values ('Café');
            insert into page (project_id, name, name_key) values (1, 'Before', 'before'), (1, 'During', 'during');
            insert into webhook (project_id, url, format, secret, events) values (1, 'https://x.test', 'JSON', 's', '{}');
            """;

    @Test
    void whatFormat2QueuedBeforeAndDuringTheUpgradeBecomesJobs() {
        try (var schema = new EarlierSchema(23)) {
            Handle db = schema.db;
            db.createScript(PROJECT).execute();
            queueOneOfEach(db, 1);
            db.execute("update webhook_delivery set tried_since = now() - interval '2 days', leased_until = now()");
            db.execute("insert into object_deletion (key, due_at, begun) values ('begun', now(), true)");

            schema.migrateTo(36);
            queueOneOfEach(db, 2);

            assertThat(select(db, "select concat_ws(' ', kind, key, group_id) from job where kind <> 'link_mail'"))
                    .containsExactlyInAnyOrder(
                            "placement 1 1",
                            "placement 2 1",
                            "webhook 1 1",
                            "webhook 2 1",
                            "object_deletion object-1 0",
                            "object_deletion object-2 0",
                            "object_deletion begun 0");
            assertThat(select(db, "select key from job where tried_since < now() - interval '1 day'"))
                    .containsExactly("1");
            assertThat(select(db, "select data from job where kind = 'link_mail'"))
                    .map(data -> Json.read(data, LinkMail.class))
                    .containsExactlyInAnyOrder(
                            new LinkMail("RESET", "hash-1", null, "zoë@example.test", 86_400),
                            new LinkMail("RESET", "hash-2", null, "zoë@example.test", 86_400));
            format2StillSendsMailUnderTheSameLease(db);
            format2StillChangesDeliveriesButSendsNone(db);
            db.execute("select replace_object(null, 'object-2')");
            assertThatThrownBy(() -> db.execute("select replace_object(null, 'begun')"))
                    .hasMessageContaining("waited too long");
        }
    }

    private static void format2StillSendsMailUnderTheSameLease(Handle db) {
        assertThat(select(db, """
                update link_mail set due_at = now() + interval '40 seconds'
                where id = (select id from link_mail where due_at <= now() order by due_at limit 1 for update skip locked)
                returning id, kind, link_hash, about_id, recipient, give_up_at <= now() as overdue
                """)).containsExactly("1");
        assertThat(select(db, "select id from job where kind = 'link_mail' and due_at > now()"))
                .containsExactly("1");
        db.execute("delete from link_mail where id = 1");
        assertThat(select(db, "select link_hash from link_mail")).containsExactly("hash-2");
    }

    private static void format2StillChangesDeliveriesButSendsNone(Handle db) {
        String waiting = "select key from job where kind = 'webhook'";
        db.execute(
                "update webhook_delivery set status = 'DELIVERED', due_at = now(), leased_until = null where id = 1");
        assertThat(select(db, waiting)).containsExactly("2");
        db.execute("""
                update webhook_delivery set status = 'PENDING', tried_since = null, due_at = greatest(now(), leased_until)
                where id = 1""");
        assertThat(select(db, waiting)).containsExactlyInAnyOrder("1", "2");
        assertThat(select(db, "select id from webhook_delivery where status = 'PENDING' and due_at <= now()"))
                .isEmpty();
        db.execute("delete from webhook");
        assertThat(select(db, waiting)).isEmpty();
    }

    private static void queueOneOfEach(Handle db, int n) {
        db.execute("""
                insert into link_mail (kind, link_hash, recipient, give_up_at)
                values ('RESET', ?, 'zoë@example.test', now() + interval '1 day')""", "hash-" + n);
        db.execute("""
                insert into placement_task (page_id) select ?
                on conflict (page_id) do update set requests = placement_task.requests + 1, attempts = 0""", n);
        db.execute(
                "insert into object_deletion (key, due_at) values (?, now() + interval '15 minutes')", "object-" + n);
        db.execute("insert into webhook_delivery (webhook_id, events) values (1, '{comment.added}')");
    }

    private static List<String> select(Handle db, String query) {
        return db.select(query).mapTo(String.class).list();
    }
}
