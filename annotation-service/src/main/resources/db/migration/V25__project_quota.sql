-- Triggers count each project's files and hold them to the quota, whichever release or cascade writes or deletes them.
-- They never wait for another upload or delete, and so cannot deadlock. For that, the new tables have no foreign keys.

-- Ends any autovacuum of these tables, which gives way only to a longer wait than the loop's. It keeps out no writer.
lock table project, deck, deck_upload_part, deck_content, deck_file, image_content, element_map, element, slide,
    image_request, reply_image in share update exclusive mode;

-- Keeps writers out until everything is counted. They take these tables in several orders, so this lets go and starts
-- again sooner than Postgres would end one of them as deadlocked.
do $$
begin
    loop
        begin
            set local lock_timeout = '80ms';
            lock table project, deck, deck_upload_part, deck_content, deck_file, image_content, element_map, element,
                slide, image_request, reply_image in share row exclusive mode;
            set local lock_timeout to default;
            return;
        exception when lock_not_available or deadlock_detected then
            perform pg_sleep(0.2);
        end;
    end loop;
end $$;

-- PINBACK_PROJECT_QUOTA. Each replica writes it as it starts.
create table project_quota (
    only_row boolean primary key default true check (only_row),
    bytes    bigint  not null
);

-- An object's key ends in its size. That of format 2 does not, and gives null.
create function size_of_file(bytes bytea, key text) returns bigint language sql immutable as $$
    select coalesce(octet_length(bytes), substring(key from '[.]([0-9]+)$')::bigint)
$$;

-- Everything that counts towards the quota. source is the table, and id and part find the file in it.
create view project_file (source, id, part, project_id, bytes, object_key) as
select 'image_content', c.image_id, 0, s.project_id, size_of_file(c.original, c.original_key), c.original_key
from image_content c join image i on i.id = c.image_id join screenshot s on s.id = i.screenshot_id
union all
select 'image_content', c.image_id, 1, s.project_id, size_of_file(c.preview, c.preview_key), c.preview_key
from image_content c join image i on i.id = c.image_id join screenshot s on s.id = i.screenshot_id
union all
-- An element's box and position take 36 bytes.
select 'element_map', m.id, 0, s.project_id,
       (select coalesce(sum(36 + octet_length(concat(selector, tag, text, source))), 0) from element where map_id = m.id), null
from element_map m join image i on i.id = m.image_id join screenshot s on s.id = i.screenshot_id
union all
select 'reply_image', r.id, 0, a.project_id, size_of_file(r.original, r.original_key), r.original_key
from reply_image r join entry e on e.id = r.entry_id join annotation a on a.id = e.annotation_id
union all
select 'deck', id, 0, project_id, octet_length(cover), null from deck
union all
select 'deck_content', id, 0, project_id, size, null from deck_content
union all
select 'deck_upload_part', p.version_id, p.position, v.project_id, octet_length(p.bytes), null
from deck_upload_part p join deck_version v on v.id = p.version_id
union all
select 'slide', s.version_id, s.position, v.project_id,
       octet_length(s.layout) + octet_length(s.words) + octet_length(s.findings) + coalesce(octet_length(s.elements), 0)
           + coalesce(octet_length(s.picture), 0) + coalesce(octet_length(s.preview), 0), null
from slide s join deck_version v on v.id = s.version_id;

-- What each file was counted as. When a cascade deletes a file, the rows that led to its project are gone already.
create table file_size (
    -- The collation of a trigger's tg_table_name. With another, the triggers could not use the index.
    source     text    not null collate "C",
    id         bigint  not null,
    part       integer not null,
    project_id bigint  not null,
    -- Null until the service has asked the bucket.
    bytes      bigint,
    primary key (source, id, part)
);

-- A project's use is the sum of its rows, of which it has about as many as it has ever had writers at once.
create table project_use (
    id         bigint generated always as identity primary key,
    project_id bigint not null,
    bytes      bigint not null
) with (fillfactor = 50);
create index on project_use (project_id);

insert into file_size select source, id, part, project_id, bytes from project_file;
insert into project_use (project_id, bytes) select project_id, coalesce(sum(bytes), 0) from file_size group by 1;
create index on file_size (source, id, part) where bytes is null;

-- Takes a row of the project that no other transaction holds, and makes one if there is none. It prefers the row that
-- this transaction has written already, or a long one would come to hold them all.
create function add_to_use(project bigint, difference bigint) returns void language plpgsql as $$
begin
    if difference = 0 or not exists (select from project p where p.id = project) then
        return;
    end if;
    update project_use set bytes = bytes + difference
    where id = (select id from project_use where project_id = project
                order by xmin = pg_current_xact_id()::xid desc, id limit 1 for no key update skip locked);
    if not found then
        insert into project_use (project_id, bytes) values (project, difference);
    end if;
end $$;

-- Transactions that have not committed are not seen, so a project can pass its quota by what they store.
create function require_room(project bigint, needed bigint) returns void language plpgsql as $$
declare
    used  bigint := (select coalesce(sum(bytes), 0) from project_use where project_id = project);
    quota bigint := (select bytes from project_quota);
begin
    if used + needed > quota then
        -- The service words this. To format 2, a code of class 53 means "retry shortly".
        raise 'Over the quota: % used of %, and % needed.', used, quota, needed using errcode = '53Q01';
    end if;
end $$;

