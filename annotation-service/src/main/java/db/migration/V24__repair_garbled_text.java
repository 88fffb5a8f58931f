package db.migration;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.annotation.content.screenshot.Page;
import io.pinback.annotation.platform.json.Json;
import io.pinback.postgres.migration.GarbledColumns;
import io.pinback.postgres.migration.GarbledJson;
import io.pinback.postgres.migration.GarbledText;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.flywaydb.core.api.migration.BaseJavaMigration;
import org.flywaydb.core.api.migration.Context;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/**
 * Repairs the {@link GarbledText} that format 2 stored from web forms, and its copies. What agents wrote and what came
 * from source files never passed through a form. Events in the outbox are repaired by digest-service, like those in Kafka.
 */
public class V24__repair_garbled_text extends BaseJavaMigration {
    private static final Logger LOG = Logger.getLogger(V24__repair_garbled_text.class);

    /**
     * When format 2 took over from format 1, whose forms were sound. Flyway's times have no zone, so this takes only the
     * time between the two formats' migrations from them. The first account was made just after format 1's.
     */
    private static final String FORMAT_2_BEGAN = """
            (select min(created_at) from person)
            + (select max(installed_on) - min(installed_on) from flyway_schema_history where version in ('5', '6'))""";

    /** A thread's sequence counts its creation, each entry, and every other change, of which edits are some. */
    private static final String EDITS_AT_MOST = "annotation.sequence - 1 - annotation.entry_count";

    private static final String ANNOTATION_SAVES = """
            case when agent_key_id is not null then 0
                 when type <> 'CODE' then %1$s + (created_at >= %2$s)::int
                 when strpos(excerpt, split_part(text, chr(10), 1)) > 0 then 0
                 else %1$s end""".formatted(EDITS_AT_MOST, FORMAT_2_BEGAN);

    /** No form has a field for a resolution's note, and the form for replies with images was read correctly. */
    private static final String ENTRY_SAVES = """
            case when agent_key_id is not null or action = 'RESOLVED' then 0
                 else (select %s from annotation where id = entry.annotation_id)
                      + (images is null and created_at >= %s)::int end""".formatted(EDITS_AT_MOST, FORMAT_2_BEGAN);

    private record GarbledPage(long id, long projectId, String name) {}

    @Override
    public void migrate(Context context) {
        Jdbi.create(context.getConnection()).useHandle(this::repair);
    }

    private void repair(Handle db) {
        var columns = new GarbledColumns(db);
        columns.repairSaves("annotation", "text", ANNOTATION_SAVES);
        columns.repairSaves("entry", "body", ENTRY_SAVES);
        columns.repairSaves("approval", "override_reason", "1");
        columns.repair("webhook", "url");
        repairNames(columns);
        repairDeckTitles(columns);
        repairWebhookMessages(db, columns);
        long changed = columns.changed() + repairPageNames(db);
        LOG.infof("Repaired %d stored values whose text a web form had garbled.", changed);
    }

    private static void repairNames(GarbledColumns columns) {
        for (String table : List.of("person", "guest", "project", "personal_token", "agent_key")) {
            columns.repair(table, "name");
        }
        for (String copy : List.of("synced_by_name", "claimed_by_name", "last_speaker_name")) {
            columns.repair("annotation", copy);
        }
        columns.repair("notification", "actor_name");
        columns.repair("screenshot", "title");
    }

    /** A deck with no title of its own is called after its file, whose name came through a form. */
    private static void repairDeckTitles(GarbledColumns columns) {
        // Searched as text, since Postgres refuses to parse JSON that has an escaped NUL anywhere in it.
        String namedAfterItsFile = """
                strpos(outline, '"title":"' || regexp_replace(upload_name, '[.][^.]*$', '"')) > 0""";
        String ofSuchADeck =
                "exists (select from deck_version where deck_version.deck_id = %s and " + namedAfterItsFile + ")";
        columns.repair("deck", "title", ofSuchADeck.formatted("deck.id"));
        columns.repair("approval", "title", ofSuchADeck.formatted("approval.deck_id"));
        columns.rewrite("page", "name", ofSuchADeck.formatted("page.deck_id"), slide -> {
            String deckTitle = slide.replaceFirst(" · .*", "");
            return GarbledText.repair(deckTitle) + slide.substring(deckTitle.length());
        });
        columns.rewrite(
                "deck_version",
                "outline",
                namedAfterItsFile,
                inJson(outline -> GarbledJson.repair(outline, GarbledText::repair, "title")));
        columns.repair("deck_version", "upload_name");
    }

    /** A message quotes its thread, so a text that the thread has kept is kept in the message too. */
    private static void repairWebhookMessages(Handle db, GarbledColumns columns) {
        Set<String> kept = db.createQuery(
                        "select text from annotation where text ~ :sign union select body from entry where body ~ :sign")
                .bind("sign", GarbledText.SIGN)
                .mapTo(String.class)
                .set();
        UnaryOperator<String> repair = text -> GarbledText.repairUntil(text, kept::contains);
        columns.rewrite("webhook_event", "payload", "true", inJson(message -> {
            GarbledJson.repair(message, repair, "actor", "subject", "place", "quote");
            GarbledJson.repair(message.at("/data/actor"), repair, "name");
            GarbledJson.repair(message.at("/data/approval"), repair, "title", "approved_by", "override_reason");
            GarbledJson.repair(message.at("/data/comment"), repair, "body", "author", "author_name");
            GarbledJson.repair(
                    message.at("/data/annotation"),
                    repair,
                    "comment",
                    "page_name",
                    "author",
                    "author_name",
                    "synced_by_name",
                    "claimed_by",
                    "last_speaker");
        }));
    }

    /** Names are unique within a project, and an agent may have made a page with the right name meanwhile. */
    private static long repairPageNames(Handle db) {
        List<GarbledPage> pages = db.select(
                        "select id, project_id, name from page where deck_id is null and name ~ ?", GarbledText.SIGN)
                .map((row, context) -> new GarbledPage(row.getLong(1), row.getLong(2), row.getString(3)))
                .filter(page -> !GarbledText.repair(page.name()).equals(page.name()))
                .list();
        for (GarbledPage page : pages) {
            String typed = GarbledText.repair(page.name());
            String name = typed;
            for (int number = 2; !renameIfFree(db, page, name); number++) {
                name = typed + " (" + number + ")";
            }
        }
        return pages.size();
    }

    private static boolean renameIfFree(Handle db, GarbledPage page, String name) {
        int renamed = db.createUpdate("""
                        update page set name = :name, name_key = :key
                        where id = :id and not exists (select from page where project_id = :project and name_key = :key)
                        """)
                .bind("name", name)
                .bind("key", Page.keyOf(name))
                .bind("id", page.id())
                .bind("project", page.projectId())
                .execute();
        return renamed == 1;
    }

    private static UnaryOperator<String> inJson(Consumer<JsonNode> repair) {
        return stored -> {
            JsonNode json = Json.read(stored, JsonNode.class);
            JsonNode repaired = json.deepCopy();
            repair.accept(repaired);
            return repaired.equals(json) ? stored : Json.write(repaired);
        };
    }
}
