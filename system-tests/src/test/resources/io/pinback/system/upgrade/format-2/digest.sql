SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET transaction_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.suppression (
    address text NOT NULL COLLATE pg_catalog."C",
    changed_at timestamp with time zone NOT NULL,
    reason text,
    source text,
    status text,
    unpublished boolean DEFAULT false NOT NULL,
    CONSTRAINT suppression_reason_check CHECK ((reason = ANY (ARRAY['bounce'::text, 'complaint'::text])))
);
CREATE FUNCTION public.is_blocked(email text) RETURNS boolean
    LANGUAGE sql STABLE
    RETURN (EXISTS (SELECT FROM public.suppression WHERE ((suppression.address = (lower(is_blocked.email) COLLATE "C")) AND (suppression.reason IS NOT NULL))));
CREATE TABLE public.batch (
    key uuid NOT NULL,
    author_id text NOT NULL COLLATE pg_catalog."C",
    window_end timestamp with time zone NOT NULL,
    sealed_at timestamp with time zone DEFAULT now() NOT NULL,
    resolutions integer NOT NULL,
    replies integer NOT NULL,
    projects integer NOT NULL,
    time_zone text NOT NULL,
    cadence text NOT NULL,
    unsubscribe_url text,
    settings_url text,
    state text DEFAULT 'unsent'::text NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    failing_since timestamp with time zone,
    next_attempt_at timestamp with time zone DEFAULT now() NOT NULL,
    claim uuid,
    lease_until timestamp with time zone,
    problem text,
    recipient text,
    finished_at timestamp with time zone,
    attempted_at timestamp with time zone,
    unaccepted_attempts integer DEFAULT 0 NOT NULL,
    taken_over boolean DEFAULT false NOT NULL,
    refused_at timestamp with time zone,
    refused_code text,
    suspected boolean DEFAULT false NOT NULL,
    retried_in_bulk boolean DEFAULT false NOT NULL,
    mentions integer DEFAULT 0 NOT NULL,
    reopenings integer DEFAULT 0 NOT NULL,
    annotations integer DEFAULT 0 NOT NULL,
    first_layout boolean DEFAULT false NOT NULL,
    as_typed boolean DEFAULT false NOT NULL,
    approvals integer DEFAULT 0 NOT NULL,
    CONSTRAINT batch_state_check CHECK ((state = ANY (ARRAY['unsent'::text, 'sent'::text, 'failed'::text, 'cancelled'::text])))
)
WITH (autovacuum_vacuum_scale_factor='0.02', autovacuum_vacuum_threshold='10000', autovacuum_vacuum_cost_limit='1000', vacuum_index_cleanup='on');
CREATE FUNCTION public.may_be_accepted(b public.batch) RETURNS boolean
    LANGUAGE sql IMMUTABLE
    RETURN ((b).taken_over OR ((b).attempts > (b).unaccepted_attempts));
