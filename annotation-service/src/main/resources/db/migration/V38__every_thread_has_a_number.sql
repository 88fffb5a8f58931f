call lock_together('annotation');

-- Format 1 replicas gave no number while format 2 rolled out. Such a thread has always shown its id, and keeps it.
update annotation set number = id where number is null and id <= 2147483647;

-- Ids skip far ahead after a restore. One that is too large for a number gets its page's next number.
do $$
declare
    thread record;
    next_number integer;
begin
    for thread in select a.id, a.project_id, s.page_id from annotation a left join screenshot s on s.id = a.screenshot_id
                  where a.number is null order by a.id loop
        insert into thread_counter values (thread.project_id, thread.page_id, 1)
        on conflict (project_id, coalesce(page_id, 0)) do update set last = thread_counter.last + 1 returning last into next_number;
        update annotation set number = next_number where id = thread.id;
    end loop;
end $$;

alter table annotation alter number set not null;
