-- An item is now one event for one recipient. A replica of the first release would take a thread's rows for one
-- person's, so the renamed columns are also a fence: its intake, sealing and claiming all fail and retry until it is
-- replaced, while it can still record the sends that it has begun.
alter table item rename column author_id to recipient_id;
alter table item rename column author_version to recipient_version;

alter table item
    drop constraint item_pkey,
    add primary key (event_id, recipient_id),
    -- The annotation's author has an item for every event, news to them or not. Those are the thread's history.
    add column for_author       boolean not null default true,
    add column mentioned        boolean not null default false,
    -- Why the recipient hears of it, a mention aside. Null if only the mention makes them.
    add column why              text default 'author',
    add column mute_url         text,
    -- Comment ids. The first release stored none, and kept a resolution's note in body.
    add column body_id          bigint,
    add column note_id          bigint,
    -- A resolution's note, or the reason for a reopening.
    add column note             text,
    add column wont_fix         boolean not null default false,
    -- Where in the mail sealing has put it. Null in the first release's batches, where that follows from the kind.
    add column section          text,
    add column after_resolution boolean not null default false,
    -- Null once it is erased.
    alter column annotation_text drop not null;

drop index item_thread;
create index item_thread on item (annotation_id, for_author);

update item set wont_fix = true
where batch_key is null and skip_reason is null and kind = 'resolution' and body = 'Won''t fix';

alter table author add column skip_seen boolean not null default true;

alter table batch
    add column mentions     integer not null default 0,
    add column reopenings   integer not null default 0,
    add column annotations  integer not null default 0,
    -- Sealed by the first release, and perhaps sent by it, so it must look as it did then.
    add column first_layout boolean not null default true;
alter table batch alter column first_layout set default false;

-- How far each person has read a thread in the app.
create table seen (
    recipient_id  text collate "C" not null,
    annotation_id bigint not null,
    sequence      bigint not null,
    recorded_at   timestamptz not null default now(),
    primary key (recipient_id, annotation_id)
);
create index seen_age on seen (recorded_at);

-- The newest wording of each text that was edited or deleted, for the records that still arrive with an older one.
create table correction (
    annotation_id bigint not null,
    -- 0 for the annotation's own text.
    comment_id    bigint not null,
    sequence      bigint not null,
    -- Null if it was deleted.
    text          text,
    mentioned     text[] not null default '{}',
    recorded_at   timestamptz not null default now(),
    primary key (annotation_id, comment_id)
);
create index correction_age on correction (recorded_at);

insert into correction (annotation_id, comment_id, sequence)
select annotation_id, 0, max(sequence) from item where kind = 'deletion' group by annotation_id;

-- The batches that may still be sent stay as they were sealed.
update item set annotation_text = null, body = null
where annotation_id in (select annotation_id from correction)
  and not exists (select from batch where key = item.batch_key and state in ('unsent', 'failed'));

drop view item_outcome;
create view item_outcome as
select i.event_id, i.annotation_id, i.sequence, i.kind, i.recipient_id, i.for_author, i.actor_name, i.happened_at,
       i.received_at, i.batch_key,
       case when coalesce(i.section = 'mentions', i.mentioned) then 'mention' else i.why end as why,
       case when i.skip_reason is not null or b.state = 'cancelled' then 'skipped'
            when b.state = 'sent' then 'mailed'
            else coalesce(b.state, 'pending') end as state,
       coalesce(i.skip_reason, case when b.state = 'cancelled' then b.problem end) as reason,
       case when b.state = 'sent' then b.finished_at end as notified_at
from item i left join batch b on b.key = i.batch_key;
