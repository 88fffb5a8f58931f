-- A marker with no outline was last synced by format 1, which stored the hash of only its last response. Its excerpt shows
-- the others, which must not count as new. They are hashed as ResponseHistory does it.
update marker m
set code_lines = 0, elisions = 0, open_braces = 0,
    response_hashes = array(
        select unnest(m.response_hashes)
        union
        select encode(sha256(convert_to(name || coalesce(E'\n' || nullif(occurrence, 1), ''), 'UTF8')), 'hex')
        from (select name, row_number() over (partition by name) as occurrence
              from unnest(string_to_array(m.excerpt, E'\n')) with ordinality as shown (content, position),
                   regexp_match(content, '@agent-response\s*:(.*)', 'i') as written,
                   regexp_replace(written[1], '(\*/|-->|--\}\}|\}\}|#\}|-*%>|\*@|["'']{3}).*', '') as without_closer,
                   normalize(btrim(regexp_replace(without_closer, '\s+', ' ', 'g'))) as name
              where written is not null and position > m.line - m.excerpt_line
                and cardinality(m.response_hashes) > 0) responses)
where code_lines is null;

alter table marker
    alter code_lines set not null,
    alter elisions set not null,
    alter open_braces set not null;
