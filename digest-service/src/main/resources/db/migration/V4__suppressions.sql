-- The latest change of each address, in lower case. A lift has no reason, and stays so that an older block cannot
-- undo it.
create table suppression (
    address     text collate "C" primary key,
    changed_at  timestamptz not null,
    reason      text check (reason in ('bounce', 'complaint')),
    source      text,
    status      text,
    -- The change was made here, and annotation-service has yet to be told.
    unpublished boolean not null default false
);
create index suppression_blocked on suppression (changed_at) where reason is not null;
create index suppression_unpublished on suppression (changed_at) where unpublished;

create function is_blocked(email text) returns boolean
language sql stable
return exists (select from suppression where address = lower(email) collate "C" and reason is not null);
