-- The page whose new versions a pin still follows. It is null once a resolved pin has settled on the version that shows
-- its fix, so that an upload finds the pins to place without reading the page's history. Also null in code.
alter table annotation add following_page_id bigint;

-- A resolved pin that is on a version from after its last entry has settled, unless its page still waits for placement.
update annotation a set following_page_id = s.page_id
from screenshot s
where s.id = a.screenshot_id
  and (a.status = 'OPEN'
       or exists (select from placement_task where page_id = s.page_id)
       or not exists (select from screenshot latest
                      where latest.id = a.latest_screenshot_id
                        and latest.created_at > (select max(created_at) from entry where annotation_id = a.id)));

-- No index can be built while the checks of a deferred key are pending.
set constraints all immediate;
create index on annotation (following_page_id) where following_page_id is not null;

-- Triggers, since a placement is also lost by a cascade that no code sees.
create function follow_page() returns trigger language plpgsql as $$
begin
    new.following_page_id := (select page_id from screenshot where id = new.screenshot_id);
    if tg_op = 'UPDATE' then
        insert into placement_task (page_id) values (new.following_page_id)
        on conflict (page_id) do update set requests = placement_task.requests + 1, attempts = 0;
    end if;
    return new;
end $$;

create trigger follow_page before insert on annotation for each row
    when (new.screenshot_id is not null)
    execute function follow_page();

-- A settled pin follows again once its thread goes on, it is moved, or the version that it settled on is deleted.
create trigger follow_page_again before update on annotation for each row
    when (old.following_page_id is null and new.screenshot_id is not null
          and (new.entry_count > old.entry_count or new.latest_screenshot_id is null))
    execute function follow_page();
