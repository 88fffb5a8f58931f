-- Whoever changes a stored delivery first locks its webhook "for no key update", which holds up no new event.
create table webhook (
    id                  bigint generated always as identity primary key,
    project_id          bigint      not null references project on delete cascade,
    url                 text        not null,
    format              text        not null check (format in ('JSON', 'SLACK')),
    secret              text        not null, -- not a hash, since it signs
    events              text[]      not null,
    enabled             boolean     not null default true,
    paused_until        timestamptz not null default now(),
    last_success_at     timestamptz,
    last_error          text,
    -- Set only when the service switched it off, and not an owner.
    switched_off_at     timestamptz,
    switched_off_reason text,
    created_at          timestamptz not null default now()
);
create index on webhook (project_id);

-- One message, with how its attempts went. It holds nobody's text.
create table webhook_delivery (
    id              bigint generated always as identity primary key,
    webhook_id      bigint      not null references webhook on delete cascade,
    message_id      text        not null default 'msg_' || replace(gen_random_uuid()::text, '-', ''),
    annotation_id   bigint, -- null for a test and for a Slack burst
    events          text[]      not null,
    event_count     integer     not null default 1,
    status          text        not null default 'PENDING' check (status in ('PENDING', 'DELIVERED', 'FAILED', 'WITHDRAWN')),
    attempts        integer     not null default 0,
    due_at          timestamptz not null default now(),
    leased_until    timestamptz,
    tried_since     timestamptz,
    last_attempt_at timestamptz,
    response_status integer,
    error           text,
    created_at      timestamptz not null default now()
);
create index on webhook_delivery (webhook_id, id);
create index on webhook_delivery (webhook_id, due_at, id) where status = 'PENDING';
create index on webhook_delivery (webhook_id, annotation_id, id) where status = 'PENDING' and last_attempt_at is null;
create index on webhook_delivery (webhook_id) where leased_until is not null;
create index on webhook_delivery (created_at);

-- What a message says. A row goes when the annotation or the reply that it quotes is deleted.
create table webhook_event (
    id            bigint generated always as identity primary key,
    webhook_id    bigint      not null references webhook on delete cascade,
    delivery_id   bigint references webhook_delivery on delete cascade, -- null while a Slack burst gathers
    type          text        not null,
    annotation_id bigint,
    comment_id    bigint,
    payload       text        not null,
    created_at    timestamptz not null default clock_timestamp()
);
create index on webhook_event (webhook_id);
create index on webhook_event (delivery_id);
create index on webhook_event (annotation_id);

-- A notice is a mail whose link needs no token. about_id names what it tells of, which so far is a webhook.
alter table link_mail
    alter link_hash drop not null,
    add about_id bigint,
    add check (num_nonnulls(link_hash, about_id) = 1);
