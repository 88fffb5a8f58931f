alter table person add skip_seen boolean not null default true;

alter table entry add outcome text;
alter table annotation add outcome text;
-- An answer has always left one of these two notes.
update entry set outcome = case body when 'Fixed' then 'FIXED' else 'WONT_FIX' end
where action = 'RESOLVED' and body in ('Fixed', 'Won''t fix');
update annotation a set outcome = last.outcome
from (select distinct on (annotation_id) annotation_id, outcome from entry where action = 'RESOLVED'
      order by annotation_id, id desc) last
where a.id = last.annotation_id and a.status = 'RESOLVED' and last.outcome is not null;

create table project_watch (
    project_id bigint not null,
    person_id  bigint not null,
    primary key (project_id, person_id),
    foreign key (person_id, project_id) references membership (person_id, project_id) on delete cascade
);

-- With no row, a person follows the threads that they take part in.
create table thread_subscription (
    annotation_id bigint not null references annotation on delete cascade,
    person_id     bigint not null references person,
    state         text   not null check (state in ('FOLLOWING', 'MUTED')),
    primary key (annotation_id, person_id)
);

-- Everyone whom a text has ever named, so that no edit tells them twice. Entry 0 is the annotation's own text.
create table mention (
    annotation_id bigint not null references annotation on delete cascade,
    entry_id      bigint not null,
    person_id     bigint not null references person,
    primary key (annotation_id, entry_id, person_id)
);

-- It has no key to membership or person, which would lock a row for each of a thousand watchers on every reply.
create table notification (
    id            bigint generated always as identity primary key,
    person_id     bigint      not null,
    project_id    bigint      not null,
    annotation_id bigint      not null references annotation on delete cascade,
    entry_id      bigint      not null,
    sequence      bigint      not null,
    reason        text        not null,
    action        text        not null,
    actor_name    text        not null,
    read          boolean     not null default false,
    created_at    timestamptz not null default now(),
    unique (annotation_id, person_id, entry_id)
);
create index on notification (person_id, created_at, id);
create index on notification (person_id) where not read;
create index on notification (created_at);
