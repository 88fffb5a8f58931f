package io.pinback.annotation.support;

/** Makes threads longer than a test has time to through the API. */
public final class LongThreads {
    private LongThreads() {}

    /** Adds the replies "Réponse 1" and so on. */
    public static void addReplies(String thread, Client author, int count) {
        add(thread, author, "COMMENT", count);
    }

    public static void add(String thread, Client author, String action, int count) {
        long id = Team.idIn(thread);
        Rows.change("""
                insert into entry (annotation_id, person_id, action, body)
                select ?, ?, ?, 'Réponse ' || n from generate_series(1, ?) n
                """, id, author.id(), action, count);
        Rows.change(
                "update annotation set entry_count = entry_count + ?, sequence = sequence + ? where id = ?",
                count,
                count,
                id);
    }
}
