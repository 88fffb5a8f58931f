-- The latest change of each address. A lift has no reason, and stays so that an older report cannot undo it.
create table mail_block (
    address    text primary key,
    changed_at timestamptz not null,
    reason     text check (reason in ('bounce', 'complaint'))
);

-- The providers' reports that have been acted on, by their hash.
create table mail_report (
    fingerprint text primary key,
    received_at timestamptz not null default now()
);
