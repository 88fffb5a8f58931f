-- Whose sync wrote a marker's text: the caller's id in events, and their name at the time. Null if it was not recorded.
alter table annotation add synced_by_id text, add synced_by_name text;

-- The administrator who was shown the link, if any.
alter table password_link add issuer_id bigint references person;

-- The addresses are as they were at the time.
create table owner_appointment (
    id               bigint generated always as identity primary key,
    project_id       bigint      not null references project on delete cascade,
    owner_id         bigint      not null references person,
    owner            text        not null,
    administrator_id bigint      not null references person,
    administrator    text        not null,
    created_at       timestamptz not null default now()
);
create index on owner_appointment (project_id);

-- An invitation does not outlast its inviter's ownership.
delete from invitation i
where not exists (select from membership where project_id = i.project_id and person_id = i.inviter_id and role = 'OWNER');

-- Each request with an agent key looks for an owner.
create index on membership (project_id) where role = 'OWNER';
create index on image (upload_expires_at) where upload_expires_at is not null;
