package io.pinback.testing;

/** Finds a planted word wherever a database keeps it. The catalog names the tables, so later ones are covered too. */
public final class Tables {

    private Tables() {}

    /** A query for the columns that hold the word, each as {@code table.column}. The word is ASCII, in lower case. */
    public static String holding(String word) {
        return """
                with columns as materialized (
                    select table_name, column_name,
                           format(case data_type when 'bytea' then '%I' else 'lower(%I::text)' end, column_name) as content
                    from information_schema.columns join information_schema.tables using (table_schema, table_name)
                    where table_schema = current_schema() and table_type = 'BASE TABLE'
                      and data_type !~ '^(bigint|integer|boolean|double|time)')
                select table_name || '.' || column_name from columns
                where query_to_xml(format('select 1 as found from %I where position(%L in %s) > 0 limit 1',
                                          table_name, 'WORD', content), false, true, '')::text <> ''
                order by 1""".replace("WORD", word);
    }
}
