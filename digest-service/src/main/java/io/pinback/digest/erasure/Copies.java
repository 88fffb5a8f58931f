package io.pinback.digest.erasure;

import java.util.List;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Update;

/**
 * Overwrites the copies of all that is known to be erased. Rows stay, with their ids and outcomes, so that no record is
 * taken for new and no mail is sent twice. A row that is clean is not written.
 */
final class Copies {

    /** Clears the version too, so that the person's settings are stored again if a restore undoes the deletion. */
    private static final String RECIPIENTS = """
            update recipient
            set erased = true, version = 0, name = '(deleted)', email = null, unsubscribe_url = null, settings_url = null
            where id like '%1$s/%%' and number_of('%1$s', id) <@ (select deleted_ids('%1$s'))
              and (not erased or name <> '(deleted)' or email is not null)""";

    private static final String EDITS_IN_PROJECTS = """
            update correction set text = null
            where text is not null and annotation_id = any(array(
                select subject_id from item
                where %s and subject_type = 'annotation' and project_id <@ (select deleted_ids('project'))))""";

    private static final String PROJECTS = """
            update item
            set project_name = '(deleted)', place_id = '', place_name = '(deleted)', place_detail = null,
                subject_text = null, body = null, note = null, actor_id = null, actor_name = '(deleted)',
                body_by = null, body_by_id = null
            where %s and project_id <@ (select deleted_ids('project'))
              and (project_name <> '(deleted)' or actor_id is not null)""";

    private static final String APPROVALS = """
            update item set subject_text = null, note = null
            where %s and subject_type = 'approval' and subject_id <@ (select deleted_ids('approval'))
              and subject_text is not null""";

    private static final String REASONS = """
            update item set note = null
            where %s and subject_type = 'approval' and subject_id <@ (select deleted_ids('approval_reason'))
              and note is not null""";

    /** A record need not give the id of a quoted reply's writer, who is then found by an item that has name and id. */
    private static final String WRITERS_WITHOUT_IDS = """
            update item quoting set body_by = r.name, body_by_id = r.id
            from item join recipient r on r.id = item.actor_id and r.erased
            where %s and item.actor_name <> r.name
              and quoting.subject_type = item.subject_type and quoting.subject_id = item.subject_id
              and quoting.body_by_id is null and quoting.body_by = item.actor_name""";

    private static final String WRITERS = """
            update item set body_by = r.name from recipient r
            where %s and r.erased and r.id = item.body_by_id and item.body_by <> r.name""";

    private static final String ACTORS = """
            update item set actor_name = r.name from recipient r
            where %s and r.erased and r.id = item.actor_id and item.actor_name <> r.name""";

    /** A guest who only ever replied has no row among the recipients. */
    private static final String GUESTS = """
            update item set actor_name = '(deleted)'
            where %s and number_of('guest', actor_id) <@ (select deleted_ids('guest')) and actor_name <> '(deleted)'""";

    private static final String QUOTED_GUESTS = """
            update item set body_by = '(deleted)'
            where %s and number_of('guest', body_by_id) <@ (select deleted_ids('guest')) and body_by <> '(deleted)'""";

    /** Clears a recipient's links, since each may hold a secret of theirs. */
    private static final String LINKS = """
            update item
            set subject_url = '', project_url = '', mute_url = null, thumbnail_url = null, fix_picture_url = null
            from recipient r
            where %s and r.erased and r.email is null and r.id = item.recipient_id and item.subject_url <> ''""";

    private static final List<String> ITEMS = List.of(
            EDITS_IN_PROJECTS,
            PROJECTS,
            APPROVALS,
            REASONS,
            WRITERS_WITHOUT_IDS,
            WRITERS,
            ACTORS,
            GUESTS,
            QUOTED_GUESTS,
            LINKS);

    /** The mail server's answer may quote the address. A cancelled batch has a reason in its place. */
    private static final String BATCHES = """
            update batch
            set recipient = null, unsubscribe_url = null, settings_url = null,
                problem = case when state = 'cancelled' then problem end
            where recipient_id = any(array(select id from recipient where erased and email is null))
              and coalesce(recipient, unsubscribe_url) is not null""";

    private Copies() {}

    static void eraseRecipients(Handle db) {
        db.execute(RECIPIENTS.formatted("guest"));
        db.execute(RECIPIENTS.formatted("agent"));
    }

    static void eraseAddresses(Handle db) {
        db.execute(BATCHES);
        db.execute("delete from suppression where is_forgotten(address, changed_at)");
    }

    /** In the items for which the SQL condition holds. */
    static void eraseItems(Handle db, String condition, Consumer<Update> bindCondition) {
        for (String statement : ITEMS) {
            Update update = db.createUpdate(statement.formatted(condition));
            bindCondition.accept(update);
            update.execute();
        }
    }
}
