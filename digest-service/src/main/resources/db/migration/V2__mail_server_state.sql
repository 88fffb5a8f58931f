-- Replicas of the first release keep running beside this schema during an upgrade.

-- One row: what the mail server's answers have shown, for all replicas. The package mailserver explains each part.
create table mail_server (
    only_row            boolean primary key default true check (only_row),
    failed_batches      uuid[] not null default '{}',
    refused_batches     uuid[] not null default '{}',
    failing_since       timestamptz not null default 'epoch',
    outage_ended_at     timestamptz not null default 'epoch',
    last_refusal_at     timestamptz not null default 'epoch',
    accepted_started_at timestamptz not null default 'epoch',
    accepted_at         timestamptz not null default 'epoch',
    retracted_code      text not null default '',
    retracted_at        timestamptz not null default 'epoch',
    -- The rest is null unless sending is paused.
    paused_since        timestamptz,
    pause_reply         text,
    probe_rounds        integer,
    next_probe_at       timestamptz,
    probe_untried       boolean
);
insert into mail_server default values;

alter table batch
    add column attempted_at        timestamptz,
    add column unaccepted_attempts integer not null default 0,
    add column taken_over          boolean not null default false,
    -- A 5xx that may be about this mail or about our account.
    add column refused_at          timestamptz,
    add column refused_code        text,
    add column suspected           boolean not null default false,
    add column retried_in_bulk     boolean not null default false;

-- Once this is true, the batch's content must not change. Only attempts that certainly failed are counted as
-- unaccepted, so every attempt by the first release, which does not count them, is in doubt.
create function may_be_accepted(b batch) returns boolean
language sql immutable
return b.taken_over or b.attempts > b.unaccepted_attempts;

create index batch_tried on batch (attempted_at nulls first) where state = 'unsent' and attempts > 0;

-- Sealing still makes one unsent batch at most for an author, but a bulk retry may put more beside it.
drop index batch_one_unsent;
create unique index batch_one_unsent on batch (author_id, (case when retried_in_bulk then key::text else '' end))
    where state = 'unsent';

-- The items of a batch that was left with nothing to say stay in it, each with its own reason.
create or replace view item_outcome as
select i.event_id, i.annotation_id, i.sequence, i.kind, i.author_id, i.actor_name, i.happened_at, i.received_at,
       i.batch_key,
       case when i.skip_reason is not null or b.state = 'cancelled' then 'skipped'
            when b.state = 'sent' then 'mailed'
            else coalesce(b.state, 'pending') end as state,
       coalesce(i.skip_reason, case when b.state = 'cancelled' then b.problem end) as reason,
       case when b.state = 'sent' then b.finished_at end as notified_at
from item i left join batch b on b.key = i.batch_key;

create or replace view unsent_batches as
select key, sealed_at, next_attempt_at <= now() and (select paused_since is null from mail_server) as due
from batch where state = 'unsent';