CREATE TABLE public.author (
    id text NOT NULL COLLATE pg_catalog."C",
    version bigint NOT NULL,
    email text,
    name text NOT NULL,
    time_zone text NOT NULL,
    cadence text NOT NULL,
    daily_at time without time zone NOT NULL,
    replies boolean NOT NULL,
    unsubscribe_url text,
    settings_url text,
    due_at timestamp with time zone,
    flushed_at timestamp with time zone,
    last_window_end timestamp with time zone,
    skip_seen boolean DEFAULT true NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0.05', autovacuum_vacuum_threshold='10000', autovacuum_vacuum_cost_limit='1000', vacuum_index_cleanup='on');
CREATE TABLE public.correction (
    annotation_id bigint NOT NULL,
    comment_id bigint NOT NULL,
    sequence bigint NOT NULL,
    text text,
    mentioned text[] DEFAULT '{}'::text[] NOT NULL,
    recorded_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE public.installation (
    only_row boolean DEFAULT true NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    next_send_slot timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT installation_only_row_check CHECK (only_row)
);
CREATE TABLE public.item (
    event_id uuid NOT NULL,
    annotation_id bigint NOT NULL,
    sequence bigint NOT NULL,
    kind text NOT NULL,
    recipient_id text NOT NULL COLLATE pg_catalog."C",
    recipient_version bigint NOT NULL,
    happened_at timestamp with time zone NOT NULL,
    received_at timestamp with time zone NOT NULL,
    actor_id text,
    actor_name text,
    project_id bigint NOT NULL,
    project_name text NOT NULL,
    project_url text NOT NULL,
    place_id text,
    place_name text,
    place_detail text,
    annotation_text text,
    annotation_url text NOT NULL,
    thumbnail_url text,
    body text,
    body_by text,
    batch_key uuid,
    skip_reason text,
    skipped_at timestamp with time zone,
    for_author boolean DEFAULT true NOT NULL,
    mentioned boolean DEFAULT false NOT NULL,
    why text DEFAULT 'author'::text,
    mute_url text,
    body_id bigint,
    note_id bigint,
    note text,
    wont_fix boolean DEFAULT false NOT NULL,
    section text,
    after_resolution boolean DEFAULT false NOT NULL,
    fix_picture_url text
)
WITH (autovacuum_vacuum_scale_factor='0.02', autovacuum_vacuum_threshold='10000', autovacuum_vacuum_cost_limit='1000', vacuum_index_cleanup='on');
CREATE VIEW public.item_outcome AS
 SELECT i.event_id,
    i.annotation_id,
    i.sequence,
    i.kind,
    i.recipient_id,
    i.for_author,
    i.actor_name,
    i.happened_at,
    i.received_at,
    i.batch_key,
        CASE
            WHEN COALESCE((i.section = 'mentions'::text), i.mentioned) THEN 'mention'::text
            ELSE i.why
        END AS why,
        CASE
            WHEN ((i.skip_reason IS NOT NULL) OR (b.state = 'cancelled'::text)) THEN 'skipped'::text
            WHEN (b.state = 'sent'::text) THEN 'mailed'::text
            ELSE COALESCE(b.state, 'pending'::text)
        END AS state,
    COALESCE(i.skip_reason,
        CASE
            WHEN (b.state = 'cancelled'::text) THEN b.problem
            ELSE NULL::text
        END) AS reason,
        CASE
            WHEN (b.state = 'sent'::text) THEN b.finished_at
            ELSE NULL::timestamp with time zone
        END AS notified_at
   FROM (public.item i
     LEFT JOIN public.batch b ON ((b.key = i.batch_key)));
CREATE TABLE public.mail_server (
    only_row boolean DEFAULT true NOT NULL,
    failed_batches uuid[] DEFAULT '{}'::uuid[] NOT NULL,
    refused_batches uuid[] DEFAULT '{}'::uuid[] NOT NULL,
    failing_since timestamp with time zone DEFAULT '1970-01-01 00:00:00+00'::timestamp with time zone NOT NULL,
    outage_ended_at timestamp with time zone DEFAULT '1970-01-01 00:00:00+00'::timestamp with time zone NOT NULL,
    last_refusal_at timestamp with time zone DEFAULT '1970-01-01 00:00:00+00'::timestamp with time zone NOT NULL,
    accepted_started_at timestamp with time zone DEFAULT '1970-01-01 00:00:00+00'::timestamp with time zone NOT NULL,
    accepted_at timestamp with time zone DEFAULT '1970-01-01 00:00:00+00'::timestamp with time zone NOT NULL,
    retracted_code text DEFAULT ''::text NOT NULL,
    retracted_at timestamp with time zone DEFAULT '1970-01-01 00:00:00+00'::timestamp with time zone NOT NULL,
    paused_since timestamp with time zone,
    pause_reply text,
    probe_rounds integer,
    next_probe_at timestamp with time zone,
    probe_untried boolean,
    throttled_at timestamp with time zone DEFAULT '1970-01-01 00:00:00+00'::timestamp with time zone NOT NULL,
    CONSTRAINT mail_server_only_row_check CHECK (only_row)
);
CREATE TABLE public.quarantine (
    id bigint NOT NULL,
    topic text NOT NULL,
    partition integer NOT NULL,
    record_offset bigint NOT NULL,
    value bytea NOT NULL,
    reason text NOT NULL,
    received_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.quarantine ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.quarantine_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.revocation (
    author_id text NOT NULL COLLATE pg_catalog."C",
    project_id bigint NOT NULL,
    author_version bigint NOT NULL
);
CREATE TABLE public.seen (
    recipient_id text NOT NULL COLLATE pg_catalog."C",
    annotation_id bigint NOT NULL,
    sequence bigint NOT NULL,
    recorded_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE VIEW public.unsent_batches AS
 SELECT key,
    sealed_at,
    ((next_attempt_at <= now()) AND ( SELECT ((mail_server.paused_since IS NULL) AND (mail_server.throttled_at < (now() - '00:05:00'::interval)) AND ( SELECT (count(*) < 2)
                   FROM unnest(mail_server.failed_batches) k(k)
                  WHERE (( SELECT batch_1.state
                           FROM public.batch batch_1
                          WHERE (batch_1.key = k.k)) = 'unsent'::text)))
           FROM public.mail_server) AND ( SELECT (installation.next_send_slot <= now())
           FROM public.installation)) AS due
   FROM public.batch
  WHERE (state = 'unsent'::text);
INSERT INTO public.author VALUES ('user/3', 4, 'person-3049f943-2b71-4239-bf55-b5a9360427b7@example.test', 'Reviewer itâs cafÃ© â 5 â¬ å ð', 'UTC', 'daily', '22:51:00', true, 'https://pinback.test/unsubscribe/cedea8b2-bd5b-456c-a5ef-86957161dceb', 'https://pinback.test/settings', '2027-01-02 22:51:00+00', NULL, NULL, true);
INSERT INTO public.author VALUES ('agent/1', 1, NULL, 'Build agent', 'UTC', 'hourly', '08:00:00', true, NULL, NULL, '2027-01-02 11:00:00+00', NULL, NULL, true);
INSERT INTO public.author VALUES ('user/2', 4, 'person-f6dccc97-afa8-4539-9beb-4d877772239d@example.test', 'Owner itâs cafÃ© â 5 â¬ å ð', 'UTC', 'daily', '22:51:00', true, 'https://pinback.test/unsubscribe/99ba9992-7690-40a1-962b-243782dd24d9', 'https://pinback.test/settings', NULL, '2027-01-02 10:51:41.048597+00', '2027-01-02 10:51:41.048597+00', true);
INSERT INTO public.batch VALUES ('01a2d606-d293-78c6-adda-2a6797870480', 'user/2', '2027-01-02 10:51:41.048597+00', '2027-01-02 10:51:41.054026+00', 1, 0, 1, 'UTC', 'daily', 'https://pinback.test/unsubscribe/99ba9992-7690-40a1-962b-243782dd24d9', 'https://pinback.test/settings', 'unsent', 1, '2027-01-02 10:51:41.304864+00', '2027-01-02 10:51:48.708864+00', NULL, NULL, 'Connection refused: /127.0.0.1:32630', 'person-f6dccc97-afa8-4539-9beb-4d877772239d@example.test', NULL, '2027-01-02 10:51:41.304864+00', 1, false, NULL, NULL, false, false, 0, 0, 1, false, false, 1);
INSERT INTO public.correction VALUES (1, 0, 2, 'Edited itÃ¢ÂÂs cafÃÂ© Ã¢ÂÂ 5 Ã¢ÂÂ¬ Ã¥ÂÂ Ã°ÂÂÂ', '{}', '2027-01-02 10:51:39.718465+00');
INSERT INTO public.flyway_schema_history VALUES (1, '1', 'digests', 'SQL', 'db/migration/V1__digests.sql', 939847021, 'pinback', '2027-01-02 10:51:34.213361', 20, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'mail server state', 'SQL', 'db/migration/V2__mail_server_state.sql', -305379907, 'pinback', '2027-01-02 10:51:34.276699', 7, true);
INSERT INTO public.flyway_schema_history VALUES (3, '4', 'suppressions', 'SQL', 'db/migration/V4__suppressions.sql', 813434296, 'pinback', '2027-01-02 10:51:34.30044', 5, true);
INSERT INTO public.flyway_schema_history VALUES (4, '5', 'recipients', 'SQL', 'db/migration/V5__recipients.sql', -1455746255, 'pinback', '2027-01-02 10:51:34.315403', 18, true);
INSERT INTO public.flyway_schema_history VALUES (5, '6', 'fix pictures and markdown', 'SQL', 'db/migration/V6__fix_pictures_and_markdown.sql', 1210547751, 'pinback', '2027-01-02 10:51:34.399299', 2, true);
INSERT INTO public.flyway_schema_history VALUES (6, '7', 'approvals', 'SQL', 'db/migration/V7__approvals.sql', -1013703155, 'pinback', '2027-01-02 10:51:34.408058', 4, true);
INSERT INTO public.flyway_schema_history VALUES (7, '8', 'vacuum the queues', 'SQL', 'db/migration/V8__vacuum_the_queues.sql', -1494205765, 'pinback', '2027-01-02 10:51:34.418466', 3, true);
INSERT INTO public.flyway_schema_history VALUES (8, '9', 'scale only when it helps', 'SQL', 'db/migration/V9__scale_only_when_it_helps.sql', 843305528, 'pinback', '2027-01-02 10:51:34.426389', 3, true);
INSERT INTO public.installation VALUES (true, '2027-01-02 10:51:34.244713+00', '2027-01-02 10:51:34.244713+00');
INSERT INTO public.item VALUES ('01a2d606-ccab-7a8e-af37-26e4e3d79bc0', 1, 1, 'creation', 'user/3', 4, '2027-01-02 10:51:39.563+00', '2027-01-02 10:51:39.606323+00', 'user/3', 'Reviewer itâs cafÃ© â 5 â¬ å ð', 1, 'Shop itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/projects/1', 'screenshot/1', 'Page itâs cafÃ© â 5 â¬ å ð', 'Title itâs cafÃ© â 5 â¬ å ð', NULL, 'https://pinback.test/annotations/1', 'https://pinback.test/thumbnails/495161b3-9dca-4e55-8306-a6d63e61270b.png', NULL, NULL, NULL, 'not_news', '2027-01-02 10:51:39.60709+00', true, false, 'author', NULL, NULL, NULL, NULL, false, NULL, false, NULL);
INSERT INTO public.item VALUES ('01a2d606-cd1d-7e16-a89f-7de332f388d5', 1, 2, 'annotation_edit', 'user/3', 4, '2027-01-02 10:51:39.677+00', '2027-01-02 10:51:39.717867+00', 'user/3', 'Reviewer itâs cafÃ© â 5 â¬ å ð', 1, 'Shop itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/projects/1', 'screenshot/1', 'Page itâs cafÃ© â 5 â¬ å ð', 'Title itâs cafÃ© â 5 â¬ å ð', NULL, 'https://pinback.test/annotations/1', 'https://pinback.test/thumbnails/495161b3-9dca-4e55-8306-a6d63e61270b.png', NULL, NULL, NULL, 'not_news', '2027-01-02 10:51:39.718465+00', true, false, 'author', NULL, NULL, NULL, NULL, false, NULL, false, NULL);
INSERT INTO public.item VALUES ('01a2d606-cd4e-72aa-99a6-852f7d3707a7', 1, 3, 'reply', 'user/3', 4, '2027-01-02 10:51:39.725+00', '2027-01-02 10:51:39.778708+00', 'user/2', 'Owner itâs cafÃ© â 5 â¬ å ð', 1, 'Shop itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/projects/1', 'screenshot/1', 'Page itâs cafÃ© â 5 â¬ å ð', 'Title itâs cafÃ© â 5 â¬ å ð', 'Edited itÃ¢ÂÂs cafÃÂ© Ã¢ÂÂ 5 Ã¢ÂÂ¬ Ã¥ÂÂ Ã°ÂÂÂ', 'https://pinback.test/annotations/1', 'https://pinback.test/thumbnails/495161b3-9dca-4e55-8306-a6d63e61270b.png', 'Reply itâs cafÃ© â 5 â¬ å ð', 'Owner itâs cafÃ© â 5 â¬ å ð', NULL, NULL, NULL, true, false, 'author', 'https://pinback.test/unsubscribe/cedea8b2-bd5b-456c-a5ef-86957161dceb/threads/1', 1, NULL, NULL, false, NULL, false, NULL);
INSERT INTO public.item VALUES ('01a2d606-cd90-781b-95b8-95b2d9bcd05c', 1, 4, 'reply', 'user/3', 4, '2027-01-02 10:51:39.792+00', '2027-01-02 10:51:39.819819+00', 'agent/1', 'Build agent', 1, 'Shop itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/projects/1', 'screenshot/1', 'Page itâs cafÃ© â 5 â¬ å ð', 'Title itâs cafÃ© â 5 â¬ å ð', 'Edited itÃ¢ÂÂs cafÃÂ© Ã¢ÂÂ 5 Ã¢ÂÂ¬ Ã¥ÂÂ Ã°ÂÂÂ', 'https://pinback.test/annotations/1', 'https://pinback.test/thumbnails/495161b3-9dca-4e55-8306-a6d63e61270b.png', 'With an image it’s café — 5 € 円 👍', 'Build agent', NULL, NULL, NULL, true, false, 'author', 'https://pinback.test/unsubscribe/cedea8b2-bd5b-456c-a5ef-86957161dceb/threads/1', 2, NULL, NULL, false, NULL, false, NULL);
INSERT INTO public.item VALUES ('01a2d606-cdc9-7127-bb17-bad40a7bb0da', 1, 5, 'reply', 'user/3', 4, '2027-01-02 10:51:39.849+00', '2027-01-02 10:51:39.899942+00', 'agent/1', 'Build agent', 1, 'Shop itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/projects/1', 'screenshot/1', 'Page itâs cafÃ© â 5 â¬ å ð', 'Title itâs cafÃ© â 5 â¬ å ð', 'Edited itÃ¢ÂÂs cafÃÂ© Ã¢ÂÂ 5 Ã¢ÂÂ¬ Ã¥ÂÂ Ã°ÂÂÂ', 'https://pinback.test/annotations/1', 'https://pinback.test/thumbnails/495161b3-9dca-4e55-8306-a6d63e61270b.png', 'The agent saw naÃ¯ve', 'Build agent', NULL, NULL, NULL, true, false, 'author', 'https://pinback.test/unsubscribe/cedea8b2-bd5b-456c-a5ef-86957161dceb/threads/1', 3, NULL, NULL, false, NULL, false, NULL);
INSERT INTO public.item VALUES ('01a2d606-cdda-74ac-8a59-e464cceef1eb', 1, 6, 'resolution', 'user/3', 4, '2027-01-02 10:51:39.866+00', '2027-01-02 10:51:39.899942+00', 'agent/1', 'Build agent', 1, 'Shop itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/projects/1', 'screenshot/1', 'Page itâs cafÃ© â 5 â¬ å ð', 'Title itâs cafÃ© â 5 â¬ å ð', 'Edited itÃ¢ÂÂs cafÃÂ© Ã¢ÂÂ 5 Ã¢ÂÂ¬ Ã¥ÂÂ Ã°ÂÂÂ', 'https://pinback.test/annotations/1', 'https://pinback.test/thumbnails/495161b3-9dca-4e55-8306-a6d63e61270b.png', 'The agent saw naÃ¯ve', 'Build agent', NULL, NULL, NULL, true, false, 'author', 'https://pinback.test/unsubscribe/cedea8b2-bd5b-456c-a5ef-86957161dceb/threads/1', 3, 4, 'Fixed', false, NULL, false, 'https://pinback.test/thumbnails/495161b3-9dca-4e55-8306-a6d63e61270b/fix.png');
INSERT INTO public.item VALUES ('01a2d606-ccab-7a8e-af37-26e4e3d79bc0', 1, 1, 'creation', 'user/2', 4, '2027-01-02 10:51:39.563+00', '2027-01-02 10:51:39.606323+00', 'user/3', 'Reviewer itâs cafÃ© â 5 â¬ å ð', 1, 'Shop itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/projects/1', 'screenshot/1', 'Page itâs cafÃ© â 5 â¬ å ð', 'Title itâs cafÃ© â 5 â¬ å ð', 'Edited itÃ¢ÂÂs cafÃÂ© Ã¢ÂÂ 5 Ã¢ÂÂ¬ Ã¥ÂÂ Ã°ÂÂÂ', 'https://pinback.test/annotations/1', 'https://pinback.test/thumbnails/1_2_df6a4cc5df8015f5889c03e19498dabf8c42201c5450b80450a4450effbd822f.png', NULL, NULL, NULL, 'already_read', '2027-01-02 10:51:41.054026+00', false, false, 'watching', 'https://pinback.test/unsubscribe/99ba9992-7690-40a1-962b-243782dd24d9/threads/1', NULL, NULL, NULL, false, NULL, false, NULL);
INSERT INTO public.item VALUES ('01a2d606-ce15-7610-9c2e-2c76d799f649', 2, 1, 'creation', 'user/3', 4, '2027-01-02 10:51:39.925+00', '2027-01-02 10:51:39.95805+00', 'user/3', 'Reviewer itâs cafÃ© â 5 â¬ å ð', 1, 'Shop itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/projects/1', 'screenshot/1', 'Page itâs cafÃ© â 5 â¬ å ð', 'Title itâs cafÃ© â 5 â¬ å ð', NULL, 'https://pinback.test/annotations/2', 'https://pinback.test/thumbnails/59a65a59-4970-4158-84f6-977ee9f32b48.png', NULL, NULL, NULL, 'not_news', '2027-01-02 10:51:39.958626+00', true, false, 'author', NULL, NULL, NULL, NULL, false, NULL, false, NULL);
INSERT INTO public.item VALUES ('01a2d606-ce34-742b-a773-adc51b273f31', 2, 2, 'reply', 'user/3', 4, '2027-01-02 10:51:39.956+00', '2027-01-02 10:51:39.987067+00', 'user/2', 'Owner itâs cafÃ© â 5 â¬ å ð', 1, 'Shop itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/projects/1', 'screenshot/1', 'Page itâs cafÃ© â 5 â¬ å ð', 'Title itâs cafÃ© â 5 â¬ å ð', 'The title says cafÃÂ©', 'https://pinback.test/annotations/2', 'https://pinback.test/thumbnails/59a65a59-4970-4158-84f6-977ee9f32b48.png', 'it shows Ã© for é', 'Owner itâs cafÃ© â 5 â¬ å ð', NULL, NULL, NULL, true, false, 'author', 'https://pinback.test/unsubscribe/cedea8b2-bd5b-456c-a5ef-86957161dceb/threads/2', 5, NULL, NULL, false, NULL, false, NULL);
INSERT INTO public.item VALUES ('01a2d606-ce5e-7b02-833c-fa63e28dec82', 3, 1, 'creation', 'agent/1', 1, '2027-01-02 10:51:39.998+00', '2027-01-02 10:51:40.03714+00', 'agent/1', 'Build agent', 1, 'Shop itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/projects/1', 'screenshot/1', 'Page itâs cafÃ© â 5 â¬ å ð', 'Title itâs cafÃ© â 5 â¬ å ð', NULL, 'https://pinback.test/annotations/3', 'https://pinback.test/thumbnails/cd823872-fab2-485c-9c57-3b182303d964.png', NULL, NULL, NULL, 'not_news', '2027-01-02 10:51:40.03788+00', true, false, 'author', NULL, NULL, NULL, NULL, false, NULL, false, NULL);
INSERT INTO public.item VALUES ('01a2d606-ceb3-72c9-ae48-92c31bbeb802', 4, 1, 'creation', 'user/2', 4, '2027-01-02 10:51:40.083+00', '2027-01-02 10:51:40.109705+00', 'user/2', 'Owner itâs cafÃ© â 5 â¬ å ð', 1, 'Shop itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/projects/1', 'code/default/a.js:1', 'a.js:1', NULL, NULL, 'https://pinback.test/annotations/4', NULL, NULL, NULL, NULL, 'not_news', '2027-01-02 10:51:40.110635+00', true, false, 'author', NULL, NULL, NULL, NULL, false, NULL, false, NULL);
INSERT INTO public.item VALUES ('01a2d606-cf9f-74d0-b8ea-7881df1e7982', 5, 1, 'creation', 'user/3', 4, '2027-01-02 10:51:40.319+00', '2027-01-02 10:51:40.342185+00', 'user/3', 'Reviewer itâs cafÃ© â 5 â¬ å ð', 1, 'Shop itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/projects/1', 'screenshot/1', 'Page itâs cafÃ© â 5 â¬ å ð', 'Title itâs cafÃ© â 5 â¬ å ð', NULL, 'https://pinback.test/annotations/5', 'https://pinback.test/thumbnails/34a17bb4-21b3-4e5d-a55c-f03cbcaf0a74.png', NULL, NULL, NULL, 'not_news', '2027-01-02 10:51:40.342743+00', true, false, 'author', NULL, NULL, NULL, NULL, false, NULL, false, NULL);
INSERT INTO public.item VALUES ('01a2d606-cfca-786d-a311-127f60d3861f', 5, 2, 'reply', 'user/3', 4, '2027-01-02 10:51:40.362+00', '2027-01-02 10:51:40.390927+00', 'guest/1', 'InvitÃ© (guest)', 1, 'Shop itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/projects/1', 'screenshot/1', 'Page itâs cafÃ© â 5 â¬ å ð', 'Title itâs cafÃ© â 5 â¬ å ð', 'Reopened itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/annotations/5', 'https://pinback.test/thumbnails/34a17bb4-21b3-4e5d-a55c-f03cbcaf0a74.png', 'A guest''s reply itâs cafÃ© â 5 â¬ å ð', 'InvitÃ© (guest)', NULL, NULL, NULL, true, false, 'author', 'https://pinback.test/unsubscribe/cedea8b2-bd5b-456c-a5ef-86957161dceb/threads/5', 6, NULL, NULL, false, NULL, false, NULL);
INSERT INTO public.item VALUES ('01a2d606-cfe4-78b9-859c-b7babe59cf93', 5, 3, 'resolution', 'user/3', 4, '2027-01-02 10:51:40.388+00', '2027-01-02 10:51:40.42256+00', 'agent/1', 'Build agent', 1, 'Shop itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/projects/1', 'screenshot/1', 'Page itâs cafÃ© â 5 â¬ å ð', 'Title itâs cafÃ© â 5 â¬ å ð', 'Reopened itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/annotations/5', 'https://pinback.test/thumbnails/34a17bb4-21b3-4e5d-a55c-f03cbcaf0a74.png', 'A guest''s reply itâs cafÃ© â 5 â¬ å ð', 'InvitÃ© (guest)', NULL, NULL, NULL, true, false, 'author', 'https://pinback.test/unsubscribe/cedea8b2-bd5b-456c-a5ef-86957161dceb/threads/5', 6, 7, NULL, false, NULL, false, 'https://pinback.test/thumbnails/34a17bb4-21b3-4e5d-a55c-f03cbcaf0a74/fix.png');
INSERT INTO public.item VALUES ('01a2d606-d000-7f50-b00c-5a39b05400ee', 5, 4, 'reopen', 'user/3', 4, '2027-01-02 10:51:40.416+00', '2027-01-02 10:51:40.447049+00', 'user/2', 'Owner itâs cafÃ© â 5 â¬ å ð', 1, 'Shop itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/projects/1', 'screenshot/1', 'Page itâs cafÃ© â 5 â¬ å ð', 'Title itâs cafÃ© â 5 â¬ å ð', NULL, 'https://pinback.test/annotations/5', 'https://pinback.test/thumbnails/34a17bb4-21b3-4e5d-a55c-f03cbcaf0a74.png', NULL, NULL, NULL, 'not_news', '2027-01-02 10:51:40.448039+00', true, false, 'author', NULL, NULL, 8, NULL, false, NULL, false, NULL);
INSERT INTO public.item VALUES ('01a2d606-d198-72c4-9107-861ca4e77cf5', -1, 1, 'approval', 'user/3', 4, '2027-01-02 10:51:40.824+00', '2027-01-02 10:51:40.845096+00', 'user/3', 'Reviewer itâs cafÃ© â 5 â¬ å ð', 1, 'Shop itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/projects/1', 'decks', 'Decks', NULL, NULL, 'https://pinback.test/decks/1', NULL, NULL, NULL, NULL, 'not_news', '2027-01-02 10:51:40.845713+00', true, false, 'author', NULL, NULL, 0, NULL, true, NULL, false, NULL);
INSERT INTO public.item VALUES ('01a2d606-cd90-781b-95b8-95b2d9bcd05c', 1, 4, 'reply', 'user/2', 4, '2027-01-02 10:51:39.792+00', '2027-01-02 10:51:39.819819+00', 'agent/1', 'Build agent', 1, 'Shop itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/projects/1', 'screenshot/1', 'Page itâs cafÃ© â 5 â¬ å ð', 'Title itâs cafÃ© â 5 â¬ å ð', 'Edited itÃ¢ÂÂs cafÃÂ© Ã¢ÂÂ 5 Ã¢ÂÂ¬ Ã¥ÂÂ Ã°ÂÂÂ', 'https://pinback.test/annotations/1', 'https://pinback.test/thumbnails/1_2_df6a4cc5df8015f5889c03e19498dabf8c42201c5450b80450a4450effbd822f.png', 'With an image it’s café — 5 € 円 👍', 'Build agent', NULL, 'thread_resolved', '2027-01-02 10:51:41.054026+00', false, false, 'participant', 'https://pinback.test/unsubscribe/99ba9992-7690-40a1-962b-243782dd24d9/threads/1', 2, NULL, NULL, false, NULL, false, NULL);
INSERT INTO public.item VALUES ('01a2d606-cdc9-7127-bb17-bad40a7bb0da', 1, 5, 'reply', 'user/2', 4, '2027-01-02 10:51:39.849+00', '2027-01-02 10:51:39.899942+00', 'agent/1', 'Build agent', 1, 'Shop itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/projects/1', 'screenshot/1', 'Page itâs cafÃ© â 5 â¬ å ð', 'Title itâs cafÃ© â 5 â¬ å ð', 'Edited itÃ¢ÂÂs cafÃÂ© Ã¢ÂÂ 5 Ã¢ÂÂ¬ Ã¥ÂÂ Ã°ÂÂÂ', 'https://pinback.test/annotations/1', 'https://pinback.test/thumbnails/1_2_df6a4cc5df8015f5889c03e19498dabf8c42201c5450b80450a4450effbd822f.png', 'The agent saw naÃ¯ve', 'Build agent', NULL, 'thread_resolved', '2027-01-02 10:51:41.054026+00', false, false, 'participant', 'https://pinback.test/unsubscribe/99ba9992-7690-40a1-962b-243782dd24d9/threads/1', 3, NULL, NULL, false, NULL, false, NULL);
INSERT INTO public.item VALUES ('01a2d606-cdda-74ac-8a59-e464cceef1eb', 1, 6, 'resolution', 'user/2', 4, '2027-01-02 10:51:39.866+00', '2027-01-02 10:51:39.899942+00', 'agent/1', 'Build agent', 1, 'Shop itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/projects/1', 'screenshot/1', 'Page itâs cafÃ© â 5 â¬ å ð', 'Title itâs cafÃ© â 5 â¬ å ð', 'Edited itÃ¢ÂÂs cafÃÂ© Ã¢ÂÂ 5 Ã¢ÂÂ¬ Ã¥ÂÂ Ã°ÂÂÂ', 'https://pinback.test/annotations/1', 'https://pinback.test/thumbnails/1_2_df6a4cc5df8015f5889c03e19498dabf8c42201c5450b80450a4450effbd822f.png', 'The agent saw naÃ¯ve', 'Build agent', '01a2d606-d293-78c6-adda-2a6797870480', NULL, NULL, false, false, 'participant', 'https://pinback.test/unsubscribe/99ba9992-7690-40a1-962b-243782dd24d9/threads/1', 3, 4, 'Fixed', false, 'resolutions', false, 'https://pinback.test/thumbnails/1_2_df6a4cc5df8015f5889c03e19498dabf8c42201c5450b80450a4450effbd822f/fix.png');
INSERT INTO public.item VALUES ('01a2d606-ce15-7610-9c2e-2c76d799f649', 2, 1, 'creation', 'user/2', 4, '2027-01-02 10:51:39.925+00', '2027-01-02 10:51:39.95805+00', 'user/3', 'Reviewer itâs cafÃ© â 5 â¬ å ð', 1, 'Shop itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/projects/1', 'screenshot/1', 'Page itâs cafÃ© â 5 â¬ å ð', 'Title itâs cafÃ© â 5 â¬ å ð', 'The title says cafÃÂ©', 'https://pinback.test/annotations/2', 'https://pinback.test/thumbnails/2_2_d06f41a99a50895fb4128a0ef848d82bafa3a721178c479b04b3e8d68bb58850.png', NULL, NULL, NULL, 'already_read', '2027-01-02 10:51:41.054026+00', false, false, 'watching', 'https://pinback.test/unsubscribe/99ba9992-7690-40a1-962b-243782dd24d9/threads/2', NULL, NULL, NULL, false, NULL, false, NULL);
INSERT INTO public.item VALUES ('01a2d606-ce5e-7b02-833c-fa63e28dec82', 3, 1, 'creation', 'user/2', 4, '2027-01-02 10:51:39.998+00', '2027-01-02 10:51:40.03714+00', 'agent/1', 'Build agent', 1, 'Shop itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/projects/1', 'screenshot/1', 'Page itâs cafÃ© â 5 â¬ å ð', 'Title itâs cafÃ© â 5 â¬ å ð', 'The agent found rÃ©sumÃ©', 'https://pinback.test/annotations/3', 'https://pinback.test/thumbnails/3_2_14cc39ab3dca6166c3335d0e3b890cc2257d02b9bbaa9392d874a60df16ae17b.png', NULL, NULL, '01a2d606-d293-78c6-adda-2a6797870480', NULL, NULL, false, false, 'watching', 'https://pinback.test/unsubscribe/99ba9992-7690-40a1-962b-243782dd24d9/threads/3', NULL, NULL, NULL, false, 'annotations', false, NULL);
INSERT INTO public.item VALUES ('01a2d606-cf9f-74d0-b8ea-7881df1e7982', 5, 1, 'creation', 'user/2', 4, '2027-01-02 10:51:40.319+00', '2027-01-02 10:51:40.342185+00', 'user/3', 'Reviewer itâs cafÃ© â 5 â¬ å ð', 1, 'Shop itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/projects/1', 'screenshot/1', 'Page itâs cafÃ© â 5 â¬ å ð', 'Title itâs cafÃ© â 5 â¬ å ð', 'Reopened itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/annotations/5', 'https://pinback.test/thumbnails/5_2_eda6b2664253869ad4a28d37655f2bfa8491fec7e0e44246b94d23249f0b795c.png', NULL, NULL, NULL, 'already_read', '2027-01-02 10:51:41.054026+00', false, false, 'watching', 'https://pinback.test/unsubscribe/99ba9992-7690-40a1-962b-243782dd24d9/threads/5', NULL, NULL, NULL, false, NULL, false, NULL);
INSERT INTO public.item VALUES ('01a2d606-cfca-786d-a311-127f60d3861f', 5, 2, 'reply', 'user/2', 4, '2027-01-02 10:51:40.362+00', '2027-01-02 10:51:40.390927+00', 'guest/1', 'InvitÃ© (guest)', 1, 'Shop itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/projects/1', 'screenshot/1', 'Page itâs cafÃ© â 5 â¬ å ð', 'Title itâs cafÃ© â 5 â¬ å ð', 'Reopened itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/annotations/5', 'https://pinback.test/thumbnails/5_2_eda6b2664253869ad4a28d37655f2bfa8491fec7e0e44246b94d23249f0b795c.png', 'A guest''s reply itâs cafÃ© â 5 â¬ å ð', 'InvitÃ© (guest)', NULL, 'already_read', '2027-01-02 10:51:41.054026+00', false, false, 'watching', 'https://pinback.test/unsubscribe/99ba9992-7690-40a1-962b-243782dd24d9/threads/5', 6, NULL, NULL, false, NULL, false, NULL);
INSERT INTO public.item VALUES ('01a2d606-cfe4-78b9-859c-b7babe59cf93', 5, 3, 'resolution', 'user/2', 4, '2027-01-02 10:51:40.388+00', '2027-01-02 10:51:40.42256+00', 'agent/1', 'Build agent', 1, 'Shop itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/projects/1', 'screenshot/1', 'Page itâs cafÃ© â 5 â¬ å ð', 'Title itâs cafÃ© â 5 â¬ å ð', 'Reopened itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/annotations/5', 'https://pinback.test/thumbnails/5_2_eda6b2664253869ad4a28d37655f2bfa8491fec7e0e44246b94d23249f0b795c.png', 'A guest''s reply itâs cafÃ© â 5 â¬ å ð', 'InvitÃ© (guest)', NULL, 'reopened', '2027-01-02 10:51:41.054026+00', false, false, 'watching', 'https://pinback.test/unsubscribe/99ba9992-7690-40a1-962b-243782dd24d9/threads/5', 6, 7, NULL, false, NULL, false, 'https://pinback.test/thumbnails/5_2_eda6b2664253869ad4a28d37655f2bfa8491fec7e0e44246b94d23249f0b795c/fix.png');
INSERT INTO public.item VALUES ('01a2d606-d198-72c4-9107-861ca4e77cf5', -1, 1, 'approval', 'user/2', 4, '2027-01-02 10:51:40.824+00', '2027-01-02 10:51:40.845096+00', 'user/3', 'Reviewer itâs cafÃ© â 5 â¬ å ð', 1, 'Shop itâs cafÃ© â 5 â¬ å ð', 'https://pinback.test/projects/1', 'decks', 'Decks', NULL, 'RÃ©sumÃ©, version 1', 'https://pinback.test/decks/1', NULL, NULL, NULL, '01a2d606-d293-78c6-adda-2a6797870480', NULL, NULL, false, false, 'participant', NULL, NULL, 0, 'Reason itâs cafÃ© â 5 â¬ å ð', true, 'approvals', false, NULL);
INSERT INTO public.mail_server VALUES (true, '{01a2d606-d293-78c6-adda-2a6797870480}', '{01a2d606-d293-78c6-adda-2a6797870480}', '2027-01-02 10:51:41.305078+00', '1970-01-01 00:00:00+00', '1970-01-01 00:00:00+00', '1970-01-01 00:00:00+00', '1970-01-01 00:00:00+00', '', '1970-01-01 00:00:00+00', NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00');
SELECT pg_catalog.setval('public.quarantine_id_seq', 1, false);
ALTER TABLE ONLY public.author
    ADD CONSTRAINT author_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.batch
    ADD CONSTRAINT batch_author_id_window_end_key UNIQUE (author_id, window_end);
ALTER TABLE ONLY public.batch
    ADD CONSTRAINT batch_pkey PRIMARY KEY (key);
ALTER TABLE ONLY public.correction
    ADD CONSTRAINT correction_pkey PRIMARY KEY (annotation_id, comment_id);
ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY public.installation
    ADD CONSTRAINT installation_pkey PRIMARY KEY (only_row);
ALTER TABLE ONLY public.item
    ADD CONSTRAINT item_pkey PRIMARY KEY (event_id, recipient_id);
ALTER TABLE ONLY public.mail_server
    ADD CONSTRAINT mail_server_pkey PRIMARY KEY (only_row);
ALTER TABLE ONLY public.quarantine
    ADD CONSTRAINT quarantine_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.revocation
    ADD CONSTRAINT revocation_pkey PRIMARY KEY (author_id, project_id);
ALTER TABLE ONLY public.seen
    ADD CONSTRAINT seen_pkey PRIMARY KEY (recipient_id, annotation_id);
ALTER TABLE ONLY public.suppression
    ADD CONSTRAINT suppression_pkey PRIMARY KEY (address);
CREATE INDEX author_due ON public.author USING btree (due_at) WHERE (due_at IS NOT NULL);
CREATE INDEX author_email ON public.author USING btree (lower(email));
CREATE INDEX batch_claimable ON public.batch USING btree (next_attempt_at) WHERE ((state = 'unsent'::text) AND (claim IS NULL));
CREATE INDEX batch_finished ON public.batch USING btree (state, finished_at) WHERE (state <> 'unsent'::text);
CREATE INDEX batch_leased ON public.batch USING btree (lease_until) WHERE (claim IS NOT NULL);
CREATE UNIQUE INDEX batch_one_unsent ON public.batch USING btree (author_id, (
CASE
    WHEN retried_in_bulk THEN (key)::text
    ELSE ''::text
END)) WHERE (state = 'unsent'::text);
CREATE INDEX batch_tried ON public.batch USING btree (attempted_at NULLS FIRST) WHERE ((state = 'unsent'::text) AND (attempts > 0));
CREATE INDEX correction_age ON public.correction USING btree (recorded_at);
CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);
CREATE INDEX item_batch ON public.item USING btree (batch_key) WHERE (batch_key IS NOT NULL);
CREATE INDEX item_pending ON public.item USING btree (recipient_id) WHERE ((batch_key IS NULL) AND (skip_reason IS NULL));
CREATE INDEX item_skipped ON public.item USING btree (skipped_at) WHERE (skipped_at IS NOT NULL);
CREATE INDEX item_thread ON public.item USING btree (annotation_id, for_author);
CREATE UNIQUE INDEX quarantine_record ON public.quarantine USING btree (topic, partition, record_offset, sha256(value));
CREATE INDEX seen_age ON public.seen USING btree (recorded_at);
CREATE INDEX suppression_blocked ON public.suppression USING btree (changed_at) WHERE (reason IS NOT NULL);
CREATE INDEX suppression_unpublished ON public.suppression USING btree (changed_at) WHERE unpublished;
