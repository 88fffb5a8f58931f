-- Both tables know a topic by Kafka's id for it, since one that is made again has the same name and starts at offset 0.

-- How far releases that know these event types have stored a partition. A release that knows other types has rows of
-- its own, so it also reads what these passed over.
create table read_position (
    topic_id    text not null,
    partition   bigint not null,
    event_types text not null,
    next_offset bigint not null,
    primary key (topic_id, partition, event_types)
);

-- Every record before the furthest offset has been read by some release, or is counted as expired.
create table topic_partition (
    topic_id        text not null,
    partition       bigint not null,
    furthest_offset bigint not null,
    expired_records bigint not null default 0,
    primary key (topic_id, partition)
);
