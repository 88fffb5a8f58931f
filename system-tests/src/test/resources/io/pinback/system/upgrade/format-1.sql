SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.agent_key (
    id bigint NOT NULL,
    project_id bigint NOT NULL,
    creator_id bigint NOT NULL,
    name text NOT NULL,
    token_hash text NOT NULL,
    last_used_at timestamp with time zone,
    revoked_at timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.agent_key ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.agent_key_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.annotation (
    id bigint NOT NULL,
    project_id bigint NOT NULL,
    person_id bigint,
    agent_key_id bigint,
    text text NOT NULL,
    status text DEFAULT 'OPEN'::text NOT NULL,
    type text NOT NULL,
    screenshot_id bigint,
    viewport text,
    x_percent double precision,
    y_percent double precision,
    width_percent double precision,
    height_percent double precision,
    path text,
    line integer,
    convention text,
    kind text,
    scope text,
    excerpt text,
    excerpt_line integer,
    sequence bigint DEFAULT 1 NOT NULL,
    entry_count integer DEFAULT 0 NOT NULL,
    thumbnail_token uuid DEFAULT gen_random_uuid() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    source text,
    CONSTRAINT annotation_check CHECK ((num_nonnulls(person_id, agent_key_id) = 1)),
    CONSTRAINT annotation_check1 CHECK ((((type = 'CODE'::text) = (screenshot_id IS NULL)) AND ((type = 'CODE'::text) = (path IS NOT NULL)))),
    CONSTRAINT annotation_status_check CHECK ((status = ANY (ARRAY['OPEN'::text, 'RESOLVED'::text]))),
    CONSTRAINT annotation_type_check CHECK ((type = ANY (ARRAY['POINT'::text, 'REGION'::text, 'CODE'::text])))
);
ALTER TABLE public.annotation ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.annotation_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.attempt (
    subject_hash text NOT NULL,
    count integer NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.current_view (
    person_id bigint NOT NULL,
    project_id bigint NOT NULL,
    screenshot_id bigint,
    viewport text,
    annotation_id bigint,
    seen_at timestamp with time zone NOT NULL
);
CREATE TABLE public.entry (
    id bigint NOT NULL,
    annotation_id bigint NOT NULL,
    person_id bigint,
    agent_key_id bigint,
    action text NOT NULL,
    body text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT entry_action_check CHECK ((action = ANY (ARRAY['COMMENT'::text, 'RESOLVED'::text, 'REOPENED'::text]))),
    CONSTRAINT entry_check CHECK ((num_nonnulls(person_id, agent_key_id) = 1))
);
ALTER TABLE public.entry ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.entry_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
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
CREATE TABLE public.idempotent_request (
    key_hash text NOT NULL,
    fingerprint text NOT NULL,
    status integer,
    nonce bytea,
    answer bytea,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.image (
    id bigint NOT NULL,
    screenshot_id bigint NOT NULL,
    viewport text NOT NULL,
    status text NOT NULL,
    format text NOT NULL,
    width integer,
    height integer,
    content_sha256 text,
    upload_token_hash text,
    upload_expires_at timestamp with time zone,
    CONSTRAINT image_format_check CHECK ((format = ANY (ARRAY['PNG'::text, 'JPEG'::text, 'WEBP'::text]))),
    CONSTRAINT image_status_check CHECK ((status = ANY (ARRAY['PENDING'::text, 'READY'::text, 'FAILED'::text]))),
    CONSTRAINT image_viewport_check CHECK ((viewport = ANY (ARRAY['DESKTOP'::text, 'TABLET'::text, 'MOBILE'::text])))
);
CREATE TABLE public.image_content (
    image_id bigint NOT NULL,
    original bytea NOT NULL,
    preview bytea NOT NULL
);
ALTER TABLE ONLY public.image_content ALTER COLUMN original SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.image_content ALTER COLUMN preview SET STORAGE EXTERNAL;
ALTER TABLE public.image ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.image_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.invitation (
    id bigint NOT NULL,
    project_id bigint NOT NULL,
    inviter_id bigint NOT NULL,
    email text NOT NULL,
    role text NOT NULL,
    token_hash text NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT invitation_role_check CHECK ((role = ANY (ARRAY['OWNER'::text, 'MEMBER'::text])))
);
ALTER TABLE public.invitation ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.invitation_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.marker (
    annotation_id bigint NOT NULL,
    name text NOT NULL,
    text_hash text NOT NULL,
    subject_hash text NOT NULL,
    neighbours_hash text NOT NULL,
    response_hashes text[] NOT NULL
);
CREATE TABLE public.membership (
    id bigint NOT NULL,
    project_id bigint NOT NULL,
    person_id bigint NOT NULL,
    role text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT membership_role_check CHECK ((role = ANY (ARRAY['OWNER'::text, 'MEMBER'::text])))
);
ALTER TABLE public.membership ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.membership_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.outbox (
    id bigint NOT NULL,
    record_key text NOT NULL,
    payload text NOT NULL,
    traceparent text,
    created_at timestamp with time zone DEFAULT now() NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='5000');
ALTER TABLE public.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.page (
    id bigint NOT NULL,
    project_id bigint NOT NULL,
    name text NOT NULL,
    name_key text NOT NULL,
    last_version integer DEFAULT 1 NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.page ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.page_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.password_link (
    person_id bigint NOT NULL,
    email text NOT NULL,
    token_hash text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.person (
    id bigint NOT NULL,
    email text NOT NULL,
    name text NOT NULL,
    password_hash text,
    administrator boolean DEFAULT false NOT NULL,
    disabled boolean DEFAULT false NOT NULL,
    time_zone text DEFAULT 'UTC'::text NOT NULL,
    cadence text DEFAULT 'HOURLY'::text NOT NULL,
    last_cadence text DEFAULT 'HOURLY'::text NOT NULL,
    daily_at text DEFAULT '08:00'::text NOT NULL,
    replies boolean DEFAULT true NOT NULL,
    unsubscribe_token uuid DEFAULT gen_random_uuid() NOT NULL,
    version bigint DEFAULT 1 NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT person_cadence_check CHECK ((cadence = ANY (ARRAY['HOURLY'::text, 'DAILY'::text, 'OFF'::text]))),
    CONSTRAINT person_last_cadence_check CHECK ((last_cadence = ANY (ARRAY['HOURLY'::text, 'DAILY'::text])))
);
ALTER TABLE public.person ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.person_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.personal_token (
    id bigint NOT NULL,
    person_id bigint NOT NULL,
    name text NOT NULL,
    token_hash text NOT NULL,
    last_used_at timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.personal_token ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.personal_token_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.project (
    id bigint NOT NULL,
    name text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.project ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.project_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.screenshot (
    id bigint NOT NULL,
    project_id bigint NOT NULL,
    page_id bigint NOT NULL,
    snapshot_id bigint,
    manifest_entry_digest text,
    title text NOT NULL,
    version integer NOT NULL,
    status text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT screenshot_status_check CHECK ((status = ANY (ARRAY['PENDING'::text, 'READY'::text, 'FAILED'::text])))
);
ALTER TABLE public.screenshot ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.screenshot_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.session (
    token_hash text NOT NULL,
    person_id bigint NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.snapshot (
    id bigint NOT NULL,
    project_id bigint NOT NULL,
    git_commit text NOT NULL,
    taken_at timestamp with time zone NOT NULL,
    manifest_digest text,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.snapshot ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.snapshot_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
INSERT INTO public.agent_key OVERRIDING SYSTEM VALUE VALUES (1, 1, 2, 'Build agent', '175d6bb2de779732f9c835df64d9337063bb5e40f7231ae4a6b2b9870f3fd37f', '2026-12-21 03:41:31.319522+00', NULL, '2026-12-21 03:41:30.835+00');
INSERT INTO public.annotation OVERRIDING SYSTEM VALUE VALUES (1, 1, 3, NULL, 'Too faint ✨', 'RESOLVED', 'POINT', 1, 'DESKTOP', 10, 20, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 3, 2, 'a1267734-e138-441d-b9b4-c566bfbb3710', '2026-12-21 03:41:31.629+00', NULL);
INSERT INTO public.annotation OVERRIDING SYSTEM VALUE VALUES (2, 1, 3, NULL, 'Too wide', 'RESOLVED', 'REGION', 1, 'DESKTOP', 5, 5, 40, 30, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 3, 2, '859939ff-f377-4177-8a40-d5111bebff2d', '2026-12-21 03:41:31.858+00', NULL);
INSERT INTO public.annotation OVERRIDING SYSTEM VALUE VALUES (3, 1, 3, NULL, 'Which font?', 'OPEN', 'POINT', 1, 'DESKTOP', 70, 70, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 1, '9d98c714-0832-4c32-84ca-b9a1e83c7f60', '2026-12-21 03:41:31.911+00', NULL);
INSERT INTO public.annotation OVERRIDING SYSTEM VALUE VALUES (4, 1, 2, NULL, 'Round the total', 'OPEN', 'CODE', NULL, NULL, NULL, NULL, NULL, NULL, 'cart.js', 1, 'feedback', 'note', 'line', '// @feedback: Round the total
total();', 1, 1, 0, '95522992-55a6-4edd-b5cc-5ba48a6eb29e', '2026-12-21 03:41:32.367+00', 'default');
INSERT INTO public.attempt VALUES ('6c1ad5a3bb545f7937cbdc8e59fbcc853541a5d236557452e0a152bf8d82db56', 0, '2026-12-21 03:56:32.536656+00');
INSERT INTO public.entry OVERRIDING SYSTEM VALUE VALUES (1, 1, NULL, 1, 'COMMENT', 'Fixed: darker', '2026-12-21 03:41:31.981+00');
INSERT INTO public.entry OVERRIDING SYSTEM VALUE VALUES (2, 1, NULL, 1, 'RESOLVED', 'Fixed', '2026-12-21 03:41:32.001+00');
INSERT INTO public.entry OVERRIDING SYSTEM VALUE VALUES (3, 2, NULL, 1, 'COMMENT', 'It is meant to be', '2026-12-21 03:41:32.097+00');
INSERT INTO public.entry OVERRIDING SYSTEM VALUE VALUES (4, 2, NULL, 1, 'RESOLVED', 'Won''t fix', '2026-12-21 03:41:32.103+00');
INSERT INTO public.entry OVERRIDING SYSTEM VALUE VALUES (5, 3, 2, NULL, 'COMMENT', 'The usual one', '2026-12-21 03:41:32.178+00');
INSERT INTO public.flyway_schema_history VALUES (1, '1', 'accounts and projects', 'SQL', 'db/migration/V1__accounts_and_projects.sql', 1510094396, 'postgres', '2026-12-21 03:41:25.567146', 114, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'screenshots and threads', 'SQL', 'db/migration/V2__screenshots_and_threads.sql', -1791599407, 'postgres', '2026-12-21 03:41:25.74018', 70, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'outbox and idempotency', 'SQL', 'db/migration/V3__outbox_and_idempotency.sql', 1159802857, 'postgres', '2026-12-21 03:41:25.842937', 25, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'sessions and views', 'SQL', 'db/migration/V4__sessions_and_views.sql', 768574875, 'postgres', '2026-12-21 03:41:25.887558', 64, true);
INSERT INTO public.flyway_schema_history VALUES (5, '5', 'markers', 'SQL', 'db/migration/V5__markers.sql', -481442036, 'postgres', '2026-12-21 03:41:25.974159', 23, true);
INSERT INTO public.idempotent_request VALUES ('c1c45579364d658846218871c16cd1c75aab54527c8b4eed36d1d5fea88cd056', 'acec0d632ebb5a08376ae7fb2b210bc41cafecc19627c30a55d9cc8fbcaadfad', 201, '\x3115a6fac87eedd2caf01683', '\xd6735964367ae06aac1a05fb68f50f1958e711dce292cd8ca11f8f053110abd9af8d9b72245d311711fa25e1060c1a2733e3964bdc87e07d4be55e98205b2815f568925aa954ba8dd5f752917a62007fb45fc6edbc51098b494d066cca474b0def21c1fc69603270d376dfc066e8dedb4042803cd62693fe6a0740f6a7510ba89208d605e1b664ac2b2fa34cf882e71779ae65463f7c2bf04fa9abf8f1f3fb730cd1f1133b2a3c503fa84ea99821324b4596c9b37d8d2beceb7e33c6719e464048730a1e165c2af2a0ad2d0ab5e7e824257d35', '2026-12-21 03:41:31.347554+00');
INSERT INTO public.idempotent_request VALUES ('4f14fb00b483dbce4d42738d31392b991d2806cfbe013794cf9b4550e6ac1401', '9b828fc44a953f479b12c1f6d5542ed8458f38930cf0b8e486dabae8948a6efb', 201, '\x247bdbe1962601e4cbcb0be4', '\x23f3d6bb04cca3710158136bad248dba2f89b04e163687fefcd26854429d3e76e5f216ec0199c70ae4f2e62c41373a49a8076ba99ac403bf4b3a23eccbec735df6f43ecfb61cbf475be9dab1439b5b880419fa9b5f1a9f9d584ba2e772715f63e6070107bf6f11681ae46ae0869f34537146ce9ce2de6b82fddbdfbffd6a52a37f1d5ba5ba738247c3cad69db9d3ca83a6c2d1b6d007d52cf652f92485efd43ee05ca41d4b6b3b3dd9439bba39b58b2298b6eb5879734ba5237467ad11d6292cb5712387ec6ad63c39d454be67a4cdf4d97d66d74201d637fee18623f65f54d5', '2026-12-21 03:41:32.171546+00');
INSERT INTO public.image OVERRIDING SYSTEM VALUE VALUES (1, 1, 'DESKTOP', 'READY', 'PNG', 120, 80, 'b3e8eb3a4debdb0a67d7449a89c61d706d699f0fa59aea67b462503a67fbc897', NULL, NULL);
INSERT INTO public.image_content VALUES (1, '\x89504e470d0a1a0a0000000d4948445200000078000000500803000000e54541bb0000000c504c5445c8323232c8323232c8808080ff9db24f000000434944415468deedcd310100201000a157fb7776773d4728c04cb082f28ac562b1582c168bc562b1582c168bc56fbc831388c562b1582c168bc562b1582c168bc51fe30b18bd3841e12f43110000000049454e44ae426082', '\x89504e470d0a1a0a0000000d49484452000000780000004b080200000034e8d486000000d049444154785eedd0b109c0400c04c1afe92b74792ecbb99c2f08e6d8440ae7bcf7ae6bde1b3abfcf82e6bd21d051a0a34047818e021d053a0a7414e828d051a0a34047818e021d053a0a7414e828d051a0a34047818e021d053a0a7414e828d051a0a34047818e021d053a0a7414e828d051a0a34047818e021d053aeaccc7869e85031d0d7434d0d14047031d0d7434d0d14047031d0d7434d0d14047031d0d7434d0d14047031d0d7434d0d14047031d0d7434d0d14047031d0d7434d0d14047031d0d7434d0d14047031d0d74b40fafd5e676f75311100000000049454e44ae426082');
INSERT INTO public.invitation OVERRIDING SYSTEM VALUE VALUES (1, 1, 2, 'invited@example.test', 'MEMBER', '54cc176cb1626cf28a17d9227c333fd054d31b47e7b5a1cad61794761f2c46a3', '2026-12-28 03:41:30.975+00', '2026-12-21 03:41:30.975+00');
INSERT INTO public.marker VALUES (4, 'Round the total', 'bfcb63694e6783430849435eef2f032fe05bda8f97945225c118f93f0c99b833', '872a751f2ee9c50c945ed6d102e50ef03e03ee4e722142048c5ea30c413ea356', '01ba4719c80b6fe911b091a7c05124b64eeece964e09c058ef8f9805daca546b', '{}');
INSERT INTO public.membership OVERRIDING SYSTEM VALUE VALUES (1, 1, 2, 'OWNER', '2026-12-21 03:41:30.550993+00');
INSERT INTO public.membership OVERRIDING SYSTEM VALUE VALUES (2, 1, 3, 'MEMBER', '2026-12-21 03:41:30.724473+00');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (1, 'user/3', '{"specversion":"1.0","id":"0ab12a47-98b1-4eb6-8415-78b6daeba6f8","source":"/pinback/annotation-service","type":"author.updated","time":"2026-12-21T03:41:31.261Z","datacontenttype":"application/json","data":{"author":{"id":"user/3","version":3,"email":"reviewer@example.test","name":"Révieweuse","time_zone":"Europe/Lisbon","cadence":"hourly","daily_at":"08:00","replies":true,"unsubscribe_url":"https://pinback.test/unsubscribe/4548ca95-f3f1-4cb8-9208-5c61808709b3","settings_url":"https://pinback.test/settings"}}}', NULL, '2026-12-21 03:41:31.247513+00');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (2, 'user/3', '{"specversion":"1.0","id":"f914c92b-8609-41fb-bc22-0bdb4624e228","source":"/pinback/annotation-service","type":"comment.added","time":"2026-12-21T03:41:31.992Z","datacontenttype":"application/json","data":{"author":{"id":"user/3","version":3,"email":"reviewer@example.test","name":"Révieweuse","time_zone":"Europe/Lisbon","cadence":"hourly","daily_at":"08:00","replies":true,"unsubscribe_url":"https://pinback.test/unsubscribe/4548ca95-f3f1-4cb8-9208-5c61808709b3","settings_url":"https://pinback.test/settings"},"author_is_member":true,"actor":{"id":"agent/1","name":"Build agent"},"project":{"id":1,"name":"Shop","url":"https://pinback.test/projects/1"},"place":{"id":"screenshot/1","name":"/checkout","detail":"First"},"annotation":{"id":1,"sequence":2,"text":"Too faint ✨","url":"https://pinback.test/annotations/1","thumbnail_url":"https://pinback.test/thumbnails/a1267734-e138-441d-b9b4-c566bfbb3710.png"},"comment":{"id":1,"body":"Fixed: darker"}}}', NULL, '2026-12-21 03:41:31.959591+00');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (3, 'user/3', '{"specversion":"1.0","id":"ffd0f810-c011-45f9-b335-03c53c9af979","source":"/pinback/annotation-service","type":"annotation.resolved","time":"2026-12-21T03:41:32.023Z","datacontenttype":"application/json","data":{"author":{"id":"user/3","version":3,"email":"reviewer@example.test","name":"Révieweuse","time_zone":"Europe/Lisbon","cadence":"hourly","daily_at":"08:00","replies":true,"unsubscribe_url":"https://pinback.test/unsubscribe/4548ca95-f3f1-4cb8-9208-5c61808709b3","settings_url":"https://pinback.test/settings"},"author_is_member":true,"actor":{"id":"agent/1","name":"Build agent"},"project":{"id":1,"name":"Shop","url":"https://pinback.test/projects/1"},"place":{"id":"screenshot/1","name":"/checkout","detail":"First"},"annotation":{"id":1,"sequence":3,"text":"Too faint ✨","url":"https://pinback.test/annotations/1","thumbnail_url":"https://pinback.test/thumbnails/a1267734-e138-441d-b9b4-c566bfbb3710.png"},"comment":{"id":2,"body":"Fixed"},"reply":{"id":1,"body":"Fixed: darker","by":"Build agent"}}}', NULL, '2026-12-21 03:41:31.959591+00');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (4, 'user/3', '{"specversion":"1.0","id":"2f597a49-dffa-4583-b96d-220d0aed207a","source":"/pinback/annotation-service","type":"comment.added","time":"2026-12-21T03:41:32.101Z","datacontenttype":"application/json","data":{"author":{"id":"user/3","version":3,"email":"reviewer@example.test","name":"Révieweuse","time_zone":"Europe/Lisbon","cadence":"hourly","daily_at":"08:00","replies":true,"unsubscribe_url":"https://pinback.test/unsubscribe/4548ca95-f3f1-4cb8-9208-5c61808709b3","settings_url":"https://pinback.test/settings"},"author_is_member":true,"actor":{"id":"agent/1","name":"Build agent"},"project":{"id":1,"name":"Shop","url":"https://pinback.test/projects/1"},"place":{"id":"screenshot/1","name":"/checkout","detail":"First"},"annotation":{"id":2,"sequence":2,"text":"Too wide","url":"https://pinback.test/annotations/2","thumbnail_url":"https://pinback.test/thumbnails/859939ff-f377-4177-8a40-d5111bebff2d.png"},"comment":{"id":3,"body":"It is meant to be"}}}', NULL, '2026-12-21 03:41:32.090334+00');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (5, 'user/3', '{"specversion":"1.0","id":"4d01d959-ba9d-446f-998b-c2873f6bf9b7","source":"/pinback/annotation-service","type":"annotation.resolved","time":"2026-12-21T03:41:32.108Z","datacontenttype":"application/json","data":{"author":{"id":"user/3","version":3,"email":"reviewer@example.test","name":"Révieweuse","time_zone":"Europe/Lisbon","cadence":"hourly","daily_at":"08:00","replies":true,"unsubscribe_url":"https://pinback.test/unsubscribe/4548ca95-f3f1-4cb8-9208-5c61808709b3","settings_url":"https://pinback.test/settings"},"author_is_member":true,"actor":{"id":"agent/1","name":"Build agent"},"project":{"id":1,"name":"Shop","url":"https://pinback.test/projects/1"},"place":{"id":"screenshot/1","name":"/checkout","detail":"First"},"annotation":{"id":2,"sequence":3,"text":"Too wide","url":"https://pinback.test/annotations/2","thumbnail_url":"https://pinback.test/thumbnails/859939ff-f377-4177-8a40-d5111bebff2d.png"},"comment":{"id":4,"body":"Won''t fix"},"reply":{"id":3,"body":"It is meant to be","by":"Build agent"}}}', NULL, '2026-12-21 03:41:32.090334+00');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (6, 'user/3', '{"specversion":"1.0","id":"71088273-0d41-4b49-a17f-3cca7360eb6f","source":"/pinback/annotation-service","type":"comment.added","time":"2026-12-21T03:41:32.183Z","datacontenttype":"application/json","data":{"author":{"id":"user/3","version":3,"email":"reviewer@example.test","name":"Révieweuse","time_zone":"Europe/Lisbon","cadence":"hourly","daily_at":"08:00","replies":true,"unsubscribe_url":"https://pinback.test/unsubscribe/4548ca95-f3f1-4cb8-9208-5c61808709b3","settings_url":"https://pinback.test/settings"},"author_is_member":true,"actor":{"id":"user/2","name":"Owner"},"project":{"id":1,"name":"Shop","url":"https://pinback.test/projects/1"},"place":{"id":"screenshot/1","name":"/checkout","detail":"First"},"annotation":{"id":3,"sequence":2,"text":"Which font?","url":"https://pinback.test/annotations/3","thumbnail_url":"https://pinback.test/thumbnails/9d98c714-0832-4c32-84ca-b9a1e83c7f60.png"},"comment":{"id":5,"body":"The usual one"}}}', NULL, '2026-12-21 03:41:32.171546+00');
INSERT INTO public.page OVERRIDING SYSTEM VALUE VALUES (1, 1, '/checkout', '/checkout', 1, '2026-12-21 03:41:31.347554+00');
INSERT INTO public.person OVERRIDING SYSTEM VALUE VALUES (1, 'admin@example.test', 'Administrator', NULL, true, false, 'UTC', 'HOURLY', 'HOURLY', '08:00', true, '8de15ac3-6ac1-4279-98b1-5a0155210958', 1, '2026-12-21 03:41:28.356+00');
INSERT INTO public.person OVERRIDING SYSTEM VALUE VALUES (2, 'owner@example.test', 'Owner', '$2a$10$haVOqVp8LGIY0Aq.goYGses3x7TioiSlAntkSjKoluYVWImBOdU6i', false, false, 'UTC', 'HOURLY', 'HOURLY', '08:00', true, '76e184ee-3e6f-4799-8aee-7ba90fcdf492', 2, '2026-12-21 03:41:29.904+00');
INSERT INTO public.person OVERRIDING SYSTEM VALUE VALUES (3, 'reviewer@example.test', 'Révieweuse', NULL, false, false, 'Europe/Lisbon', 'HOURLY', 'HOURLY', '08:00', true, '4548ca95-f3f1-4cb8-9208-5c61808709b3', 3, '2026-12-21 03:41:30.461+00');
INSERT INTO public.personal_token OVERRIDING SYSTEM VALUE VALUES (1, 1, 'From settings', '5b6c539bfe12fb618e39ada9e7d7e8f0f9fc5629e5a2ffef2ccbb33f43bc8654', '2026-12-21 03:41:29.82126+00', '2026-12-21 03:41:28.438+00');
INSERT INTO public.personal_token OVERRIDING SYSTEM VALUE VALUES (2, 2, 'First token', '317ed9efdac3334949ed96e15a396a637b5d0d1fe18a3011fec8aad5f69c3946', '2026-12-21 03:41:30.533981+00', '2026-12-21 03:41:30.242+00');
INSERT INTO public.personal_token OVERRIDING SYSTEM VALUE VALUES (3, 3, 'First token', '5d6fa46e292f473bb2b65633a83f2567d3553551c37ee257a101b923be68ab89', '2026-12-21 03:41:31.226568+00', '2026-12-21 03:41:30.471+00');
INSERT INTO public.project OVERRIDING SYSTEM VALUE VALUES (1, 'Shop', '2026-12-21 03:41:30.546+00');
INSERT INTO public.screenshot OVERRIDING SYSTEM VALUE VALUES (1, 1, 1, NULL, NULL, 'First', 1, 'READY', '2026-12-21 03:41:31.474+00');
INSERT INTO public.session VALUES ('4dc5545e4fabb8806b20a2984fc68ddc7c6aca550c01a24329e0b3608d987ab7', 2, '2027-01-20 03:41:32.675731+00');
SELECT pg_catalog.setval('public.agent_key_id_seq', 1, true);
SELECT pg_catalog.setval('public.annotation_id_seq', 4, true);
SELECT pg_catalog.setval('public.entry_id_seq', 5, true);
SELECT pg_catalog.setval('public.image_id_seq', 1, true);
SELECT pg_catalog.setval('public.invitation_id_seq', 1, true);
SELECT pg_catalog.setval('public.membership_id_seq', 2, true);
SELECT pg_catalog.setval('public.outbox_id_seq', 6, true);
SELECT pg_catalog.setval('public.page_id_seq', 1, true);
SELECT pg_catalog.setval('public.person_id_seq', 3, true);
SELECT pg_catalog.setval('public.personal_token_id_seq', 3, true);
SELECT pg_catalog.setval('public.project_id_seq', 1, true);
SELECT pg_catalog.setval('public.screenshot_id_seq', 1, true);
SELECT pg_catalog.setval('public.snapshot_id_seq', 1, false);
ALTER TABLE ONLY public.agent_key
    ADD CONSTRAINT agent_key_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.agent_key
    ADD CONSTRAINT agent_key_token_hash_key UNIQUE (token_hash);
ALTER TABLE ONLY public.annotation
    ADD CONSTRAINT annotation_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.annotation
    ADD CONSTRAINT annotation_thumbnail_token_key UNIQUE (thumbnail_token);
ALTER TABLE ONLY public.attempt
    ADD CONSTRAINT attempt_pkey PRIMARY KEY (subject_hash);
ALTER TABLE ONLY public.current_view
    ADD CONSTRAINT current_view_pkey PRIMARY KEY (person_id, project_id);
ALTER TABLE ONLY public.entry
    ADD CONSTRAINT entry_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY public.idempotent_request
    ADD CONSTRAINT idempotent_request_pkey PRIMARY KEY (key_hash);
ALTER TABLE ONLY public.image_content
    ADD CONSTRAINT image_content_pkey PRIMARY KEY (image_id);
ALTER TABLE ONLY public.image
    ADD CONSTRAINT image_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.image
    ADD CONSTRAINT image_screenshot_id_viewport_key UNIQUE (screenshot_id, viewport);
ALTER TABLE ONLY public.image
    ADD CONSTRAINT image_upload_token_hash_key UNIQUE (upload_token_hash);
ALTER TABLE ONLY public.invitation
    ADD CONSTRAINT invitation_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.invitation
    ADD CONSTRAINT invitation_project_id_email_key UNIQUE (project_id, email);
ALTER TABLE ONLY public.invitation
    ADD CONSTRAINT invitation_token_hash_key UNIQUE (token_hash);
ALTER TABLE ONLY public.marker
    ADD CONSTRAINT marker_pkey PRIMARY KEY (annotation_id);
ALTER TABLE ONLY public.membership
    ADD CONSTRAINT membership_person_id_project_id_key UNIQUE (person_id, project_id);
ALTER TABLE ONLY public.membership
    ADD CONSTRAINT membership_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.page
    ADD CONSTRAINT page_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.page
    ADD CONSTRAINT page_project_id_name_key_key UNIQUE (project_id, name_key);
ALTER TABLE ONLY public.password_link
    ADD CONSTRAINT password_link_pkey PRIMARY KEY (person_id);
ALTER TABLE ONLY public.password_link
    ADD CONSTRAINT password_link_token_hash_key UNIQUE (token_hash);
ALTER TABLE ONLY public.person
    ADD CONSTRAINT person_email_key UNIQUE (email);
ALTER TABLE ONLY public.person
    ADD CONSTRAINT person_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.person
    ADD CONSTRAINT person_unsubscribe_token_key UNIQUE (unsubscribe_token);
ALTER TABLE ONLY public.personal_token
    ADD CONSTRAINT personal_token_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.personal_token
    ADD CONSTRAINT personal_token_token_hash_key UNIQUE (token_hash);
ALTER TABLE ONLY public.project
    ADD CONSTRAINT project_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.screenshot
    ADD CONSTRAINT screenshot_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.session
    ADD CONSTRAINT session_pkey PRIMARY KEY (token_hash);
ALTER TABLE ONLY public.snapshot
    ADD CONSTRAINT snapshot_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.snapshot
    ADD CONSTRAINT snapshot_project_id_manifest_digest_key UNIQUE (project_id, manifest_digest);
CREATE INDEX agent_key_project_id_idx ON public.agent_key USING btree (project_id);
CREATE INDEX annotation_agent_key_id_idx ON public.annotation USING btree (agent_key_id) WHERE (agent_key_id IS NOT NULL);
CREATE INDEX annotation_project_id_id_idx ON public.annotation USING btree (project_id, id);
CREATE INDEX annotation_project_id_id_idx1 ON public.annotation USING btree (project_id, id) WHERE (status = 'OPEN'::text);
CREATE INDEX annotation_project_id_idx ON public.annotation USING btree (project_id) WHERE ((type = 'CODE'::text) AND (status = 'OPEN'::text));
CREATE INDEX annotation_project_id_path_line_id_idx ON public.annotation USING btree (project_id, path, line, id) WHERE (type = 'CODE'::text);
CREATE INDEX annotation_project_id_source_idx ON public.annotation USING btree (project_id, source) WHERE (source IS NOT NULL);
CREATE INDEX annotation_screenshot_id_id_idx ON public.annotation USING btree (screenshot_id, id);
CREATE INDEX annotation_screenshot_id_viewport_idx ON public.annotation USING btree (screenshot_id, viewport) WHERE (status = 'OPEN'::text);
CREATE INDEX current_view_annotation_id_idx ON public.current_view USING btree (annotation_id);
CREATE INDEX current_view_screenshot_id_idx ON public.current_view USING btree (screenshot_id);
CREATE INDEX entry_agent_key_id_idx ON public.entry USING btree (agent_key_id) WHERE (agent_key_id IS NOT NULL);
CREATE INDEX entry_annotation_id_id_idx ON public.entry USING btree (annotation_id, id);
CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);
CREATE INDEX idempotent_request_created_at_idx ON public.idempotent_request USING btree (created_at);
CREATE INDEX membership_project_id_idx ON public.membership USING btree (project_id);
CREATE INDEX personal_token_person_id_idx ON public.personal_token USING btree (person_id);
CREATE INDEX screenshot_page_id_id_idx ON public.screenshot USING btree (page_id, id);
CREATE INDEX screenshot_project_id_id_idx ON public.screenshot USING btree (project_id, id);
CREATE INDEX screenshot_snapshot_id_idx ON public.screenshot USING btree (snapshot_id) WHERE (snapshot_id IS NOT NULL);
CREATE INDEX session_person_id_idx ON public.session USING btree (person_id);
ALTER TABLE ONLY public.agent_key
    ADD CONSTRAINT agent_key_creator_id_fkey FOREIGN KEY (creator_id) REFERENCES public.person(id);
ALTER TABLE ONLY public.agent_key
    ADD CONSTRAINT agent_key_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.annotation
    ADD CONSTRAINT annotation_agent_key_id_fkey FOREIGN KEY (agent_key_id) REFERENCES public.agent_key(id) DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY public.annotation
    ADD CONSTRAINT annotation_person_id_fkey FOREIGN KEY (person_id) REFERENCES public.person(id);
ALTER TABLE ONLY public.annotation
    ADD CONSTRAINT annotation_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.annotation
    ADD CONSTRAINT annotation_screenshot_id_fkey FOREIGN KEY (screenshot_id) REFERENCES public.screenshot(id);
ALTER TABLE ONLY public.current_view
    ADD CONSTRAINT current_view_annotation_id_fkey FOREIGN KEY (annotation_id) REFERENCES public.annotation(id) ON DELETE SET NULL;
ALTER TABLE ONLY public.current_view
    ADD CONSTRAINT current_view_person_id_project_id_fkey FOREIGN KEY (person_id, project_id) REFERENCES public.membership(person_id, project_id) ON DELETE CASCADE;
ALTER TABLE ONLY public.current_view
    ADD CONSTRAINT current_view_screenshot_id_fkey FOREIGN KEY (screenshot_id) REFERENCES public.screenshot(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.entry
    ADD CONSTRAINT entry_agent_key_id_fkey FOREIGN KEY (agent_key_id) REFERENCES public.agent_key(id) DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY public.entry
    ADD CONSTRAINT entry_annotation_id_fkey FOREIGN KEY (annotation_id) REFERENCES public.annotation(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.entry
    ADD CONSTRAINT entry_person_id_fkey FOREIGN KEY (person_id) REFERENCES public.person(id);
ALTER TABLE ONLY public.image_content
    ADD CONSTRAINT image_content_image_id_fkey FOREIGN KEY (image_id) REFERENCES public.image(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.image
    ADD CONSTRAINT image_screenshot_id_fkey FOREIGN KEY (screenshot_id) REFERENCES public.screenshot(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.invitation
    ADD CONSTRAINT invitation_inviter_id_fkey FOREIGN KEY (inviter_id) REFERENCES public.person(id);
ALTER TABLE ONLY public.invitation
    ADD CONSTRAINT invitation_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.marker
    ADD CONSTRAINT marker_annotation_id_fkey FOREIGN KEY (annotation_id) REFERENCES public.annotation(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.membership
    ADD CONSTRAINT membership_person_id_fkey FOREIGN KEY (person_id) REFERENCES public.person(id);
ALTER TABLE ONLY public.membership
    ADD CONSTRAINT membership_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.page
    ADD CONSTRAINT page_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.password_link
    ADD CONSTRAINT password_link_person_id_fkey FOREIGN KEY (person_id) REFERENCES public.person(id);
ALTER TABLE ONLY public.personal_token
    ADD CONSTRAINT personal_token_person_id_fkey FOREIGN KEY (person_id) REFERENCES public.person(id);
ALTER TABLE ONLY public.screenshot
    ADD CONSTRAINT screenshot_page_id_fkey FOREIGN KEY (page_id) REFERENCES public.page(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.screenshot
    ADD CONSTRAINT screenshot_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.screenshot
    ADD CONSTRAINT screenshot_snapshot_id_fkey FOREIGN KEY (snapshot_id) REFERENCES public.snapshot(id) ON DELETE SET NULL;
ALTER TABLE ONLY public.session
    ADD CONSTRAINT session_person_id_fkey FOREIGN KEY (person_id) REFERENCES public.person(id);
ALTER TABLE ONLY public.snapshot
    ADD CONSTRAINT snapshot_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
