call lock_together('annotation, entry, notification, webhook');

-- Null for a change that wrote no text, so that such a notification never replaces another of its thread.
alter table notification alter entry_id drop not null;

-- The enums Action and WebhookFormat list these values, so that a new one needs no migration.
alter table entry drop constraint entry_action_check;
alter table webhook drop constraint webhook_format_check;

-- V9 took every resolution with the note "Won't fix" for a refusal. A real one is an answer, which follows the resolver's own
-- reply. A thread is left alone if that reply may have been deleted: a reply and its deletion add 2 to the sequence.
with plain as (
    update entry e set outcome = null
    from annotation a
    where a.id = e.annotation_id and e.outcome = 'WONT_FIX' and e.body = 'Won''t fix' and a.sequence < a.entry_count + 3
      and not exists (
          select from entry reply
          where reply.id = (select max(id) from entry where annotation_id = a.id and id < e.id) and reply.action = 'COMMENT'
            and (reply.person_id = e.person_id or reply.agent_key_id = e.agent_key_id or reply.guest_id = e.guest_id))
    returning e.id, e.annotation_id)
update annotation a set outcome = null
from plain
where a.id = plain.annotation_id
  and plain.id = (select max(id) from entry where annotation_id = a.id and action = 'RESOLVED');
