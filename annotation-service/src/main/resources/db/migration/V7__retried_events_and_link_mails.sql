-- retry_at is null until a relay first takes the row. It is then the end of that relay's lease, or of a wait.
alter table outbox
    add retry_at   timestamptz,
    add failures   integer not null default 0,
    add last_error text;
create index on outbox (retry_at, id);

-- Mail that waits for the SMTP server. link_hash is the token_hash of an invitation or a password link.
create table link_mail (
    id         bigint generated always as identity primary key,
    kind       text        not null,
    link_hash  text        not null,
    recipient  text        not null,
    due_at     timestamptz not null default now(),
    give_up_at timestamptz not null,
    last_error text,
    created_at timestamptz not null default now()
);
create index on link_mail (due_at);

-- Further tokens for those links, each made for one attempt to mail it and shown to nobody else.
create table mailed_token (
    token_hash text primary key,
    link_hash  text        not null,
    created_at timestamptz not null default now()
);