-- Counts the files of one row anew. A file that only moves to or from the bucket keeps its size, and needs no room.
create function count_files(of_source text, of_id bigint, first_part integer, last_part integer) returns void
    language plpgsql set plan_cache_mode = force_generic_plan as $$
declare
    file    record;
    counted file_size;
    growth  bigint;
begin
    for file in select * from project_file where source = of_source and id = of_id and part between first_part and last_part loop
        select * into counted from file_size where source = of_source and id = of_id and part = file.part for no key update;
        if not found then
            insert into file_size values (of_source, of_id, file.part, file.project_id, file.bytes);
            growth := coalesce(file.bytes, 0);
        elsif file.bytes <> counted.bytes then
            update file_size set bytes = file.bytes where source = of_source and id = of_id and part = file.part;
            growth := file.bytes - counted.bytes;
        else
            continue;
        end if;
        if growth > 0 then
            perform require_room(file.project_id, growth);
        end if;
        perform add_to_use(file.project_id, growth);
    end loop;
end $$;

create function count_written_row() returns trigger language plpgsql as $$
begin
    if tg_table_name = 'image_content' then
        perform count_files(tg_table_name, new.image_id, 0, 1);
    elsif tg_table_name in ('slide', 'deck_upload_part') then
        perform count_files(tg_table_name, new.version_id, new.position, new.position);
    else
        perform count_files(tg_table_name, new.id, 0, 0);
    end if;
    return null;
end $$;

create function count_elements() returns trigger language plpgsql as $$
begin
    perform count_files('element_map', map_id, 0, 0) from added group by map_id;
    return null;
end $$;

-- Its argument selects the id and part of each file that has gone.
create function count_deleted_files() returns trigger language plpgsql as $$
begin
    execute format('with gone as (delete from file_size where source = %L and (id, part) in (%s) returning project_id, bytes)
                    select add_to_use(project_id, -coalesce(sum(bytes), 0)::bigint) from gone group by project_id',
                   tg_table_name, tg_argv[0]);
    return null;
end $$;

create function forget_use() returns trigger language plpgsql as $$
begin
    delete from project_use where id in (select id from project_use where project_id = old.id for update skip locked);
    return null;
end $$;

create trigger count_written after insert or update on image_content for each row execute function count_written_row();
create trigger count_written after insert or update on reply_image for each row execute function count_written_row();
create trigger count_written after insert or update of cover on deck for each row execute function count_written_row();
create trigger count_written after insert on deck_content for each row execute function count_written_row();
create trigger count_written after insert or update on deck_upload_part for each row execute function count_written_row();
create trigger count_written after insert or update on slide for each row execute function count_written_row();
create trigger count_written after insert on element referencing new table as added
    for each statement execute function count_elements();

create trigger count_deleted after delete on image_content referencing old table as deleted
    for each statement execute function count_deleted_files('select image_id, part from deleted, (values (0), (1)) parts (part)');
create trigger count_deleted after delete on element_map referencing old table as deleted
    for each statement execute function count_deleted_files('select id, 0 from deleted');
create trigger count_deleted after delete on reply_image referencing old table as deleted
    for each statement execute function count_deleted_files('select id, 0 from deleted');
create trigger count_deleted after delete on deck referencing old table as deleted
    for each statement execute function count_deleted_files('select id, 0 from deleted');
create trigger count_deleted after delete on deck_content referencing old table as deleted
    for each statement execute function count_deleted_files('select id, 0 from deleted');
create trigger count_deleted after delete on deck_upload_part referencing old table as deleted
    for each statement execute function count_deleted_files('select version_id, position from deleted');
create trigger count_deleted after delete on slide referencing old table as deleted
    for each statement execute function count_deleted_files('select version_id, position from deleted');
create trigger forget_use after delete on project for each row execute function forget_use();

-- Decks share their contents, so no cascade deletes those. Deleting a deck has to free its room at once all the same.
-- The contents are locked before their uses are looked for, so that a use which has just committed is seen.
create function delete_unused_contents(candidates bigint[]) returns void language plpgsql as $$
declare
    locked bigint[] := array(select id from deck_content where id = any (candidates) for update skip locked);
begin
    delete from deck_content c where id = any (locked)
        and not exists (select from deck_file where content_id = c.id)
        and not exists (select from slide where artwork_id = c.id)
        and not exists (select from image_request where content_id = c.id);
end $$;

-- Its argument selects the contents that the deleted rows used.
create function release_contents() returns trigger language plpgsql as $$
begin
    execute format('select delete_unused_contents(array(%s))', tg_argv[0]);
    return null;
end $$;

create trigger release_contents after delete on deck_file referencing old table as deleted
    for each statement execute function release_contents('select content_id from deleted');
create trigger release_contents after delete on image_request referencing old table as deleted
    for each statement execute function release_contents(
        'select content_id from deleted d where not exists (select from page where id = d.page_id)');
-- A draft's slide that is sent again is deleted first, and still needs its artwork.
create trigger release_contents after delete on slide referencing old table as deleted
    for each statement execute function release_contents(
        'select artwork_id from deleted d where not exists (select from deck_version where id = d.version_id)');

-- Contents that the deck had replaced are no longer linked to it. Those that a draft may be about to use are left.
create function release_replaced_contents() returns trigger language plpgsql as $$
begin
    perform delete_unused_contents(array(
        select id from deck_content where project_id = old.project_id and used_at < all (
            select created_at from deck_version where project_id = old.project_id and deck_id is null)));
    return null;
end $$;

create trigger release_contents after delete on deck for each row execute function release_replaced_contents();
