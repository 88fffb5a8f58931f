-- The new names also stop the replicas of format 2: their intake, sealing and claiming each fail before they change
-- anything, and retry until the replica is replaced. They can still record the sends that they have begun, which is why
-- batch.recipient, the address of the last attempt, keeps its name.

-- Before any work, so that no running replica can deadlock with a later statement and undo that work.
lock table author, revocation, batch, item;

alter table author rename to recipient;
alter index author_pkey rename to recipient_pkey;
alter index author_due rename to recipient_due;
alter index author_email rename to recipient_email;
alter index author_erased rename to recipient_erased;

alter table revocation rename author_id to recipient_id;
alter table revocation rename author_version to recipient_version;

alter table batch rename author_id to recipient_id;
-- How many items it lists. The numbers for each section are counted from the items.
alter table batch rename resolutions to items;

alter table item rename annotation_id to subject_id;
alter table item rename annotation_text to subject_text;
alter table item rename annotation_url to subject_url;
alter table item
    add subject_type text not null default 'annotation',
    -- What sets it apart from the usual item of its kind, such as 'wont_fix'. Null for most.
    add variant text;
alter table item alter subject_type drop default;

-- An approval was stored under its negated id, and wont_fix meant that it overrode blockers.
update item set subject_type = 'approval', subject_id = -subject_id, variant = case when wont_fix then 'overridden' end
where kind in ('approval', 'stale_approval');

update item set variant = 'wont_fix' where wont_fix and kind = 'resolution';

-- Format 1 stored no comment ids, by which a mail orders a thread's texts and tells them apart. These stand-ins are in
-- the thread's order, and below every real id. Every later resolution has its note's id. An edit of the quoted reply
-- may have given a resolution that reply's real id, which its note must not sort before.
update item
set body_id = coalesce(body_id, case when body is not null or kind = 'reply' then sequence - 2147483648 end),
    note_id = case when kind = 'resolution' then coalesce(body_id, sequence - 2147483648) end
where (kind = 'reply' and body_id is null) or (kind = 'resolution' and note_id is null);

-- Nor did it store sections, of which it had two.
update item set section = case kind when 'reply' then 'replies' else 'resolutions' end
where batch_key is not null and section is null;

update batch set items = items + mentions + reopenings + replies + annotations + approvals
where mentions + reopenings + replies + annotations + approvals > 0;

alter table batch
    drop mentions, drop reopenings, drop replies, drop annotations, drop approvals, drop projects,
    drop first_layout, drop as_typed;
alter table item drop wont_fix;

drop view item_outcome;
create view item_outcome as
select i.event_id, i.subject_type, i.subject_id, i.sequence, i.kind, i.recipient_id, i.for_author, i.actor_name,
       i.happened_at, i.received_at, i.batch_key,
       case when coalesce(i.section = 'mentions', i.mentioned) then 'mention' else i.why end as why,
       case when i.skip_reason is not null or b.state = 'cancelled' then 'skipped'
            when b.state = 'sent' then 'mailed'
            else coalesce(b.state, 'pending') end as state,
       coalesce(i.skip_reason, case when b.state = 'cancelled' then b.problem end) as reason,
       case when b.state = 'sent' then b.finished_at end as notified_at
from item i left join batch b on b.key = i.batch_key;
