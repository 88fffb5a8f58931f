package db.migration;

import io.pinback.postgres.migration.GarbledColumns;
import io.pinback.postgres.migration.GarbledText;
import java.util.List;
import org.flywaydb.core.api.migration.BaseJavaMigration;
import org.flywaydb.core.api.migration.Context;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/**
 * Repairs the {@link GarbledText} that format 2's events brought from web forms. What agents wrote, what came from
 * source files, and resolutions' notes never passed through a form.
 */
public class V10__repair_garbled_text extends BaseJavaMigration {
    private static final Logger LOG = Logger.getLogger(V10__repair_garbled_text.class);

    private static final String ON_A_SCREENSHOT = "place_id like 'screenshot/%'";

    private static final String PIN_OF_A_PERSON = """
            place_id like 'screenshot/%'
            and not exists (select from item other
                            where other.annotation_id = item.annotation_id and other.for_author
                              and other.recipient_id like 'agent/%')""";

    /** Only format 1's replies have no id. A resolution shows a reply by its writer's name alone. */
    private static final String REPLY_OF_A_PERSON = """
            body_id is not null
            and not exists (select from item other
                            where other.annotation_id = item.annotation_id and other.actor_name = item.body_by
                              and other.actor_id like 'agent/%')""";

    private static final String EDIT_BY_A_PERSON = """
            not exists (select from item
                        where item.annotation_id = correction.annotation_id and item.sequence = correction.sequence
                          and (item.actor_id like 'agent/%' or (correction.comment_id = 0 and item.place_id like 'code/%')))""";

    @Override
    public void migrate(Context context) {
        Jdbi.create(context.getConnection()).useHandle(this::repair);
    }

    private void repair(Handle db) {
        var columns = new GarbledColumns(db);
        columns.repair("item", "annotation_text", PIN_OF_A_PERSON);
        columns.repair("item", "annotation_text", "place_id = 'decks'");
        columns.repair("item", "body", REPLY_OF_A_PERSON);
        columns.repair("item", "note", "kind <> 'resolution' and actor_id not like 'agent/%'");
        columns.repair("correction", "text", EDIT_BY_A_PERSON);
        for (String place : List.of("place_name", "place_detail")) {
            columns.repair("item", place, ON_A_SCREENSHOT);
        }
        for (String name : List.of("actor_name", "body_by", "project_name")) {
            columns.repair("item", name);
        }
        columns.repair("author", "name");
        LOG.infof("Repaired %d stored values whose text a web form had garbled.", columns.changed());
    }
}
