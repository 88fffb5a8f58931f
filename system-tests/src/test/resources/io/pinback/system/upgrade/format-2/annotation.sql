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
CREATE FUNCTION public.add_to_count(project bigint, of_status text, of_type text, of_viewport text, needing_reply boolean, difference bigint) RETURNS void
    LANGUAGE plpgsql
    AS $$
declare
    free bigint;
begin
    select id into free from annotation_count
    where project_id = project and status = of_status and type = of_type
      and viewport is not distinct from of_viewport and needs_reply = needing_reply
    limit 1 for no key update skip locked;
    if found then
        update annotation_count set part = part + difference where id = free;
    else
        -- A project that is being deleted needs no count.
        insert into annotation_count (project_id, status, type, viewport, needs_reply, part)
        select p.id, of_status, of_type, of_viewport, needing_reply, difference from project p where p.id = project;
    end if;
end $$;
CREATE FUNCTION public.check_continuity(skip_after_restart boolean) RETURNS void
    LANGUAGE plpgsql
    AS $$
declare
    -- Far more than one table gains.
    ids_a_second constant bigint := 10000;
    last record;
    skip bigint := 0;
    restored boolean;
begin
    select *, xmin as written_by into last from continuity for update;
    if not found then
        -- The restore is still under way.
        raise 'The table continuity is empty.' using errcode = 'cannot_connect_now';
    end if;
    restored := last.written_by is distinct from last.checked_by::xid
        or last.database_oid <> (select oid from pg_database where datname = current_database());
    if restored or (skip_after_restart and last.server_started_at <> pg_postmaster_start_time()) then
        skip := ids_a_second * greatest(1, ceil(extract(epoch from clock_timestamp() - last.checked_at)));
        perform setval(seqrelid, nextval(seqrelid) + skip)
        from pg_sequence join pg_class on pg_class.oid = seqrelid
        where relnamespace = (select relnamespace from pg_class where oid = 'continuity'::regclass);
        -- Cursors outlast a restart, but expire with a restore.
        update change_feed set head = head + skip, pruned = case when restored then head + skip else pruned end;
    end if;
    update continuity
    set checked_at        = clock_timestamp(),
        checked_by        = pg_current_xact_id(),
        database_oid      = (select oid from pg_database where datname = current_database()),
        server_started_at = pg_postmaster_start_time(),
        skipped           = skipped + skip,
        skipped_at        = case when skip > 0 then clock_timestamp() else skipped_at end;
end $$;
CREATE FUNCTION public.count_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
    perform add_to_count(old.project_id, old.status, old.type, old.viewport, old.needs_reply, -1);
    perform add_to_count(new.project_id, new.status, new.type, new.viewport, new.needs_reply, 1);
    return null;
end $$;
CREATE FUNCTION public.count_rows() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
    perform add_to_count(project_id, status, type, viewport, needs_reply,
                         case tg_op when 'INSERT' then count(*) else -count(*) end)
    from changed group by project_id, status, type, viewport, needs_reply;
    return null;
end $$;
CREATE FUNCTION public.number_changes() RETURNS bigint
    LANGUAGE plpgsql
    AS $$
declare
    last     bigint;
    numbered bigint;
begin
    if not exists (select from change where position is null) then
        return (select head from change_feed);
    end if;
    select head into last from change_feed for update;
    update change set position = last + waiting.rank
    from (select id, row_number() over (order by id) as rank from change where position is null) waiting
    where change.id = waiting.id;
    get diagnostics numbered = row_count;
    if numbered > 0 then
        update change_feed set head = last + numbered;
    end if;
    return last + numbered;
end $$;
CREATE FUNCTION public.replace_object(old_key text, new_key text) RETURNS void
    LANGUAGE plpgsql
    AS $$
begin
    if new_key is not distinct from old_key then
        return;
    end if;
    if new_key is not null then
        delete from object_deletion where key = new_key and not begun;
        if not found then
            raise 'The object % waited too long for its row.', new_key using errcode = 'serialization_failure';
        end if;
    end if;
    if old_key is not null then
        -- A request that has just read the key gets time to fetch the object.
        insert into object_deletion (key, due_at) values (old_key, clock_timestamp() + interval '10 seconds');
    end if;
end $$;
CREATE FUNCTION public.track_bytes() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
    perform replace_object(old.bytes_key, new.bytes_key);
    return null;
end $$;
CREATE FUNCTION public.track_original() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
    perform replace_object(old.original_key, new.original_key);
    return null;
end $$;
CREATE FUNCTION public.track_preview() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
    perform replace_object(old.preview_key, new.preview_key);
    return null;
end $$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.access_token (
    token_hash text NOT NULL,
    grant_id bigint NOT NULL,
    scope text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.address_confirmation (
    person_id bigint NOT NULL,
    email text NOT NULL,
    token_hash text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.admission (
    guest_id bigint NOT NULL,
    share_link_id bigint NOT NULL
);
CREATE TABLE public.agent_key (
    id bigint NOT NULL,
    project_id bigint,
    creator_id bigint NOT NULL,
    name text NOT NULL,
    token_hash text,
    last_used_at timestamp with time zone,
    revoked_at timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    client_id text,
    client_name text,
    CONSTRAINT agent_key_check CHECK (((client_id IS NULL) = ((project_id IS NOT NULL) AND (token_hash IS NOT NULL))))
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
    synced_by_id text,
    synced_by_name text,
    outcome text,
    guest_id bigint,
    elements text,
    latest_screenshot_id bigint,
    latest_match text,
    latest_changed boolean,
    latest_x_percent double precision,
    latest_y_percent double precision,
    latest_width_percent double precision,
    latest_height_percent double precision,
    latest_basis text,
    claimed_by_id text,
    claimed_by_name text,
    claimed_until timestamp with time zone,
    last_speaker_id text,
    last_speaker_name text,
    needs_reply boolean DEFAULT false NOT NULL,
    number integer,
    CONSTRAINT annotation_check1 CHECK ((((type = 'CODE'::text) = (screenshot_id IS NULL)) AND ((type = 'CODE'::text) = (path IS NOT NULL)))),
    CONSTRAINT annotation_has_one_author CHECK ((num_nonnulls(person_id, agent_key_id, guest_id) = 1)),
    CONSTRAINT annotation_latest_match_check CHECK ((latest_match = ANY (ARRAY['EXACT'::text, 'LIKELY'::text, 'LOST'::text]))),
    CONSTRAINT annotation_status_check CHECK ((status = ANY (ARRAY['OPEN'::text, 'RESOLVED'::text]))),
    CONSTRAINT annotation_type_check CHECK ((type = ANY (ARRAY['POINT'::text, 'REGION'::text, 'CODE'::text])))
);
CREATE TABLE public.annotation_count (
    id bigint NOT NULL,
    project_id bigint NOT NULL,
    status text NOT NULL,
    type text NOT NULL,
    viewport text,
    needs_reply boolean NOT NULL,
    part bigint NOT NULL
)
WITH (fillfactor='50');
ALTER TABLE public.annotation_count ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.annotation_count_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
ALTER TABLE public.annotation ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.annotation_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.approval (
    id bigint NOT NULL,
    project_id bigint NOT NULL,
    deck_id bigint,
    snapshot_id bigint,
    title text NOT NULL,
    person_id bigint NOT NULL,
    hash text NOT NULL,
    overridden boolean NOT NULL,
    override_reason text,
    overridden_threads bigint[] NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    stale_at timestamp with time zone,
    CONSTRAINT approval_check CHECK ((num_nonnulls(deck_id, snapshot_id) = 1))
);
ALTER TABLE public.approval ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.approval_id_seq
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
CREATE TABLE public.authorization_code (
    code_hash text NOT NULL,
    grant_id bigint NOT NULL,
    redirect_uri text NOT NULL,
    challenge text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.change (
    id bigint NOT NULL,
    "position" bigint,
    project_id bigint NOT NULL,
    page_id bigint,
    screenshot_id bigint,
    annotation_id bigint,
    type text NOT NULL,
    actor_id text,
    created_at timestamp with time zone DEFAULT now() NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0.02', autovacuum_vacuum_threshold='5000', vacuum_index_cleanup='on');
CREATE TABLE public.change_feed (
    only_row boolean DEFAULT true NOT NULL,
    head bigint DEFAULT 0 NOT NULL,
    pruned bigint DEFAULT 0 NOT NULL,
    CONSTRAINT change_feed_only_row_check CHECK (only_row)
);
ALTER TABLE public.change ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.change_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.continuity (
    only_row boolean DEFAULT true NOT NULL,
    checked_at timestamp with time zone NOT NULL,
    checked_by xid8,
    database_oid oid,
    server_started_at timestamp with time zone,
    skipped bigint DEFAULT 0 NOT NULL,
    skipped_at timestamp with time zone,
    CONSTRAINT continuity_only_row_check CHECK (only_row)
);
CREATE TABLE public.current_view (
    person_id bigint NOT NULL,
    project_id bigint NOT NULL,
    screenshot_id bigint,
    viewport text,
    annotation_id bigint,
    seen_at timestamp with time zone NOT NULL,
    elements text
);
CREATE TABLE public.deck (
    id bigint NOT NULL,
    project_id bigint NOT NULL,
    slug text NOT NULL,
    version integer NOT NULL,
    title text NOT NULL,
    client text,
    industry text,
    date date NOT NULL,
    summary text,
    tags text[] NOT NULL,
    visibility text NOT NULL,
    slide_count integer NOT NULL,
    cover bytea NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT deck_visibility_check CHECK ((visibility = ANY (ARRAY['PUBLIC'::text, 'PRIVATE'::text])))
);
CREATE TABLE public.deck_content (
    id bigint NOT NULL,
    project_id bigint NOT NULL,
    sha256 text NOT NULL,
    size bigint NOT NULL,
    used_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.deck_content_chunk (
    content_id bigint NOT NULL,
    "position" integer NOT NULL,
    bytes bytea,
    bytes_key text
);
ALTER TABLE public.deck_content ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.deck_content_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.deck_file (
    version_id bigint NOT NULL,
    path text NOT NULL,
    content_id bigint NOT NULL
);
ALTER TABLE public.deck ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.deck_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.deck_pass (
    token_hash text NOT NULL,
    version_id bigint NOT NULL,
    format text,
    person_id bigint,
    agent_key_id bigint,
    guest_id bigint,
    grant_id bigint,
    expires_at timestamp with time zone NOT NULL,
    CONSTRAINT deck_pass_check CHECK ((num_nonnulls(person_id, agent_key_id, guest_id) = 1))
);
CREATE TABLE public.deck_upload_part (
    version_id bigint NOT NULL,
    "position" integer NOT NULL,
    bytes bytea NOT NULL
);
CREATE TABLE public.deck_version (
    id bigint NOT NULL,
    project_id bigint NOT NULL,
    deck_id bigint,
    number integer,
    upload_name text NOT NULL,
    publisher_id bigint,
    content_hash text,
    outline text,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.deck_version ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.deck_version_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.device_code (
    code_hash text NOT NULL,
    user_code_hash text NOT NULL,
    client_id text NOT NULL,
    scope text NOT NULL,
    decided boolean DEFAULT false NOT NULL,
    grant_id bigint,
    polled_at timestamp with time zone,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.element (
    map_id bigint NOT NULL,
    "position" integer NOT NULL,
    selector text NOT NULL,
    tag text NOT NULL,
    text text,
    source text,
    x double precision NOT NULL,
    y double precision NOT NULL,
    width double precision NOT NULL,
    height double precision NOT NULL
);
CREATE TABLE public.element_map (
    id bigint NOT NULL,
    image_id bigint NOT NULL,
    url text
);
ALTER TABLE public.element_map ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.element_map_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.entry (
    id bigint NOT NULL,
    annotation_id bigint NOT NULL,
    person_id bigint,
    agent_key_id bigint,
    action text NOT NULL,
    body text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    outcome text,
    guest_id bigint,
    images text,
    CONSTRAINT entry_action_check CHECK ((action = ANY (ARRAY['COMMENT'::text, 'RESOLVED'::text, 'REOPENED'::text]))),
    CONSTRAINT entry_has_one_author CHECK ((num_nonnulls(person_id, agent_key_id, guest_id) = 1))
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
CREATE TABLE public.guest (
    id bigint NOT NULL,
    name text NOT NULL,
    email text,
    unconfirmed_email text,
    confirmation_hash text,
    confirm_by timestamp with time zone,
    time_zone text DEFAULT 'UTC'::text NOT NULL,
    cadence text DEFAULT 'HOURLY'::text NOT NULL,
    unsubscribed boolean DEFAULT false NOT NULL,
    unsubscribe_token uuid NOT NULL,
    return_token uuid NOT NULL,
    version bigint DEFAULT 1 NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT guest_cadence_check CHECK ((cadence = ANY (ARRAY['HOURLY'::text, 'DAILY'::text])))
);
ALTER TABLE public.guest ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.guest_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.membership (
    id bigint NOT NULL,
    project_id bigint NOT NULL,
    person_id bigint NOT NULL,
    role text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT membership_role_check CHECK ((role = ANY (ARRAY['OWNER'::text, 'MEMBER'::text, 'VIEWER'::text])))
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
    skip_seen boolean DEFAULT true NOT NULL,
    address_proof text DEFAULT 'ASSUMED'::text NOT NULL,
    credential_epoch bigint DEFAULT 0 NOT NULL,
    CONSTRAINT person_address_proof_check CHECK ((address_proof = ANY (ARRAY['PROVEN'::text, 'UNPROVEN'::text, 'ASSUMED'::text]))),
    CONSTRAINT person_cadence_check CHECK ((cadence = ANY (ARRAY['HOURLY'::text, 'DAILY'::text, 'OFF'::text]))),
    CONSTRAINT person_last_cadence_check CHECK ((last_cadence = ANY (ARRAY['HOURLY'::text, 'DAILY'::text])))
);
CREATE TABLE public.share_link (
    id bigint NOT NULL,
    project_id bigint NOT NULL,
    page_id bigint,
    creator_id bigint NOT NULL,
    can text NOT NULL,
    token_hash text NOT NULL,
    password_hash text,
    expires_at timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    deck_id bigint,
    CONSTRAINT share_link_can_check CHECK ((can = ANY (ARRAY['VIEW'::text, 'COMMENT'::text])))
);
CREATE VIEW public.working_share_link AS
 SELECT id,
    project_id,
    page_id,
    can,
    token_hash,
    password_hash,
    deck_id
   FROM public.share_link l
  WHERE (COALESCE((expires_at > clock_timestamp()), true) AND (EXISTS ( SELECT
           FROM (public.membership m
             JOIN public.person p ON ((p.id = m.person_id)))
          WHERE ((m.project_id = l.project_id) AND (m.role = 'OWNER'::text) AND (NOT p.disabled)))));
CREATE VIEW public.guest_link AS
 SELECT a.guest_id,
    l.id AS share_link_id,
    l.project_id,
    l.page_id,
    l.can,
    l.deck_id
   FROM (public.admission a
     JOIN public.working_share_link l ON ((l.id = a.share_link_id)));
CREATE TABLE public.page (
    id bigint NOT NULL,
    project_id bigint NOT NULL,
    name text NOT NULL,
    name_key text NOT NULL,
    last_version integer DEFAULT 1 NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    deck_id bigint
);
CREATE VIEW public.guest_page AS
 SELECT l.guest_id,
    l.project_id,
    p.id AS page_id,
    l.can
   FROM (public.guest_link l
     JOIN public.page p ON (((p.project_id = l.project_id) AND ((l.page_id IS NULL) OR (l.page_id = p.id)) AND (NOT (p.deck_id IS DISTINCT FROM l.deck_id)))));
CREATE TABLE public.guest_session (
    token_hash text NOT NULL,
    guest_id bigint NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    returned boolean NOT NULL
);
CREATE TABLE public.guest_subscription (
    annotation_id bigint NOT NULL,
    guest_id bigint NOT NULL,
    state text NOT NULL,
    CONSTRAINT guest_subscription_state_check CHECK ((state = ANY (ARRAY['FOLLOWING'::text, 'MUTED'::text])))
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
    map_token_hash text,
    map_expires_at timestamp with time zone,
    CONSTRAINT image_format_check CHECK ((format = ANY (ARRAY['PNG'::text, 'JPEG'::text, 'WEBP'::text]))),
    CONSTRAINT image_status_check CHECK ((status = ANY (ARRAY['PENDING'::text, 'READY'::text, 'FAILED'::text]))),
    CONSTRAINT image_viewport_check CHECK ((viewport = ANY (ARRAY['DESKTOP'::text, 'TABLET'::text, 'MOBILE'::text])))
);
CREATE TABLE public.image_content (
    image_id bigint NOT NULL,
    original bytea,
    preview bytea,
    original_key text,
    preview_key text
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
CREATE TABLE public.image_request (
    id bigint NOT NULL,
    page_id bigint NOT NULL,
    hint text NOT NULL,
    ordinal integer NOT NULL,
    annotation_id bigint,
    format text,
    content_id bigint
);
ALTER TABLE public.image_request ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.image_request_id_seq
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
    grant_id bigint,
    CONSTRAINT invitation_role_check CHECK ((role = ANY (ARRAY['OWNER'::text, 'MEMBER'::text, 'VIEWER'::text])))
);
ALTER TABLE public.invitation ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.invitation_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.known_browser (
    id bigint NOT NULL,
    token_hash text NOT NULL,
    person_id bigint NOT NULL,
    signed_in_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.known_browser ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.known_browser_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.link_mail (
    id bigint NOT NULL,
    kind text NOT NULL,
    link_hash text,
    recipient text NOT NULL,
    due_at timestamp with time zone DEFAULT now() NOT NULL,
    give_up_at timestamp with time zone NOT NULL,
    last_error text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    about_id bigint,
    CONSTRAINT link_mail_check CHECK ((num_nonnulls(link_hash, about_id) = 1))
);
ALTER TABLE public.link_mail ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.link_mail_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.mail_block (
    address text NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    reason text,
    CONSTRAINT mail_block_reason_check CHECK ((reason = ANY (ARRAY['bounce'::text, 'complaint'::text])))
);
CREATE TABLE public.mail_report (
    fingerprint text NOT NULL,
    received_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.mailed_token (
    token_hash text NOT NULL,
    link_hash text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.marker (
    annotation_id bigint NOT NULL,
    name text NOT NULL,
    text_hash text NOT NULL,
    subject_hash text NOT NULL,
    neighbours_hash text NOT NULL,
    response_hashes text[] NOT NULL,
    source text NOT NULL,
    repository text NOT NULL,
    path text,
    line integer,
    convention text,
    kind text,
    scope text,
    excerpt text,
    excerpt_line integer,
    removed boolean DEFAULT false NOT NULL,
    code_lines integer,
    elisions integer,
    open_braces integer
);
ALTER TABLE public.membership ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.membership_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.mention (
    annotation_id bigint NOT NULL,
    entry_id bigint NOT NULL,
    person_id bigint NOT NULL
);
CREATE TABLE public.notification (
    id bigint NOT NULL,
    person_id bigint NOT NULL,
    project_id bigint NOT NULL,
    annotation_id bigint,
    entry_id bigint NOT NULL,
    sequence bigint NOT NULL,
    reason text NOT NULL,
    action text NOT NULL,
    actor_name text NOT NULL,
    read boolean DEFAULT false NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    approval_id bigint
);
ALTER TABLE public.notification ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.notification_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.oauth_client (
    id text NOT NULL,
    name text NOT NULL,
    redirect_uris text[] NOT NULL,
    fetched_at timestamp with time zone,
    used_at timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.oauth_grant (
    id bigint NOT NULL,
    person_id bigint NOT NULL,
    client_id text NOT NULL,
    agent_id bigint NOT NULL,
    project_id bigint,
    scope text NOT NULL,
    generation bigint DEFAULT 0 NOT NULL,
    renewed_at timestamp with time zone,
    last_used_at timestamp with time zone,
    expires_at timestamp with time zone NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT oauth_grant_scope_check CHECK ((scope = ANY (ARRAY['MCP_READ'::text, 'MCP_WRITE'::text])))
);
ALTER TABLE public.oauth_grant ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.oauth_grant_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.object_deletion (
    key text NOT NULL,
    due_at timestamp with time zone NOT NULL,
    begun boolean DEFAULT false NOT NULL
);
CREATE TABLE public.outbox (
    id bigint NOT NULL,
    record_key text NOT NULL,
    payload text NOT NULL,
    traceparent text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    retry_at timestamp with time zone,
    failures integer DEFAULT 0 NOT NULL,
    last_error text
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='1000', vacuum_index_cleanup='on');
ALTER TABLE public.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.owner_appointment (
    id bigint NOT NULL,
    project_id bigint NOT NULL,
    owner_id bigint NOT NULL,
    owner text NOT NULL,
    administrator_id bigint NOT NULL,
    administrator text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.owner_appointment ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.owner_appointment_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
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
    expires_at timestamp with time zone NOT NULL,
    issuer_id bigint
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
CREATE TABLE public.placement_task (
    page_id bigint NOT NULL,
    requests bigint DEFAULT 1 NOT NULL,
    requested_at timestamp with time zone DEFAULT now() NOT NULL,
    leased_until timestamp with time zone,
    attempts integer DEFAULT 0 NOT NULL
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
CREATE TABLE public.project_watch (
    project_id bigint NOT NULL,
    person_id bigint NOT NULL
);
CREATE TABLE public.provider_identity (
    id bigint NOT NULL,
    issuer text NOT NULL,
    subject text NOT NULL,
    person_id bigint NOT NULL,
    email text
);
ALTER TABLE public.provider_identity ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.provider_identity_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.refresh_token (
    token_hash text NOT NULL,
    grant_id bigint NOT NULL,
    generation bigint NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.reply_image (
    id bigint NOT NULL,
    entry_id bigint NOT NULL,
    format text NOT NULL,
    original bytea,
    original_key text
);
ALTER TABLE public.reply_image ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.reply_image_id_seq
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
ALTER TABLE public.share_link ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.share_link_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.slide (
    version_id bigint NOT NULL,
    "position" integer NOT NULL,
    screenshot_id bigint,
    picture_sha256 text NOT NULL,
    artwork_id bigint NOT NULL,
    layout text NOT NULL,
    words text NOT NULL,
    findings text NOT NULL,
    picture bytea,
    preview bytea,
    elements text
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
CREATE TABLE public.thread_counter (
    project_id bigint NOT NULL,
    page_id bigint,
    last integer NOT NULL
);
CREATE TABLE public.thread_subscription (
    annotation_id bigint NOT NULL,
    person_id bigint NOT NULL,
    state text NOT NULL,
    CONSTRAINT thread_subscription_state_check CHECK ((state = ANY (ARRAY['FOLLOWING'::text, 'MUTED'::text])))
);
CREATE TABLE public.webhook (
    id bigint NOT NULL,
    project_id bigint NOT NULL,
    url text NOT NULL,
    format text NOT NULL,
    secret text NOT NULL,
    events text[] NOT NULL,
    enabled boolean DEFAULT true NOT NULL,
    paused_until timestamp with time zone DEFAULT now() NOT NULL,
    last_success_at timestamp with time zone,
    last_error text,
    switched_off_at timestamp with time zone,
    switched_off_reason text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    chosen_by bigint,
    CONSTRAINT webhook_format_check CHECK ((format = ANY (ARRAY['JSON'::text, 'SLACK'::text])))
);
CREATE TABLE public.webhook_delivery (
    id bigint NOT NULL,
    webhook_id bigint NOT NULL,
    message_id text DEFAULT ('msg_'::text || replace((gen_random_uuid())::text, '-'::text, ''::text)) NOT NULL,
    annotation_id bigint,
    events text[] NOT NULL,
    event_count integer DEFAULT 1 NOT NULL,
    status text DEFAULT 'PENDING'::text NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    due_at timestamp with time zone DEFAULT now() NOT NULL,
    leased_until timestamp with time zone,
    tried_since timestamp with time zone,
    last_attempt_at timestamp with time zone,
    response_status integer,
    error text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT webhook_delivery_status_check CHECK ((status = ANY (ARRAY['PENDING'::text, 'DELIVERED'::text, 'FAILED'::text, 'WITHDRAWN'::text])))
);
ALTER TABLE public.webhook_delivery ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.webhook_delivery_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.webhook_event (
    id bigint NOT NULL,
    webhook_id bigint NOT NULL,
    delivery_id bigint,
    type text NOT NULL,
    annotation_id bigint,
    comment_id bigint,
    payload text NOT NULL,
    created_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL
);
ALTER TABLE public.webhook_event ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.webhook_event_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
ALTER TABLE public.webhook ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.webhook_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
INSERT INTO public.admission VALUES (1, 1);
INSERT INTO public.agent_key OVERRIDING SYSTEM VALUE VALUES (2, 1, 2, 'Key itâs cafÃ© â 5 â¬ å ð', 'e3caf4b55f7ae38ca9e715463c61b8150b7233a441dbd711043d5528b74fb993', NULL, NULL, '2027-01-02 10:51:38.883+00', NULL, NULL);
INSERT INTO public.agent_key OVERRIDING SYSTEM VALUE VALUES (1, 1, 2, 'Build agent', '5288f90f253f7d0d81fc9590c2ed6fce1eac5c40fce0421b151872a9b1ce5a93', '2027-01-02 10:51:39.14138+00', NULL, '2027-01-02 10:51:38.772+00', NULL, NULL);
INSERT INTO public.annotation OVERRIDING SYSTEM VALUE VALUES (1, 1, 3, NULL, 'Edited itÃ¢ÂÂs cafÃÂ© Ã¢ÂÂ 5 Ã¢ÂÂ¬ Ã¥ÂÂ Ã°ÂÂÂ', 'RESOLVED', 'POINT', 1, 'DESKTOP', 50, 50, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 6, 4, '495161b3-9dca-4e55-8306-a6d63e61270b', '2027-01-02 10:51:39.457+00', NULL, NULL, NULL, 'FIXED', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'agent/1', 'Build agent', false, 1);
INSERT INTO public.annotation OVERRIDING SYSTEM VALUE VALUES (2, 1, 3, NULL, 'The title says cafÃÂ©', 'OPEN', 'POINT', 1, 'DESKTOP', 50, 50, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 2, 1, '59a65a59-4970-4158-84f6-977ee9f32b48', '2027-01-02 10:51:39.914+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'user/2', 'Owner itâs cafÃ© â 5 â¬ å ð', true, 2);
INSERT INTO public.annotation OVERRIDING SYSTEM VALUE VALUES (3, 1, NULL, 1, 'The agent found rÃ©sumÃ©', 'OPEN', 'POINT', 1, 'DESKTOP', 10, 10, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, 'cd823872-fab2-485c-9c57-3b182303d964', '2027-01-02 10:51:39.99+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, 3);
INSERT INTO public.annotation OVERRIDING SYSTEM VALUE VALUES (4, 1, 2, NULL, 'Prints Ã¼', 'OPEN', 'CODE', NULL, NULL, NULL, NULL, NULL, NULL, 'a.js', 1, 'feedback', 'note', 'line', '// @feedback: Prints Ã¼
f();', 1, 1, 0, '6378bff8-a209-4773-b03a-3d887faccdd8', '2027-01-02 10:51:40.075+00', 'default', 'user/2', 'Owner itâs cafÃ© â 5 â¬ å ð', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, true, 1);
INSERT INTO public.annotation OVERRIDING SYSTEM VALUE VALUES (5, 1, 3, NULL, 'Reopened itâs cafÃ© â 5 â¬ å ð', 'OPEN', 'POINT', 1, 'DESKTOP', 50, 50, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 4, 3, '34a17bb4-21b3-4e5d-a55c-f03cbcaf0a74', '2027-01-02 10:51:40.311+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'user/2', 'Owner itâs cafÃ© â 5 â¬ å ð', true, 4);
INSERT INTO public.annotation OVERRIDING SYSTEM VALUE VALUES (6, 1, 3, NULL, 'In Kafka itâs cafÃ© â 5 â¬ å ð', 'RESOLVED', 'POINT', 1, 'DESKTOP', 50, 50, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 3, 2, '5522069a-ed58-4894-9f7e-d83ace89b902', '2027-01-02 10:51:41.372+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'user/2', 'Owner itâs cafÃ© â 5 â¬ å ð', false, 5);
INSERT INTO public.annotation OVERRIDING SYSTEM VALUE VALUES (7, 1, 3, NULL, 'In the outbox itâs cafÃ© â 5 â¬ å ð', 'RESOLVED', 'POINT', 1, 'DESKTOP', 50, 50, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 3, 2, 'a4d6ba04-177f-4491-adee-3f69cdabba43', '2027-01-02 10:51:42.44+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'user/2', 'Owner itâs cafÃ© â 5 â¬ å ð', false, 6);
INSERT INTO public.annotation_count OVERRIDING SYSTEM VALUE VALUES (2, 1, 'OPEN', 'POINT', 'DESKTOP', false, 1);
INSERT INTO public.annotation_count OVERRIDING SYSTEM VALUE VALUES (4, 1, 'OPEN', 'CODE', NULL, true, 1);
INSERT INTO public.annotation_count OVERRIDING SYSTEM VALUE VALUES (1, 1, 'OPEN', 'POINT', 'DESKTOP', true, 2);
INSERT INTO public.annotation_count OVERRIDING SYSTEM VALUE VALUES (3, 1, 'RESOLVED', 'POINT', 'DESKTOP', false, 3);
INSERT INTO public.approval OVERRIDING SYSTEM VALUE VALUES (1, 1, 1, NULL, 'RÃ©sumÃ©, version 1', 3, 'e5902e37a8445a0f321437047a214835d565d1042594e784aecaaf715da454f0', true, 'Reason itâs cafÃ© â 5 â¬ å ð', '{}', '2027-01-02 10:51:40.809454+00', NULL);
INSERT INTO public.attempt VALUES ('6c1ad5a3bb545f7937cbdc8e59fbcc853541a5d236557452e0a152bf8d82db56', 0, '2027-01-02 11:06:38.356966+00');
INSERT INTO public.attempt VALUES ('5cdb4565f42652aaa36d816071321cd03ffc5208087e6288fb4fb58ca5d60006', 0, '2027-01-02 11:06:40.219564+00');
INSERT INTO public.attempt VALUES ('36bff173f00666f059ae8b3c20c2340765c651f78954a740b6276e53445ff2f8', 0, '2027-01-02 11:06:40.220928+00');
INSERT INTO public.attempt VALUES ('7e1a45d9d711dd6dc25ce300ee41b95c23b172359d35962d3141df4068574bcf', 1, '2027-01-02 11:06:40.298282+00');
INSERT INTO public.attempt VALUES ('fee0fd61d766861ddf5d72c6e5345fcf1c946697c274c8fdc16c28a5f5f759c2', 1, '2027-01-02 11:06:40.30224+00');
INSERT INTO public.attempt VALUES ('a2369dbfed436dcf863791d53130be461971c3477a23b671bc63debb65abef89', 1, '2027-01-03 10:51:40.845746+00');
INSERT INTO public.attempt VALUES ('87c0e7c6ef84b06a2cbd4d4e81daa7032db1f452e0ade077d431ca98f590abb5', 1, '2027-01-03 10:51:40.845746+00');
INSERT INTO public.attempt VALUES ('5030abad21f2fe27364326f628c778a6cf7bf388019ff258886f7eb2643b970d', 1, '2027-01-03 10:51:40.845746+00');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (1, NULL, 1, 1, 1, NULL, 'screenshot.changed', NULL, '2027-01-02 10:51:39.227768+00');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (2, NULL, 1, 2, 2, NULL, 'screenshot.changed', NULL, '2027-01-02 10:51:39.374407+00');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (3, NULL, 1, 3, 3, NULL, 'screenshot.changed', NULL, '2027-01-02 10:51:39.43121+00');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (4, NULL, 1, 1, 1, 1, 'annotation.created', 'user/3', '2027-01-02 10:51:39.453328+00');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (5, NULL, 1, 1, 1, 1, 'annotation.edited', 'user/3', '2027-01-02 10:51:39.671376+00');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (6, NULL, 1, 1, 1, 1, 'comment.added', 'user/2', '2027-01-02 10:51:39.701633+00');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (7, NULL, 1, 1, 1, 1, 'comment.added', 'agent/1', '2027-01-02 10:51:39.757545+00');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (8, NULL, 1, 1, 1, 1, 'comment.added', 'agent/1', '2027-01-02 10:51:39.82237+00');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (9, NULL, 1, 1, 1, 1, 'annotation.resolved', 'agent/1', '2027-01-02 10:51:39.82237+00');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (10, NULL, 1, 1, 1, 2, 'annotation.created', 'user/3', '2027-01-02 10:51:39.910926+00');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (11, NULL, 1, 1, 1, 2, 'comment.added', 'user/2', '2027-01-02 10:51:39.94171+00');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (12, NULL, 1, 1, 1, 3, 'annotation.created', 'agent/1', '2027-01-02 10:51:39.985362+00');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (13, NULL, 1, NULL, NULL, 4, 'annotation.created', 'user/2', '2027-01-02 10:51:40.066433+00');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (14, NULL, 1, 1, 1, 5, 'annotation.created', 'user/3', '2027-01-02 10:51:40.309393+00');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (15, NULL, 1, 1, 1, 5, 'comment.added', 'guest/1', '2027-01-02 10:51:40.333827+00');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (16, NULL, 1, 1, 1, 5, 'annotation.resolved', 'agent/1', '2027-01-02 10:51:40.375576+00');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (17, NULL, 1, 1, 1, 5, 'annotation.reopened', 'user/2', '2027-01-02 10:51:40.408943+00');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (18, NULL, 1, 4, 4, NULL, 'screenshot.changed', NULL, '2027-01-02 10:51:40.687838+00');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (19, NULL, 1, 1, 1, 6, 'annotation.created', 'user/3', '2027-01-02 10:51:41.369459+00');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (20, NULL, 1, 1, 1, 6, 'comment.added', 'user/2', '2027-01-02 10:51:41.39357+00');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (21, NULL, 1, 1, 1, 6, 'annotation.resolved', 'user/2', '2027-01-02 10:51:41.39357+00');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (22, NULL, 1, 1, 1, 7, 'annotation.created', 'user/3', '2027-01-02 10:51:42.436756+00');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (23, NULL, 1, 1, 1, 7, 'comment.added', 'user/2', '2027-01-02 10:51:42.462943+00');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (24, NULL, 1, 1, 1, 7, 'annotation.resolved', 'user/2', '2027-01-02 10:51:42.462943+00');
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (25, NULL, 1, 1, 5, NULL, 'screenshot.changed', NULL, '2027-01-02 10:51:42.523378+00');
INSERT INTO public.change_feed VALUES (true, 0, 0);
INSERT INTO public.continuity VALUES (true, '2027-01-02 10:51:37.255671+00', '792', 16384, '2027-01-02 10:51:30.856976+00', 0, NULL);
INSERT INTO public.deck OVERRIDING SYSTEM VALUE VALUES (1, 1, 'rã-sumã', 1, 'RÃ©sumÃ©', NULL, NULL, '2027-01-02', NULL, '{}', 'PUBLIC', 1, '\x89504e470d0a1a0a0000000d49484452000004300000025b08020000009d15f3e20000076e49444154785eedc1010d000000c2a0f74f6d0f0714000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000005c199b3e000116f734570000000049454e44ae426082', '2027-01-02 10:51:40.687838+00');
INSERT INTO public.deck_content OVERRIDING SYSTEM VALUE VALUES (1, 1, 'f9e751415d294f2b0873cc126866adb2dc97befa47c559fb5371b8d549333692', 39, '2027-01-02 10:51:40.546277+00');
INSERT INTO public.deck_content OVERRIDING SYSTEM VALUE VALUES (2, 1, '79860e7b2ea43bd04e66c4d9811dd802889b0b7639ee83e52549324c9f47b7b3', 332, '2027-01-02 10:51:40.672118+00');
INSERT INTO public.deck_content_chunk VALUES (1, 0, '\x3c73656374696f6e20636c6173733d736c6964653e3c703e48656c6c6f3c2f73656374696f6e3e', NULL);
INSERT INTO public.deck_content_chunk VALUES (2, 0, '\x89504e470d0a1a0a0000000d4948445200000780000004380100000000c0a8fcee0000011349444154785eedc1010d000000c2a0f74f6d0f07140000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000c0a701f8e50001e8da81330000000049454e44ae426082', NULL);
INSERT INTO public.deck_file VALUES (1, 'RÃ©sumÃ©.html', 1);
INSERT INTO public.deck_version OVERRIDING SYSTEM VALUE VALUES (1, 1, 1, 1, 'RÃ©sumÃ©.html', 2, 'c9c9f3d2d31dd445ab68f17598e0137dded103006e989be2bb5755e95346a281', '{"slug":"rã-sumã","title":"RÃ©sumÃ©","meta":{"slug":null,"title":null,"client":null,"industry":null,"date":null,"summary":null,"tags":[],"cover":null,"slides":[],"is_private":false},"files_hash":"c9c9f3d2d31dd445ab68f17598e0137dded103006e989be2bb5755e95346a281","cover_slide":1,"cover_image":null,"slides":[{"index":1,"title":"Slide 1","file":"RÃ©sumÃ©.html","section":1,"placeholders":[]}],"findings":[{"severity":"blocker","kind":"structure","slide":1,"selector":null,"source":"RÃ©sumÃ©.html","message":"RÃ©sumÃ©.html has no <title>."}]}', '2027-01-02 10:51:40.687838+00');
INSERT INTO public.element_map OVERRIDING SYSTEM VALUE VALUES (1, 4, NULL);
INSERT INTO public.entry OVERRIDING SYSTEM VALUE VALUES (1, 1, 2, NULL, 'COMMENT', 'Reply itâs cafÃ© â 5 â¬ å ð', '2027-01-02 10:51:39.706+00', NULL, NULL, NULL);
INSERT INTO public.entry OVERRIDING SYSTEM VALUE VALUES (2, 1, NULL, 1, 'COMMENT', 'With an image it’s café — 5 € 円 👍', '2027-01-02 10:51:39.762+00', NULL, NULL, '{"all":[{"id":1,"mime_type":"image/png","width":8,"height":8}]}');
INSERT INTO public.entry OVERRIDING SYSTEM VALUE VALUES (3, 1, NULL, 1, 'COMMENT', 'The agent saw naÃ¯ve', '2027-01-02 10:51:39.834+00', NULL, NULL, NULL);
INSERT INTO public.entry OVERRIDING SYSTEM VALUE VALUES (4, 1, NULL, 1, 'RESOLVED', 'Fixed', '2027-01-02 10:51:39.849+00', 'FIXED', NULL, NULL);
INSERT INTO public.entry OVERRIDING SYSTEM VALUE VALUES (5, 2, 2, NULL, 'COMMENT', 'it shows Ã© for é', '2027-01-02 10:51:39.945+00', NULL, NULL, NULL);
INSERT INTO public.entry OVERRIDING SYSTEM VALUE VALUES (6, 5, NULL, NULL, 'COMMENT', 'A guest''s reply itâs cafÃ© â 5 â¬ å ð', '2027-01-02 10:51:40.351+00', NULL, 1, NULL);
INSERT INTO public.entry OVERRIDING SYSTEM VALUE VALUES (7, 5, NULL, 1, 'RESOLVED', NULL, '2027-01-02 10:51:40.38+00', NULL, NULL, NULL);
INSERT INTO public.entry OVERRIDING SYSTEM VALUE VALUES (8, 5, 2, NULL, 'REOPENED', 'Not yet itâs cafÃ© â 5 â¬ å ð', '2027-01-02 10:51:40.412+00', NULL, NULL, NULL);
INSERT INTO public.entry OVERRIDING SYSTEM VALUE VALUES (9, 6, 2, NULL, 'COMMENT', 'In Kafka, done itâs cafÃ© â 5 â¬ å ð', '2027-01-02 10:51:41.396+00', NULL, NULL, NULL);
INSERT INTO public.entry OVERRIDING SYSTEM VALUE VALUES (10, 6, 2, NULL, 'RESOLVED', NULL, '2027-01-02 10:51:41.407+00', NULL, NULL, NULL);
INSERT INTO public.entry OVERRIDING SYSTEM VALUE VALUES (11, 7, 2, NULL, 'COMMENT', 'In the outbox, done itâs cafÃ© â 5 â¬ å ð', '2027-01-02 10:51:42.467+00', NULL, NULL, NULL);
INSERT INTO public.entry OVERRIDING SYSTEM VALUE VALUES (12, 7, 2, NULL, 'RESOLVED', NULL, '2027-01-02 10:51:42.479+00', NULL, NULL, NULL);
INSERT INTO public.flyway_schema_history VALUES (1, '1', 'accounts and projects', 'SQL', 'db/migration/V1__accounts_and_projects.sql', 1510094396, 'pinback', '2027-01-02 10:51:36.000211', 20, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'screenshots and threads', 'SQL', 'db/migration/V2__screenshots_and_threads.sql', -1791599407, 'pinback', '2027-01-02 10:51:36.053047', 20, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'outbox and idempotency', 'SQL', 'db/migration/V3__outbox_and_idempotency.sql', 1159802857, 'pinback', '2027-01-02 10:51:36.08529', 4, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'sessions and views', 'SQL', 'db/migration/V4__sessions_and_views.sql', 768574875, 'pinback', '2027-01-02 10:51:36.094646', 8, true);
INSERT INTO public.flyway_schema_history VALUES (5, '5', 'markers', 'SQL', 'db/migration/V5__markers.sql', -481442036, 'pinback', '2027-01-02 10:51:36.109699', 3, true);
INSERT INTO public.flyway_schema_history VALUES (6, '6', 'who gave access', 'SQL', 'db/migration/V6__who_gave_access.sql', -1165718531, 'pinback', '2027-01-02 10:51:36.116085', 5, true);
INSERT INTO public.flyway_schema_history VALUES (7, '7', 'retried events and link mails', 'SQL', 'db/migration/V7__retried_events_and_link_mails.sql', -620931408, 'pinback', '2027-01-02 10:51:36.125442', 3, true);
INSERT INTO public.flyway_schema_history VALUES (8, '8', 'mail blocks', 'SQL', 'db/migration/V8__mail_blocks.sql', -230095686, 'pinback', '2027-01-02 10:51:36.132951', 3, true);
INSERT INTO public.flyway_schema_history VALUES (9, '9', 'who hears of what', 'SQL', 'db/migration/V9__who_hears_of_what.sql', 112330458, 'pinback', '2027-01-02 10:51:36.139845', 9, true);
INSERT INTO public.flyway_schema_history VALUES (10, '10', 'webhooks', 'SQL', 'db/migration/V10__webhooks.sql', -1272329518, 'pinback', '2027-01-02 10:51:36.152553', 9, true);
INSERT INTO public.flyway_schema_history VALUES (11, '11', 'proven addresses', 'SQL', 'db/migration/V11__proven_addresses.sql', 381216895, 'pinback', '2027-01-02 10:51:36.168366', 7, true);
INSERT INTO public.flyway_schema_history VALUES (12, '12', 'oauth', 'SQL', 'db/migration/V12__oauth.sql', 998738041, 'pinback', '2027-01-02 10:51:36.178856', 12, true);
INSERT INTO public.flyway_schema_history VALUES (13, '13', 'single sign on', 'SQL', 'db/migration/V13__single_sign_on.sql', -1879367994, 'pinback', '2027-01-02 10:51:36.194274', 3, true);
INSERT INTO public.flyway_schema_history VALUES (14, '14', 'guests', 'SQL', 'db/migration/V14__guests.sql', 1380416522, 'pinback', '2027-01-02 10:51:36.201624', 12, true);
INSERT INTO public.flyway_schema_history VALUES (15, '15', 'element maps', 'SQL', 'db/migration/V15__element_maps.sql', 484309170, 'pinback', '2027-01-02 10:51:36.224752', 5, true);
INSERT INTO public.flyway_schema_history VALUES (16, '16', 'placements', 'SQL', 'db/migration/V16__placements.sql', 361461695, 'pinback', '2027-01-02 10:51:36.233556', 4, true);
INSERT INTO public.flyway_schema_history VALUES (17, '17', 'change feed and claims', 'SQL', 'db/migration/V17__change_feed_and_claims.sql', -232388458, 'pinback', '2027-01-02 10:51:36.240966', 9, true);
INSERT INTO public.flyway_schema_history VALUES (18, '18', 'markers on branches', 'SQL', 'db/migration/V18__markers_on_branches.sql', -881146403, 'pinback', '2027-01-02 10:51:36.254131', 3, true);
INSERT INTO public.flyway_schema_history VALUES (19, '19', 'numbers images and search', 'SQL', 'db/migration/V19__numbers_images_and_search.sql', 741948422, 'pinback', '2027-01-02 10:51:36.262964', 5, true);
INSERT INTO public.flyway_schema_history VALUES (20, '20', 'decks', 'SQL', 'db/migration/V20__decks.sql', -1773482251, 'pinback', '2027-01-02 10:51:36.270743', 21, true);
INSERT INTO public.flyway_schema_history VALUES (21, '21', 'object storage', 'SQL', 'db/migration/V21__object_storage.sql', -1601107327, 'pinback', '2027-01-02 10:51:36.295493', 4, true);
INSERT INTO public.flyway_schema_history VALUES (22, '22', 'continuity', 'SQL', 'db/migration/V22__continuity.sql', 1738041795, 'pinback', '2027-01-02 10:51:36.303451', 3, true);
INSERT INTO public.flyway_schema_history VALUES (23, '23', 'annotation counts', 'SQL', 'db/migration/V23__annotation_counts.sql', 2073491374, 'pinback', '2027-01-02 10:51:36.308725', 5, true);
INSERT INTO public.guest OVERRIDING SYSTEM VALUE VALUES (1, 'InvitÃ©', NULL, NULL, NULL, NULL, 'UTC', 'HOURLY', false, '40684312-7e3a-4826-90e0-b4c94c136685', 'b4a52eb3-2e2d-42e3-9c74-04c1be754e7d', 1, '2027-01-02 10:51:40.298282+00');
INSERT INTO public.guest_session VALUES ('d84ef4eda80ce1d798e41e70b59d211244354f58b3b105d4a18080219333ccac', 1, '2027-02-01 10:51:40.30224+00', false);
INSERT INTO public.image OVERRIDING SYSTEM VALUE VALUES (1, 1, 'DESKTOP', 'READY', 'PNG', 320, 200, '9fab5c3b95ac7304f6d99cdf5e7323ed35053101aec906d800f06bd783e77d9b', NULL, NULL, NULL, NULL);
INSERT INTO public.image OVERRIDING SYSTEM VALUE VALUES (2, 2, 'DESKTOP', 'READY', 'PNG', 320, 200, '9fab5c3b95ac7304f6d99cdf5e7323ed35053101aec906d800f06bd783e77d9b', NULL, NULL, NULL, NULL);
INSERT INTO public.image OVERRIDING SYSTEM VALUE VALUES (3, 3, 'DESKTOP', 'READY', 'PNG', 320, 200, '9fab5c3b95ac7304f6d99cdf5e7323ed35053101aec906d800f06bd783e77d9b', NULL, NULL, NULL, NULL);
INSERT INTO public.image OVERRIDING SYSTEM VALUE VALUES (4, 4, 'DESKTOP', 'READY', 'PNG', 1920, 1080, '79860e7b2ea43bd04e66c4d9811dd802889b0b7639ee83e52549324c9f47b7b3', NULL, NULL, NULL, NULL);
INSERT INTO public.image OVERRIDING SYSTEM VALUE VALUES (5, 5, 'DESKTOP', 'READY', 'PNG', 320, 200, '9fab5c3b95ac7304f6d99cdf5e7323ed35053101aec906d800f06bd783e77d9b', NULL, NULL, NULL, NULL);
INSERT INTO public.image_content VALUES (1, '\x89504e470d0a1a0a0000000d4948445200000140000000c80100000000b17f05060000001e49444154785eedc1010d000000c2a0f74f6d0f071400000000000000f06220080001f9e788910000000049454e44ae426082', '\x89504e470d0a1a0a0000000d4948445200000140000000c808020000001666affc000000d049444154785eedc101010000008220ffaf6e48400100000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000007c1aeee60001d95164a40000000049454e44ae426082', NULL, NULL);
INSERT INTO public.image_content VALUES (2, '\x89504e470d0a1a0a0000000d4948445200000140000000c80100000000b17f05060000001e49444154785eedc1010d000000c2a0f74f6d0f071400000000000000f06220080001f9e788910000000049454e44ae426082', '\x89504e470d0a1a0a0000000d4948445200000140000000c808020000001666affc000000d049444154785eedc101010000008220ffaf6e48400100000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000007c1aeee60001d95164a40000000049454e44ae426082', NULL, NULL);
INSERT INTO public.image_content VALUES (3, '\x89504e470d0a1a0a0000000d4948445200000140000000c80100000000b17f05060000001e49444154785eedc1010d000000c2a0f74f6d0f071400000000000000f06220080001f9e788910000000049454e44ae426082', '\x89504e470d0a1a0a0000000d4948445200000140000000c808020000001666affc000000d049444154785eedc101010000008220ffaf6e48400100000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000007c1aeee60001d95164a40000000049454e44ae426082', NULL, NULL);
INSERT INTO public.image_content VALUES (4, '\x89504e470d0a1a0a0000000d4948445200000780000004380100000000c0a8fcee0000011349444154785eedc1010d000000c2a0f74f6d0f07140000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000c0a701f8e50001e8da81330000000049454e44ae426082', '\x89504e470d0a1a0a0000000d49484452000002800000016808020000004850dd06000002b549444154785eedc13101000000c2a0f54f6d0c1fa0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000003e068dfe000102e793ed0000000049454e44ae426082', NULL, NULL);
INSERT INTO public.image_content VALUES (5, '\x89504e470d0a1a0a0000000d4948445200000140000000c80100000000b17f05060000001e49444154785eedc1010d000000c2a0f74f6d0f071400000000000000f06220080001f9e788910000000049454e44ae426082', '\x89504e470d0a1a0a0000000d4948445200000140000000c808020000001666affc000000d049444154785eedc101010000008220ffaf6e48400100000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000007c1aeee60001d95164a40000000049454e44ae426082', NULL, NULL);
INSERT INTO public.invitation OVERRIDING SYSTEM VALUE VALUES (1, 1, 2, 'invited@example.test', 'MEMBER', '2f91837f09d7e2425de482f1cf946d33993feed7c5b3db3b86df021755725fa1', '2027-01-09 10:51:40.851+00', '2027-01-02 10:51:40.851+00', NULL);
INSERT INTO public.known_browser OVERRIDING SYSTEM VALUE VALUES (1, '89e7f3519e95190ff217aaa07e8f56bb38e22f64ff7242fea6e98760189e6094', 2, '2027-01-02 10:51:38.528667+00');
INSERT INTO public.known_browser OVERRIDING SYSTEM VALUE VALUES (2, '185acee418a3d739dee61d4f3a6bb05af119551452f53caa460dcb01effed134', 3, '2027-01-02 10:51:38.699941+00');
INSERT INTO public.known_browser OVERRIDING SYSTEM VALUE VALUES (3, 'a271e94ee8eda06b178b1d2898aa7d0933315fc4d3d42512c150d769f2a5d06e', 3, '2027-01-02 10:51:42.693396+00');
INSERT INTO public.link_mail OVERRIDING SYSTEM VALUE VALUES (1, 'INVITATION', '2f91837f09d7e2425de482f1cf946d33993feed7c5b3db3b86df021755725fa1', 'invited@example.test', '2027-01-02 10:51:43.059585+00', '2027-01-09 10:51:40.845746+00', 'Connection refused: /127.0.0.1:32630', '2027-01-02 10:51:40.845746+00', NULL);
INSERT INTO public.marker VALUES (4, 'Prints Ã¼', '399d8a6087c4376bc56379c03bc1a5fb65a0b7cf6a60e908be3f8ee8e99563da', 'f5101320576a90225337011cebea4d1b4aa3c66240f692966da2a6cb7270dc6d', '01ba4719c80b6fe911b091a7c05124b64eeece964e09c058ef8f9805daca546b', '{}', 'default', 'default', 'a.js', 1, 'feedback', 'note', 'line', '// @feedback: Prints Ã¼
f();', 1, false, 1, 0, 0);
INSERT INTO public.membership OVERRIDING SYSTEM VALUE VALUES (1, 1, 2, 'OWNER', '2027-01-02 10:51:38.716043+00');
INSERT INTO public.membership OVERRIDING SYSTEM VALUE VALUES (2, 1, 3, 'MEMBER', '2027-01-02 10:51:38.92812+00');
INSERT INTO public.notification OVERRIDING SYSTEM VALUE VALUES (1, 2, 1, 1, 0, 1, 'WATCHING', 'CREATED', 'Reviewer itâs cafÃ© â 5 â¬ å ð', false, '2027-01-02 10:51:39.453328+00', NULL);
INSERT INTO public.notification OVERRIDING SYSTEM VALUE VALUES (2, 3, 1, 1, 1, 3, 'AUTHOR', 'COMMENT', 'Owner itâs cafÃ© â 5 â¬ å ð', false, '2027-01-02 10:51:39.701633+00', NULL);
INSERT INTO public.notification OVERRIDING SYSTEM VALUE VALUES (3, 3, 1, 1, 2, 4, 'AUTHOR', 'COMMENT', 'Build agent', false, '2027-01-02 10:51:39.757545+00', NULL);
INSERT INTO public.notification OVERRIDING SYSTEM VALUE VALUES (4, 2, 1, 1, 2, 4, 'PARTICIPANT', 'COMMENT', 'Build agent', false, '2027-01-02 10:51:39.757545+00', NULL);
INSERT INTO public.notification OVERRIDING SYSTEM VALUE VALUES (5, 3, 1, 1, 3, 5, 'AUTHOR', 'COMMENT', 'Build agent', false, '2027-01-02 10:51:39.82237+00', NULL);
INSERT INTO public.notification OVERRIDING SYSTEM VALUE VALUES (6, 2, 1, 1, 3, 5, 'PARTICIPANT', 'COMMENT', 'Build agent', false, '2027-01-02 10:51:39.82237+00', NULL);
INSERT INTO public.notification OVERRIDING SYSTEM VALUE VALUES (7, 3, 1, 1, 4, 6, 'AUTHOR', 'RESOLVED', 'Build agent', false, '2027-01-02 10:51:39.82237+00', NULL);
INSERT INTO public.notification OVERRIDING SYSTEM VALUE VALUES (8, 2, 1, 1, 4, 6, 'PARTICIPANT', 'RESOLVED', 'Build agent', false, '2027-01-02 10:51:39.82237+00', NULL);
INSERT INTO public.notification OVERRIDING SYSTEM VALUE VALUES (9, 2, 1, 2, 0, 1, 'WATCHING', 'CREATED', 'Reviewer itâs cafÃ© â 5 â¬ å ð', false, '2027-01-02 10:51:39.910926+00', NULL);
INSERT INTO public.notification OVERRIDING SYSTEM VALUE VALUES (10, 3, 1, 2, 5, 2, 'AUTHOR', 'COMMENT', 'Owner itâs cafÃ© â 5 â¬ å ð', false, '2027-01-02 10:51:39.94171+00', NULL);
INSERT INTO public.notification OVERRIDING SYSTEM VALUE VALUES (11, 2, 1, 3, 0, 1, 'WATCHING', 'CREATED', 'Build agent', false, '2027-01-02 10:51:39.985362+00', NULL);
INSERT INTO public.notification OVERRIDING SYSTEM VALUE VALUES (12, 2, 1, 5, 0, 1, 'WATCHING', 'CREATED', 'Reviewer itâs cafÃ© â 5 â¬ å ð', false, '2027-01-02 10:51:40.309393+00', NULL);
INSERT INTO public.notification OVERRIDING SYSTEM VALUE VALUES (13, 3, 1, 5, 6, 2, 'AUTHOR', 'COMMENT', 'InvitÃ© (guest)', false, '2027-01-02 10:51:40.333827+00', NULL);
INSERT INTO public.notification OVERRIDING SYSTEM VALUE VALUES (14, 2, 1, 5, 6, 2, 'WATCHING', 'COMMENT', 'InvitÃ© (guest)', false, '2027-01-02 10:51:40.333827+00', NULL);
INSERT INTO public.notification OVERRIDING SYSTEM VALUE VALUES (15, 3, 1, 5, 7, 3, 'AUTHOR', 'RESOLVED', 'Build agent', false, '2027-01-02 10:51:40.375576+00', NULL);
INSERT INTO public.notification OVERRIDING SYSTEM VALUE VALUES (16, 2, 1, 5, 7, 3, 'WATCHING', 'RESOLVED', 'Build agent', false, '2027-01-02 10:51:40.375576+00', NULL);
INSERT INTO public.notification OVERRIDING SYSTEM VALUE VALUES (17, 2, 1, NULL, 0, 0, 'PARTICIPANT', 'APPROVED', 'Reviewer itâs cafÃ© â 5 â¬ å ð', false, '2027-01-02 10:51:40.809454+00', 1);
INSERT INTO public.notification OVERRIDING SYSTEM VALUE VALUES (18, 2, 1, 6, 0, 1, 'WATCHING', 'CREATED', 'Reviewer itâs cafÃ© â 5 â¬ å ð', false, '2027-01-02 10:51:41.369459+00', NULL);
INSERT INTO public.notification OVERRIDING SYSTEM VALUE VALUES (19, 3, 1, 6, 9, 2, 'AUTHOR', 'COMMENT', 'Owner itâs cafÃ© â 5 â¬ å ð', false, '2027-01-02 10:51:41.39357+00', NULL);
INSERT INTO public.notification OVERRIDING SYSTEM VALUE VALUES (20, 3, 1, 6, 10, 3, 'AUTHOR', 'RESOLVED', 'Owner itâs cafÃ© â 5 â¬ å ð', false, '2027-01-02 10:51:41.39357+00', NULL);
INSERT INTO public.notification OVERRIDING SYSTEM VALUE VALUES (21, 2, 1, 7, 0, 1, 'WATCHING', 'CREATED', 'Reviewer itâs cafÃ© â 5 â¬ å ð', false, '2027-01-02 10:51:42.436756+00', NULL);
INSERT INTO public.notification OVERRIDING SYSTEM VALUE VALUES (22, 3, 1, 7, 11, 2, 'AUTHOR', 'COMMENT', 'Owner itâs cafÃ© â 5 â¬ å ð', false, '2027-01-02 10:51:42.462943+00', NULL);
INSERT INTO public.notification OVERRIDING SYSTEM VALUE VALUES (23, 3, 1, 7, 12, 3, 'AUTHOR', 'RESOLVED', 'Owner itâs cafÃ© â 5 â¬ å ð', false, '2027-01-02 10:51:42.462943+00', NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (23, 'user/3', '{"specversion":"1.0","id":"01a2d606-d7f3-7b0c-a738-84546b2f7c87","source":"/pinback/annotation-service","type":"annotation.created","time":"2027-01-02T10:51:42.451Z","datacontenttype":"application/json","data":{"author":{"id":"user/3","version":4,"email":"person-3049f943-2b71-4239-bf55-b5a9360427b7@example.test","name":"Reviewer itâs cafÃ© â 5 â¬ å ð","time_zone":"UTC","cadence":"daily","daily_at":"22:51","replies":true,"skip_seen":true,"unsubscribe_url":"https://pinback.test/unsubscribe/cedea8b2-bd5b-456c-a5ef-86957161dceb","settings_url":"https://pinback.test/settings"},"author_is_member":true,"actor":{"id":"user/3","name":"Reviewer itâs cafÃ© â 5 â¬ å ð"},"project":{"id":1,"name":"Shop itâs cafÃ© â 5 â¬ å ð","url":"https://pinback.test/projects/1"},"place":{"id":"screenshot/1","name":"Page itâs cafÃ© â 5 â¬ å ð","detail":"Title itâs cafÃ© â 5 â¬ å ð"},"annotation":{"id":7,"sequence":1,"text":"In the outbox itâs cafÃ© â 5 â¬ å ð","url":"https://pinback.test/annotations/7","thumbnail_url":"https://pinback.test/thumbnails/a4d6ba04-177f-4491-adee-3f69cdabba43.png"},"audience":[{"id":"user/2","version":4,"email":"person-f6dccc97-afa8-4539-9beb-4d877772239d@example.test","name":"Owner itâs cafÃ© â 5 â¬ å ð","time_zone":"UTC","cadence":"daily","daily_at":"22:51","replies":true,"skip_seen":true,"unsubscribe_url":"https://pinback.test/unsubscribe/99ba9992-7690-40a1-962b-243782dd24d9","settings_url":"https://pinback.test/settings","reason":"watching","otherwise":null,"mute_url":"https://pinback.test/unsubscribe/99ba9992-7690-40a1-962b-243782dd24d9/threads/7","thumbnail_url":"https://pinback.test/thumbnails/7_2_3b7831d14b3be3a420665a44ac6ea5eed81812b9e1f27f4abfc84f3d61e2705f.png"}]}}', NULL, '2027-01-02 10:51:42.436756+00', '2027-01-02 10:51:57.45558+00', 0, NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (25, 'user/3', '{"specversion":"1.0","id":"01a2d606-d812-7f0f-9b72-22667fb0a711","source":"/pinback/annotation-service","type":"annotation.resolved","time":"2027-01-02T10:51:42.482Z","datacontenttype":"application/json","data":{"author":{"id":"user/3","version":4,"email":"person-3049f943-2b71-4239-bf55-b5a9360427b7@example.test","name":"Reviewer itâs cafÃ© â 5 â¬ å ð","time_zone":"UTC","cadence":"daily","daily_at":"22:51","replies":true,"skip_seen":true,"unsubscribe_url":"https://pinback.test/unsubscribe/cedea8b2-bd5b-456c-a5ef-86957161dceb","settings_url":"https://pinback.test/settings"},"author_is_member":true,"actor":{"id":"user/2","name":"Owner itâs cafÃ© â 5 â¬ å ð"},"project":{"id":1,"name":"Shop itâs cafÃ© â 5 â¬ å ð","url":"https://pinback.test/projects/1"},"place":{"id":"screenshot/1","name":"Page itâs cafÃ© â 5 â¬ å ð","detail":"Title itâs cafÃ© â 5 â¬ å ð"},"annotation":{"id":7,"sequence":3,"text":"In the outbox itâs cafÃ© â 5 â¬ å ð","url":"https://pinback.test/annotations/7","thumbnail_url":"https://pinback.test/thumbnails/a4d6ba04-177f-4491-adee-3f69cdabba43.png"},"comment":{"id":12,"body":null},"reply":{"id":11,"body":"In the outbox, done itâs cafÃ© â 5 â¬ å ð","by":"Owner itâs cafÃ© â 5 â¬ å ð"},"outcome":null,"audience":[{"id":"user/3","version":4,"email":"person-3049f943-2b71-4239-bf55-b5a9360427b7@example.test","name":"Reviewer itâs cafÃ© â 5 â¬ å ð","time_zone":"UTC","cadence":"daily","daily_at":"22:51","replies":true,"skip_seen":true,"unsubscribe_url":"https://pinback.test/unsubscribe/cedea8b2-bd5b-456c-a5ef-86957161dceb","settings_url":"https://pinback.test/settings","reason":"author","otherwise":null,"mute_url":"https://pinback.test/unsubscribe/cedea8b2-bd5b-456c-a5ef-86957161dceb/threads/7","thumbnail_url":"https://pinback.test/thumbnails/a4d6ba04-177f-4491-adee-3f69cdabba43.png","fix_picture_url":"https://pinback.test/thumbnails/a4d6ba04-177f-4491-adee-3f69cdabba43/fix.png"}]}}', NULL, '2027-01-02 10:51:42.462943+00', '2027-01-02 10:51:57.486191+00', 0, NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (24, 'user/3', '{"specversion":"1.0","id":"01a2d606-d80a-7d0a-894c-4667f94b76d9","source":"/pinback/annotation-service","type":"comment.added","time":"2027-01-02T10:51:42.474Z","datacontenttype":"application/json","data":{"author":{"id":"user/3","version":4,"email":"person-3049f943-2b71-4239-bf55-b5a9360427b7@example.test","name":"Reviewer itâs cafÃ© â 5 â¬ å ð","time_zone":"UTC","cadence":"daily","daily_at":"22:51","replies":true,"skip_seen":true,"unsubscribe_url":"https://pinback.test/unsubscribe/cedea8b2-bd5b-456c-a5ef-86957161dceb","settings_url":"https://pinback.test/settings"},"author_is_member":true,"actor":{"id":"user/2","name":"Owner itâs cafÃ© â 5 â¬ å ð"},"project":{"id":1,"name":"Shop itâs cafÃ© â 5 â¬ å ð","url":"https://pinback.test/projects/1"},"place":{"id":"screenshot/1","name":"Page itâs cafÃ© â 5 â¬ å ð","detail":"Title itâs cafÃ© â 5 â¬ å ð"},"annotation":{"id":7,"sequence":2,"text":"In the outbox itâs cafÃ© â 5 â¬ å ð","url":"https://pinback.test/annotations/7","thumbnail_url":"https://pinback.test/thumbnails/a4d6ba04-177f-4491-adee-3f69cdabba43.png"},"comment":{"id":11,"body":"In the outbox, done itâs cafÃ© â 5 â¬ å ð"},"audience":[{"id":"user/3","version":4,"email":"person-3049f943-2b71-4239-bf55-b5a9360427b7@example.test","name":"Reviewer itâs cafÃ© â 5 â¬ å ð","time_zone":"UTC","cadence":"daily","daily_at":"22:51","replies":true,"skip_seen":true,"unsubscribe_url":"https://pinback.test/unsubscribe/cedea8b2-bd5b-456c-a5ef-86957161dceb","settings_url":"https://pinback.test/settings","reason":"author","otherwise":null,"mute_url":"https://pinback.test/unsubscribe/cedea8b2-bd5b-456c-a5ef-86957161dceb/threads/7","thumbnail_url":"https://pinback.test/thumbnails/a4d6ba04-177f-4491-adee-3f69cdabba43.png"}]}}', NULL, '2027-01-02 10:51:42.462943+00', '2027-01-02 10:51:57.486191+00', 0, NULL);
INSERT INTO public.page OVERRIDING SYSTEM VALUE VALUES (2, 1, 'Twin itâs cafÃ© â 5 â¬ å ð', 'twin itâs cafã© â 5 â¬ å ð', 1, '2027-01-02 10:51:39.374407+00', NULL);
INSERT INTO public.page OVERRIDING SYSTEM VALUE VALUES (3, 1, 'TWIN it’s café — 5 € 円 👍', 'twin it’s café — 5 € 円 👍', 1, '2027-01-02 10:51:39.43121+00', NULL);
INSERT INTO public.page OVERRIDING SYSTEM VALUE VALUES (4, 1, 'RÃ©sumÃ© · 1. Slide 1', 'SLIDE 5e8a5b7c-5939-4b16-bc38-dfe609d614da', 1, '2027-01-02 10:51:40.687838+00', 1);
INSERT INTO public.page OVERRIDING SYSTEM VALUE VALUES (1, 1, 'Page itâs cafÃ© â 5 â¬ å ð', 'page itâs cafã© â 5 â¬ å ð', 2, '2027-01-02 10:51:39.227768+00', NULL);
INSERT INTO public.person OVERRIDING SYSTEM VALUE VALUES (1, 'admin@example.test', 'Administrator', '$2a$10$WByPiMxB2fnejfoqPqGI/ewrcE9gAI89m/U2ZOAetN5tY6DDb8Frm', true, false, 'UTC', 'HOURLY', 'HOURLY', '08:00', true, '6c0d454d-f29b-4ec5-955b-a28eb26331a8', 1, '2027-01-02 10:51:37.437+00', true, 'PROVEN', 0);
INSERT INTO public.person OVERRIDING SYSTEM VALUE VALUES (2, 'person-f6dccc97-afa8-4539-9beb-4d877772239d@example.test', 'Owner itâs cafÃ© â 5 â¬ å ð', '$2a$10$Xn/iar9EZriLDlmy/bnAmOAdr57GoDWIUeU1nvVO3m29.u6Vk4bde', false, false, 'UTC', 'DAILY', 'DAILY', '22:51', true, '99ba9992-7690-40a1-962b-243782dd24d9', 4, '2027-01-02 10:51:38.009+00', true, 'PROVEN', 0);
INSERT INTO public.person OVERRIDING SYSTEM VALUE VALUES (3, 'person-3049f943-2b71-4239-bf55-b5a9360427b7@example.test', 'Reviewer itâs cafÃ© â 5 â¬ å ð', '$2a$10$KaUkKQ9hKS5Sdxv45XaDOuyJ.k6c1YQDh0BiBOH1YBdoKYwBxgs5K', false, false, 'UTC', 'DAILY', 'DAILY', '22:51', true, 'cedea8b2-bd5b-456c-a5ef-86957161dceb', 4, '2027-01-02 10:51:38.211+00', true, 'PROVEN', 0);
INSERT INTO public.person OVERRIDING SYSTEM VALUE VALUES (4, 'person-4ca4bb26-4056-4c70-ad04-5713b0dfb9c2@example.test', 'Member', '$2a$10$ykuO8DnYNjgpUJDftymq1uq6qaLoMOz7binOTZJ0FhrMWVB3.BzN6', false, false, 'UTC', 'HOURLY', 'HOURLY', '08:00', true, '8e916814-365d-4bf0-98de-570f88b54c91', 1, '2027-01-02 10:51:42.7+00', true, 'PROVEN', 0);
INSERT INTO public.personal_token OVERRIDING SYSTEM VALUE VALUES (1, 1, 'From settings', '3393915ce286b7e0d1d4b17fb67d9a1e1a63dd057874310f0112c57c5ff69056', '2027-01-02 10:51:37.94634+00', '2027-01-02 10:51:37.664+00');
INSERT INTO public.personal_token OVERRIDING SYSTEM VALUE VALUES (2, 2, 'First token', '8819ded38b9969e4c27fcbac32841d8844d217c62dc92f07278c631d1265ae98', '2027-01-02 10:51:38.156142+00', '2027-01-02 10:51:38.106+00');
INSERT INTO public.personal_token OVERRIDING SYSTEM VALUE VALUES (3, 3, 'First token', 'd95bd9aa0c21417f73b4c9de13256f84a72755b96f2f1cf9dcc15c72cfe9133a', '2027-01-02 10:51:38.325699+00', '2027-01-02 10:51:38.317+00');
INSERT INTO public.personal_token OVERRIDING SYSTEM VALUE VALUES (4, 2, 'Token itâs cafÃ© â 5 â¬ å ð', 'da20020d1187051a532ee61f3224b36ccabd898cdad72419315cec092295569d', NULL, '2027-01-02 10:51:38.823+00');
INSERT INTO public.personal_token OVERRIDING SYSTEM VALUE VALUES (5, 4, 'First token', '5ae6f1cfcd39199e7799eca1b275d35193acf41c973d7e650b73b02971846767', NULL, '2027-01-02 10:51:42.778+00');
INSERT INTO public.placement_task VALUES (1, 2, '2027-01-02 10:51:42.498018+00', '2027-01-02 11:51:42.498018+00', 0);
INSERT INTO public.project OVERRIDING SYSTEM VALUE VALUES (1, 'Shop itâs cafÃ© â 5 â¬ å ð', '2027-01-02 10:51:38.715+00');
INSERT INTO public.project_watch VALUES (1, 2);
INSERT INTO public.reply_image OVERRIDING SYSTEM VALUE VALUES (1, 2, 'PNG', '\x89504e470d0a1a0a0000000d4948445200000008000000080100000000ec7483260000000b49444154785e63604005000010000145f751f90000000049454e44ae426082', NULL);
INSERT INTO public.screenshot OVERRIDING SYSTEM VALUE VALUES (1, 1, 1, NULL, NULL, 'Title itâs cafÃ© â 5 â¬ å ð', 1, 'READY', '2027-01-02 10:51:39.231+00');
INSERT INTO public.screenshot OVERRIDING SYSTEM VALUE VALUES (2, 1, 2, NULL, NULL, 'First look', 1, 'READY', '2027-01-02 10:51:39.377+00');
INSERT INTO public.screenshot OVERRIDING SYSTEM VALUE VALUES (3, 1, 3, NULL, NULL, 'First look', 1, 'READY', '2027-01-02 10:51:39.433+00');
INSERT INTO public.screenshot OVERRIDING SYSTEM VALUE VALUES (4, 1, 4, NULL, NULL, 'Version 1', 1, 'READY', '2027-01-02 10:51:40.758+00');
INSERT INTO public.screenshot OVERRIDING SYSTEM VALUE VALUES (5, 1, 1, NULL, NULL, 'First look', 2, 'READY', '2027-01-02 10:51:42.523+00');
INSERT INTO public.session VALUES ('d969f5cc44ac97db1fc078dff705fc80c4e135286b8f63dd318a0dca1cdf6504', 2, '2027-02-01 10:51:38.509981+00');
INSERT INTO public.session VALUES ('e2978f3dd6fb56827485d8d3bafd0cb02d5fca78472352b9a12f143b967a9d68', 3, '2027-02-01 10:51:42.539916+00');
INSERT INTO public.share_link OVERRIDING SYSTEM VALUE VALUES (1, 1, NULL, 2, 'COMMENT', 'c29509b1b9b425cd62ea18b95a8e52cf9e1af05fd7181ee28b506240d375027e', '$2a$10$G4yqOR6Qch8rXsfUVJ1Bo.9td8a7nvZgL7LwMmkE1544a13yy3DtO', NULL, '2027-01-02 10:51:40.100447+00', NULL);
INSERT INTO public.slide VALUES (1, 1, 4, '79860e7b2ea43bd04e66c4d9811dd802889b0b7639ee83e52549324c9f47b7b3', 2, '{"lines":[],"texts":[],"links":[],"placeholders":[]}', '', '[{"severity":"blocker","kind":"overflow","slide":1,"selector":null,"source":null,"message":"Too wide."}]', NULL, NULL, NULL);
INSERT INTO public.thread_counter VALUES (1, NULL, 1);
INSERT INTO public.thread_counter VALUES (1, 1, 6);
INSERT INTO public.webhook OVERRIDING SYSTEM VALUE VALUES (2, 1, 'http://127.0.0.1:16480/hooks/slack', 'SLACK', 'whsec_2/7/cFlpi+L07zC48+IahtifZXBEtlgR5YQv97xZ0qc=', '{annotation.created,comment.added,annotation.resolved,annotation.reopened,annotation.edited,comment.edited,annotation.deleted,comment.deleted,approval.given,approval.stale}', true, '2027-01-02 10:51:39.088466+00', NULL, NULL, NULL, NULL, '2027-01-02 10:51:39.088466+00', 2);
INSERT INTO public.webhook OVERRIDING SYSTEM VALUE VALUES (1, 1, 'http://127.0.0.1:16480/hooks/json', 'JSON', 'whsec_qOltTqrqmxFc4k7QR74n8ztPIog2JmgC6CS2p+DkQZ4=', '{annotation.created,comment.added,annotation.resolved,annotation.reopened,annotation.edited,comment.edited,annotation.deleted,comment.deleted,approval.given,approval.stale}', true, '2027-01-02 10:51:43.02458+00', NULL, 'No connection could be made.', NULL, NULL, '2027-01-02 10:51:38.993032+00', 2);
INSERT INTO public.webhook_delivery OVERRIDING SYSTEM VALUE VALUES (5, 1, 'msg_37c520dd54614248a01a8e08288b078a', 1, '{comment.added}', 1, 'PENDING', 1, '2027-01-02 10:51:42.888261+00', NULL, '2027-01-02 10:51:39.877352+00', '2027-01-02 10:51:39.888261+00', NULL, 'No connection could be made.', '2027-01-02 10:51:39.82237+00');
INSERT INTO public.webhook_delivery OVERRIDING SYSTEM VALUE VALUES (6, 1, 'msg_a4167abad5a244f1b87f383499d93d87', 1, '{annotation.resolved}', 1, 'PENDING', 1, '2027-01-02 10:51:42.900919+00', NULL, '2027-01-02 10:51:39.890766+00', '2027-01-02 10:51:39.900919+00', NULL, 'No connection could be made.', '2027-01-02 10:51:39.82237+00');
INSERT INTO public.webhook_delivery OVERRIDING SYSTEM VALUE VALUES (7, 1, 'msg_e49ccb4448de4e5287f9bc5f99137ef0', 2, '{annotation.created}', 1, 'PENDING', 1, '2027-01-02 10:51:42.933044+00', NULL, '2027-01-02 10:51:39.927238+00', '2027-01-02 10:51:39.933044+00', NULL, 'No connection could be made.', '2027-01-02 10:51:39.910926+00');
INSERT INTO public.webhook_delivery OVERRIDING SYSTEM VALUE VALUES (8, 1, 'msg_5df472303e91405d923f91066b43c0a7', 2, '{comment.added}', 1, 'PENDING', 1, '2027-01-02 10:51:42.972438+00', NULL, '2027-01-02 10:51:39.963931+00', '2027-01-02 10:51:39.972438+00', NULL, 'No connection could be made.', '2027-01-02 10:51:39.94171+00');
INSERT INTO public.webhook_delivery OVERRIDING SYSTEM VALUE VALUES (9, 1, 'msg_2df828bacc4d46ceb3726925e212475a', 3, '{annotation.created}', 1, 'PENDING', 1, '2027-01-02 10:51:43.0111+00', NULL, '2027-01-02 10:51:40.004903+00', '2027-01-02 10:51:40.0111+00', NULL, 'No connection could be made.', '2027-01-02 10:51:39.985362+00');
INSERT INTO public.webhook_delivery OVERRIDING SYSTEM VALUE VALUES (10, 1, 'msg_fc64a8dcd1754e83aa74c4beb8451f5b', 4, '{annotation.created}', 1, 'PENDING', 1, '2027-01-02 10:51:43.09765+00', NULL, '2027-01-02 10:51:40.090205+00', '2027-01-02 10:51:40.09765+00', NULL, 'No connection could be made.', '2027-01-02 10:51:40.066433+00');
INSERT INTO public.webhook_delivery OVERRIDING SYSTEM VALUE VALUES (11, 1, 'msg_c06c9a9160bb4902be8d80145346c4f9', 5, '{annotation.created}', 1, 'PENDING', 1, '2027-01-02 10:51:43.324784+00', NULL, '2027-01-02 10:51:40.320887+00', '2027-01-02 10:51:40.324784+00', NULL, 'No connection could be made.', '2027-01-02 10:51:40.309393+00');
INSERT INTO public.webhook_delivery OVERRIDING SYSTEM VALUE VALUES (12, 1, 'msg_745788d8c1d040a78c7fcf62cdea5b0c', 5, '{comment.added}', 1, 'PENDING', 1, '2027-01-02 10:51:43.370514+00', NULL, '2027-01-02 10:51:40.366339+00', '2027-01-02 10:51:40.370514+00', NULL, 'No connection could be made.', '2027-01-02 10:51:40.333827+00');
INSERT INTO public.webhook_delivery OVERRIDING SYSTEM VALUE VALUES (13, 1, 'msg_008a78050b2f4040a2eb571eaf90e1c9', 5, '{annotation.resolved}', 1, 'PENDING', 1, '2027-01-02 10:51:43.401782+00', NULL, '2027-01-02 10:51:40.397479+00', '2027-01-02 10:51:40.401782+00', NULL, 'No connection could be made.', '2027-01-02 10:51:40.375576+00');
INSERT INTO public.webhook_delivery OVERRIDING SYSTEM VALUE VALUES (14, 1, 'msg_c9f669c6c4a944df9ad1628188dbbdd5', 5, '{annotation.reopened}', 1, 'PENDING', 1, '2027-01-02 10:51:43.426743+00', NULL, '2027-01-02 10:51:40.421986+00', '2027-01-02 10:51:40.426743+00', NULL, 'No connection could be made.', '2027-01-02 10:51:40.408943+00');
INSERT INTO public.webhook_delivery OVERRIDING SYSTEM VALUE VALUES (15, 1, 'msg_20d2d64d338c45c3af0ba9c89b295f98', NULL, '{approval.given}', 1, 'PENDING', 1, '2027-01-02 10:51:43.834713+00', NULL, '2027-01-02 10:51:40.830191+00', '2027-01-02 10:51:40.834713+00', NULL, 'No connection could be made.', '2027-01-02 10:51:40.809454+00');
INSERT INTO public.webhook_delivery OVERRIDING SYSTEM VALUE VALUES (16, 1, 'msg_a54e76759ecd4c7188b9801ef2f197aa', 6, '{annotation.created}', 1, 'PENDING', 1, '2027-01-02 10:51:44.387429+00', NULL, '2027-01-02 10:51:41.383519+00', '2027-01-02 10:51:41.387429+00', NULL, 'No connection could be made.', '2027-01-02 10:51:41.369459+00');
INSERT INTO public.webhook_delivery OVERRIDING SYSTEM VALUE VALUES (17, 1, 'msg_116fcfe0fb814623a93c70dd9bb85d1f', 6, '{comment.added}', 1, 'PENDING', 1, '2027-01-02 10:51:44.419329+00', NULL, '2027-01-02 10:51:41.414837+00', '2027-01-02 10:51:41.419329+00', NULL, 'No connection could be made.', '2027-01-02 10:51:41.39357+00');
INSERT INTO public.webhook_delivery OVERRIDING SYSTEM VALUE VALUES (18, 1, 'msg_836cf0b1caa34ab496d25813a107ed44', 6, '{annotation.resolved}', 1, 'PENDING', 1, '2027-01-02 10:51:44.425125+00', NULL, '2027-01-02 10:51:41.421446+00', '2027-01-02 10:51:41.425125+00', NULL, 'No connection could be made.', '2027-01-02 10:51:41.39357+00');
INSERT INTO public.webhook_delivery OVERRIDING SYSTEM VALUE VALUES (19, 1, 'msg_1ecd77bbba914e89ab4ac3de284bc1c0', 7, '{annotation.created}', 1, 'PENDING', 1, '2027-01-02 10:51:45.465078+00', NULL, '2027-01-02 10:51:42.452777+00', '2027-01-02 10:51:42.465078+00', NULL, 'No connection could be made.', '2027-01-02 10:51:42.436756+00');
INSERT INTO public.webhook_delivery OVERRIDING SYSTEM VALUE VALUES (20, 1, 'msg_be4502d1304d472b99de08bc1d76d032', 7, '{comment.added}', 1, 'PENDING', 1, '2027-01-02 10:51:45.490626+00', NULL, '2027-01-02 10:51:42.48635+00', '2027-01-02 10:51:42.490626+00', NULL, 'No connection could be made.', '2027-01-02 10:51:42.462943+00');
INSERT INTO public.webhook_delivery OVERRIDING SYSTEM VALUE VALUES (21, 1, 'msg_64984ae2182646f3b3ccb05c4a75d6a3', 7, '{annotation.resolved}', 1, 'PENDING', 1, '2027-01-02 10:51:45.496318+00', NULL, '2027-01-02 10:51:42.493032+00', '2027-01-02 10:51:42.496318+00', NULL, 'No connection could be made.', '2027-01-02 10:51:42.462943+00');
INSERT INTO public.webhook_delivery OVERRIDING SYSTEM VALUE VALUES (3, 1, 'msg_57e43c43ff5944dd8680c12f02e96a7d', 1, '{comment.added}', 1, 'PENDING', 2, '2027-01-02 10:52:08.010343+00', '2027-01-02 10:52:08.010343+00', '2027-01-02 10:51:39.733481+00', '2027-01-02 10:51:39.738709+00', NULL, 'No connection could be made.', '2027-01-02 10:51:39.701633+00');
INSERT INTO public.webhook_delivery OVERRIDING SYSTEM VALUE VALUES (4, 1, 'msg_96d80df7dcaa4d39ade184fda15c7591', 1, '{comment.added}', 1, 'PENDING', 2, '2027-01-02 10:52:08.010343+00', '2027-01-02 10:52:08.010343+00', '2027-01-02 10:51:39.799254+00', '2027-01-02 10:51:39.80644+00', NULL, 'No connection could be made.', '2027-01-02 10:51:39.757545+00');
INSERT INTO public.webhook_delivery OVERRIDING SYSTEM VALUE VALUES (1, 1, 'msg_9e3e2a6c635e46cd8445593bae891436', 1, '{annotation.created}', 1, 'PENDING', 2, '2027-01-02 10:51:46.019695+00', NULL, '2027-01-02 10:51:39.576472+00', '2027-01-02 10:51:43.019695+00', NULL, 'No connection could be made.', '2027-01-02 10:51:39.453328+00');
INSERT INTO public.webhook_delivery OVERRIDING SYSTEM VALUE VALUES (2, 1, 'msg_439cc47b10a34d7c9bd387e135a4595b', 1, '{annotation.edited}', 1, 'PENDING', 2, '2027-01-02 10:51:46.02458+00', NULL, '2027-01-02 10:51:39.684436+00', '2027-01-02 10:51:43.02458+00', NULL, 'No connection could be made.', '2027-01-02 10:51:39.671376+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (1, 1, 1, 'annotation.created', 1, NULL, '{"type":"annotation.created","timestamp":"2027-01-02T10:51:39.514Z","data":{"annotation":{"id":1,"number":1,"project_id":1,"screenshot_id":1,"page_name":"Page itâs cafÃ© â 5 â¬ å ð","viewport":"desktop","type":"point","coordinates":{"x_percent":50.0,"y_percent":50.0,"width_percent":null,"height_percent":null},"element":null,"elements":[],"latest":null,"code":null,"comment":"Edited itâs cafÃ© â 5 â¬ å ð","status":"open","outcome":null,"author":"person-3049f943-2b71-4239-bf55-b5a9360427b7@example.test","author_id":"user/3","author_name":"Reviewer itâs cafÃ© â 5 â¬ å ð","synced_by_id":null,"synced_by_name":null,"comments_count":0,"sequence":1,"url":"https://pinback.test/annotations/1","created_at":"2027-01-02T10:51:39.457Z","claimed_by":null,"claimed_by_id":null,"claimed_until":null,"last_speaker":"Reviewer itâs cafÃ© â 5 â¬ å ð","last_speaker_id":"user/3","needs_reply":true},"comment":null,"actor":{"id":"user/3","name":"Reviewer itâs cafÃ© â 5 â¬ å ð"}}}', '2027-01-02 10:51:39.520875+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (2, 2, NULL, 'annotation.created', 1, NULL, '{"actor":"Reviewer itâs cafÃ© â 5 â¬ å ð","action":"left","subject":"feedback","url":"https://pinback.test/annotations/1","place":"Page itâs cafÃ© â 5 â¬ å ð","quote":"Edited itâs cafÃ© â 5 â¬ å ð"}', '2027-01-02 10:51:39.526184+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (3, 1, 2, 'annotation.edited', 1, NULL, '{"type":"annotation.edited","timestamp":"2027-01-02T10:51:39.680Z","data":{"annotation":{"id":1,"number":1,"project_id":1,"screenshot_id":1,"page_name":"Page itâs cafÃ© â 5 â¬ å ð","viewport":"desktop","type":"point","coordinates":{"x_percent":50.0,"y_percent":50.0,"width_percent":null,"height_percent":null},"element":null,"elements":[],"latest":null,"code":null,"comment":"Edited itÃ¢ÂÂs cafÃÂ© Ã¢ÂÂ 5 Ã¢ÂÂ¬ Ã¥ÂÂ Ã°ÂÂÂ","status":"open","outcome":null,"author":"person-3049f943-2b71-4239-bf55-b5a9360427b7@example.test","author_id":"user/3","author_name":"Reviewer itâs cafÃ© â 5 â¬ å ð","synced_by_id":null,"synced_by_name":null,"comments_count":0,"sequence":2,"url":"https://pinback.test/annotations/1","created_at":"2027-01-02T10:51:39.457Z","claimed_by":null,"claimed_by_id":null,"claimed_until":null,"last_speaker":"Reviewer itâs cafÃ© â 5 â¬ å ð","last_speaker_id":"user/3","needs_reply":true},"comment":null,"actor":{"id":"user/3","name":"Reviewer itâs cafÃ© â 5 â¬ å ð"}}}', '2027-01-02 10:51:39.681583+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (4, 2, NULL, 'annotation.edited', 1, NULL, '{"actor":"Reviewer itâs cafÃ© â 5 â¬ å ð","action":"edited","subject":"feedback","url":"https://pinback.test/annotations/1","place":"Page itâs cafÃ© â 5 â¬ å ð","quote":"Edited itÃ¢ÂÂs cafÃÂ© Ã¢ÂÂ 5 Ã¢ÂÂ¬ Ã¥ÂÂ Ã°ÂÂÂ"}', '2027-01-02 10:51:39.682021+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (5, 1, 3, 'comment.added', 1, 1, '{"type":"comment.added","timestamp":"2027-01-02T10:51:39.712Z","data":{"annotation":{"id":1,"number":1,"project_id":1,"screenshot_id":1,"page_name":"Page itâs cafÃ© â 5 â¬ å ð","viewport":"desktop","type":"point","coordinates":{"x_percent":50.0,"y_percent":50.0,"width_percent":null,"height_percent":null},"element":null,"elements":[],"latest":null,"code":null,"comment":"Edited itÃ¢ÂÂs cafÃÂ© Ã¢ÂÂ 5 Ã¢ÂÂ¬ Ã¥ÂÂ Ã°ÂÂÂ","status":"open","outcome":null,"author":"person-3049f943-2b71-4239-bf55-b5a9360427b7@example.test","author_id":"user/3","author_name":"Reviewer itâs cafÃ© â 5 â¬ å ð","synced_by_id":null,"synced_by_name":null,"comments_count":1,"sequence":3,"url":"https://pinback.test/annotations/1","created_at":"2027-01-02T10:51:39.457Z","claimed_by":null,"claimed_by_id":null,"claimed_until":null,"last_speaker":"Owner itâs cafÃ© â 5 â¬ å ð","last_speaker_id":"user/2","needs_reply":true},"comment":{"id":1,"annotation_id":1,"action":"comment","body":"Reply itâs cafÃ© â 5 â¬ å ð","outcome":null,"author":"person-f6dccc97-afa8-4539-9beb-4d877772239d@example.test","author_id":"user/2","author_name":"Owner itâs cafÃ© â 5 â¬ å ð","created_at":"2027-01-02T10:51:39.706Z","images":[]},"actor":{"id":"user/2","name":"Owner itâs cafÃ© â 5 â¬ å ð"}}}', '2027-01-02 10:51:39.712831+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (6, 2, NULL, 'comment.added', 1, 1, '{"actor":"Owner itâs cafÃ© â 5 â¬ å ð","action":"replied to","subject":"Edited itÃ¢ÂÂs cafÃÂ© Ã¢ÂÂ 5 Ã¢ÂÂ¬ Ã¥ÂÂ Ã°ÂÂÂ","url":"https://pinback.test/annotations/1","place":"Page itâs cafÃ© â 5 â¬ å ð","quote":"Reply itâs cafÃ© â 5 â¬ å ð"}', '2027-01-02 10:51:39.713202+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (7, 1, 4, 'comment.added', 1, 2, '{"type":"comment.added","timestamp":"2027-01-02T10:51:39.777Z","data":{"annotation":{"id":1,"number":1,"project_id":1,"screenshot_id":1,"page_name":"Page itâs cafÃ© â 5 â¬ å ð","viewport":"desktop","type":"point","coordinates":{"x_percent":50.0,"y_percent":50.0,"width_percent":null,"height_percent":null},"element":null,"elements":[],"latest":null,"code":null,"comment":"Edited itÃ¢ÂÂs cafÃÂ© Ã¢ÂÂ 5 Ã¢ÂÂ¬ Ã¥ÂÂ Ã°ÂÂÂ","status":"open","outcome":null,"author":"person-3049f943-2b71-4239-bf55-b5a9360427b7@example.test","author_id":"user/3","author_name":"Reviewer itâs cafÃ© â 5 â¬ å ð","synced_by_id":null,"synced_by_name":null,"comments_count":2,"sequence":4,"url":"https://pinback.test/annotations/1","created_at":"2027-01-02T10:51:39.457Z","claimed_by":null,"claimed_by_id":null,"claimed_until":null,"last_speaker":"Build agent","last_speaker_id":"agent/1","needs_reply":false},"comment":{"id":2,"annotation_id":1,"action":"comment","body":"With an image it’s café — 5 € 円 👍","outcome":null,"author":"Build agent","author_id":"agent/1","author_name":"Build agent","created_at":"2027-01-02T10:51:39.762Z","images":[{"id":1,"mime_type":"image/png","width":8,"height":8}]},"actor":{"id":"agent/1","name":"Build agent"}}}', '2027-01-02 10:51:39.778346+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (8, 2, NULL, 'comment.added', 1, 2, '{"actor":"Build agent","action":"replied to","subject":"Edited itÃ¢ÂÂs cafÃÂ© Ã¢ÂÂ 5 Ã¢ÂÂ¬ Ã¥ÂÂ Ã°ÂÂÂ","url":"https://pinback.test/annotations/1","place":"Page itâs cafÃ© â 5 â¬ å ð","quote":"With an image it’s café — 5 € 円 👍"}', '2027-01-02 10:51:39.780952+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (9, 1, 5, 'comment.added', 1, 3, '{"type":"comment.added","timestamp":"2027-01-02T10:51:39.842Z","data":{"annotation":{"id":1,"number":1,"project_id":1,"screenshot_id":1,"page_name":"Page itâs cafÃ© â 5 â¬ å ð","viewport":"desktop","type":"point","coordinates":{"x_percent":50.0,"y_percent":50.0,"width_percent":null,"height_percent":null},"element":null,"elements":[],"latest":null,"code":null,"comment":"Edited itÃ¢ÂÂs cafÃÂ© Ã¢ÂÂ 5 Ã¢ÂÂ¬ Ã¥ÂÂ Ã°ÂÂÂ","status":"open","outcome":null,"author":"person-3049f943-2b71-4239-bf55-b5a9360427b7@example.test","author_id":"user/3","author_name":"Reviewer itâs cafÃ© â 5 â¬ å ð","synced_by_id":null,"synced_by_name":null,"comments_count":3,"sequence":5,"url":"https://pinback.test/annotations/1","created_at":"2027-01-02T10:51:39.457Z","claimed_by":null,"claimed_by_id":null,"claimed_until":null,"last_speaker":"Build agent","last_speaker_id":"agent/1","needs_reply":false},"comment":{"id":3,"annotation_id":1,"action":"comment","body":"The agent saw naÃ¯ve","outcome":null,"author":"Build agent","author_id":"agent/1","author_name":"Build agent","created_at":"2027-01-02T10:51:39.834Z","images":[]},"actor":{"id":"agent/1","name":"Build agent"}}}', '2027-01-02 10:51:39.842899+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (10, 2, NULL, 'comment.added', 1, 3, '{"actor":"Build agent","action":"replied to","subject":"Edited itÃ¢ÂÂs cafÃÂ© Ã¢ÂÂ 5 Ã¢ÂÂ¬ Ã¥ÂÂ Ã°ÂÂÂ","url":"https://pinback.test/annotations/1","place":"Page itâs cafÃ© â 5 â¬ å ð","quote":"The agent saw naÃ¯ve"}', '2027-01-02 10:51:39.843513+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (11, 1, 6, 'annotation.resolved', 1, 4, '{"type":"annotation.resolved","timestamp":"2027-01-02T10:51:39.871Z","data":{"annotation":{"id":1,"number":1,"project_id":1,"screenshot_id":1,"page_name":"Page itâs cafÃ© â 5 â¬ å ð","viewport":"desktop","type":"point","coordinates":{"x_percent":50.0,"y_percent":50.0,"width_percent":null,"height_percent":null},"element":null,"elements":[],"latest":null,"code":null,"comment":"Edited itÃ¢ÂÂs cafÃÂ© Ã¢ÂÂ 5 Ã¢ÂÂ¬ Ã¥ÂÂ Ã°ÂÂÂ","status":"resolved","outcome":"fixed","author":"person-3049f943-2b71-4239-bf55-b5a9360427b7@example.test","author_id":"user/3","author_name":"Reviewer itâs cafÃ© â 5 â¬ å ð","synced_by_id":null,"synced_by_name":null,"comments_count":4,"sequence":6,"url":"https://pinback.test/annotations/1","created_at":"2027-01-02T10:51:39.457Z","claimed_by":null,"claimed_by_id":null,"claimed_until":null,"last_speaker":"Build agent","last_speaker_id":"agent/1","needs_reply":false},"comment":{"id":4,"annotation_id":1,"action":"resolved","body":"Fixed","outcome":"fixed","author":"Build agent","author_id":"agent/1","author_name":"Build agent","created_at":"2027-01-02T10:51:39.849Z","images":[]},"actor":{"id":"agent/1","name":"Build agent"}}}', '2027-01-02 10:51:39.872635+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (12, 2, NULL, 'annotation.resolved', 1, 4, '{"actor":"Build agent","action":"resolved","subject":"Edited itÃ¢ÂÂs cafÃÂ© Ã¢ÂÂ 5 Ã¢ÂÂ¬ Ã¥ÂÂ Ã°ÂÂÂ","url":"https://pinback.test/annotations/1","place":"Page itâs cafÃ© â 5 â¬ å ð","quote":"Fixed"}', '2027-01-02 10:51:39.873039+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (31, 1, 16, 'annotation.created', 6, NULL, '{"type":"annotation.created","timestamp":"2027-01-02T10:51:41.377Z","data":{"annotation":{"id":6,"number":5,"project_id":1,"screenshot_id":1,"page_name":"Page itâs cafÃ© â 5 â¬ å ð","viewport":"desktop","type":"point","coordinates":{"x_percent":50.0,"y_percent":50.0,"width_percent":null,"height_percent":null},"element":null,"elements":[],"latest":null,"code":null,"comment":"In Kafka itâs cafÃ© â 5 â¬ å ð","status":"open","outcome":null,"author":"person-3049f943-2b71-4239-bf55-b5a9360427b7@example.test","author_id":"user/3","author_name":"Reviewer itâs cafÃ© â 5 â¬ å ð","synced_by_id":null,"synced_by_name":null,"comments_count":0,"sequence":1,"url":"https://pinback.test/annotations/6","created_at":"2027-01-02T10:51:41.372Z","claimed_by":null,"claimed_by_id":null,"claimed_until":null,"last_speaker":"Reviewer itâs cafÃ© â 5 â¬ å ð","last_speaker_id":"user/3","needs_reply":true},"comment":null,"actor":{"id":"user/3","name":"Reviewer itâs cafÃ© â 5 â¬ å ð"}}}', '2027-01-02 10:51:41.378719+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (32, 2, NULL, 'annotation.created', 6, NULL, '{"actor":"Reviewer itâs cafÃ© â 5 â¬ å ð","action":"left","subject":"feedback","url":"https://pinback.test/annotations/6","place":"Page itâs cafÃ© â 5 â¬ å ð","quote":"In Kafka itâs cafÃ© â 5 â¬ å ð"}', '2027-01-02 10:51:41.379432+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (33, 1, 17, 'comment.added', 6, 9, '{"type":"comment.added","timestamp":"2027-01-02T10:51:41.398Z","data":{"annotation":{"id":6,"number":5,"project_id":1,"screenshot_id":1,"page_name":"Page itâs cafÃ© â 5 â¬ å ð","viewport":"desktop","type":"point","coordinates":{"x_percent":50.0,"y_percent":50.0,"width_percent":null,"height_percent":null},"element":null,"elements":[],"latest":null,"code":null,"comment":"In Kafka itâs cafÃ© â 5 â¬ å ð","status":"open","outcome":null,"author":"person-3049f943-2b71-4239-bf55-b5a9360427b7@example.test","author_id":"user/3","author_name":"Reviewer itâs cafÃ© â 5 â¬ å ð","synced_by_id":null,"synced_by_name":null,"comments_count":1,"sequence":2,"url":"https://pinback.test/annotations/6","created_at":"2027-01-02T10:51:41.372Z","claimed_by":null,"claimed_by_id":null,"claimed_until":null,"last_speaker":"Owner itâs cafÃ© â 5 â¬ å ð","last_speaker_id":"user/2","needs_reply":true},"comment":{"id":9,"annotation_id":6,"action":"comment","body":"In Kafka, done itâs cafÃ© â 5 â¬ å ð","outcome":null,"author":"person-f6dccc97-afa8-4539-9beb-4d877772239d@example.test","author_id":"user/2","author_name":"Owner itâs cafÃ© â 5 â¬ å ð","created_at":"2027-01-02T10:51:41.396Z","images":[]},"actor":{"id":"user/2","name":"Owner itâs cafÃ© â 5 â¬ å ð"}}}', '2027-01-02 10:51:41.399796+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (34, 2, NULL, 'comment.added', 6, 9, '{"actor":"Owner itâs cafÃ© â 5 â¬ å ð","action":"replied to","subject":"In Kafka itâs cafÃ© â 5 â¬ å ð","url":"https://pinback.test/annotations/6","place":"Page itâs cafÃ© â 5 â¬ å ð","quote":"In Kafka, done itâs cafÃ© â 5 â¬ å ð"}', '2027-01-02 10:51:41.400057+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (13, 1, 7, 'annotation.created', 2, NULL, '{"type":"annotation.created","timestamp":"2027-01-02T10:51:39.921Z","data":{"annotation":{"id":2,"number":2,"project_id":1,"screenshot_id":1,"page_name":"Page itâs cafÃ© â 5 â¬ å ð","viewport":"desktop","type":"point","coordinates":{"x_percent":50.0,"y_percent":50.0,"width_percent":null,"height_percent":null},"element":null,"elements":[],"latest":null,"code":null,"comment":"The title says cafÃÂ©","status":"open","outcome":null,"author":"person-3049f943-2b71-4239-bf55-b5a9360427b7@example.test","author_id":"user/3","author_name":"Reviewer itâs cafÃ© â 5 â¬ å ð","synced_by_id":null,"synced_by_name":null,"comments_count":0,"sequence":1,"url":"https://pinback.test/annotations/2","created_at":"2027-01-02T10:51:39.914Z","claimed_by":null,"claimed_by_id":null,"claimed_until":null,"last_speaker":"Reviewer itâs cafÃ© â 5 â¬ å ð","last_speaker_id":"user/3","needs_reply":true},"comment":null,"actor":{"id":"user/3","name":"Reviewer itâs cafÃ© â 5 â¬ å ð"}}}', '2027-01-02 10:51:39.921963+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (14, 2, NULL, 'annotation.created', 2, NULL, '{"actor":"Reviewer itâs cafÃ© â 5 â¬ å ð","action":"left","subject":"feedback","url":"https://pinback.test/annotations/2","place":"Page itâs cafÃ© â 5 â¬ å ð","quote":"The title says cafÃÂ©"}', '2027-01-02 10:51:39.922407+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (15, 1, 8, 'comment.added', 2, 5, '{"type":"comment.added","timestamp":"2027-01-02T10:51:39.949Z","data":{"annotation":{"id":2,"number":2,"project_id":1,"screenshot_id":1,"page_name":"Page itâs cafÃ© â 5 â¬ å ð","viewport":"desktop","type":"point","coordinates":{"x_percent":50.0,"y_percent":50.0,"width_percent":null,"height_percent":null},"element":null,"elements":[],"latest":null,"code":null,"comment":"The title says cafÃÂ©","status":"open","outcome":null,"author":"person-3049f943-2b71-4239-bf55-b5a9360427b7@example.test","author_id":"user/3","author_name":"Reviewer itâs cafÃ© â 5 â¬ å ð","synced_by_id":null,"synced_by_name":null,"comments_count":1,"sequence":2,"url":"https://pinback.test/annotations/2","created_at":"2027-01-02T10:51:39.914Z","claimed_by":null,"claimed_by_id":null,"claimed_until":null,"last_speaker":"Owner itâs cafÃ© â 5 â¬ å ð","last_speaker_id":"user/2","needs_reply":true},"comment":{"id":5,"annotation_id":2,"action":"comment","body":"it shows Ã© for é","outcome":null,"author":"person-f6dccc97-afa8-4539-9beb-4d877772239d@example.test","author_id":"user/2","author_name":"Owner itâs cafÃ© â 5 â¬ å ð","created_at":"2027-01-02T10:51:39.945Z","images":[]},"actor":{"id":"user/2","name":"Owner itâs cafÃ© â 5 â¬ å ð"}}}', '2027-01-02 10:51:39.950321+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (16, 2, NULL, 'comment.added', 2, 5, '{"actor":"Owner itâs cafÃ© â 5 â¬ å ð","action":"replied to","subject":"The title says cafÃÂ©","url":"https://pinback.test/annotations/2","place":"Page itâs cafÃ© â 5 â¬ å ð","quote":"it shows Ã© for é"}', '2027-01-02 10:51:39.950692+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (17, 1, 9, 'annotation.created', 3, NULL, '{"type":"annotation.created","timestamp":"2027-01-02T10:51:39.994Z","data":{"annotation":{"id":3,"number":3,"project_id":1,"screenshot_id":1,"page_name":"Page itâs cafÃ© â 5 â¬ å ð","viewport":"desktop","type":"point","coordinates":{"x_percent":10.0,"y_percent":10.0,"width_percent":null,"height_percent":null},"element":null,"elements":[],"latest":null,"code":null,"comment":"The agent found rÃ©sumÃ©","status":"open","outcome":null,"author":"Build agent","author_id":"agent/1","author_name":"Build agent","synced_by_id":null,"synced_by_name":null,"comments_count":0,"sequence":1,"url":"https://pinback.test/annotations/3","created_at":"2027-01-02T10:51:39.990Z","claimed_by":null,"claimed_by_id":null,"claimed_until":null,"last_speaker":"Build agent","last_speaker_id":"agent/1","needs_reply":false},"comment":null,"actor":{"id":"agent/1","name":"Build agent"}}}', '2027-01-02 10:51:39.99534+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (18, 2, NULL, 'annotation.created', 3, NULL, '{"actor":"Build agent","action":"left","subject":"feedback","url":"https://pinback.test/annotations/3","place":"Page itâs cafÃ© â 5 â¬ å ð","quote":"The agent found rÃ©sumÃ©"}', '2027-01-02 10:51:39.995629+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (19, 1, 10, 'annotation.created', 4, NULL, '{"type":"annotation.created","timestamp":"2027-01-02T10:51:40.080Z","data":{"annotation":{"id":4,"number":1,"project_id":1,"screenshot_id":null,"page_name":null,"viewport":null,"type":"code","coordinates":null,"element":null,"elements":[],"latest":null,"code":{"source":"default","path":"a.js","line":1,"convention":"feedback","kind":"note","scope":"line","excerpt":"// @feedback: Prints Ã¼\nf();","excerpt_line":1},"comment":"Prints Ã¼","status":"open","outcome":null,"author":"person-f6dccc97-afa8-4539-9beb-4d877772239d@example.test","author_id":"user/2","author_name":"Owner itâs cafÃ© â 5 â¬ å ð","synced_by_id":"user/2","synced_by_name":"Owner itâs cafÃ© â 5 â¬ å ð","comments_count":0,"sequence":1,"url":"https://pinback.test/annotations/4","created_at":"2027-01-02T10:51:40.075Z","claimed_by":null,"claimed_by_id":null,"claimed_until":null,"last_speaker":"Owner itâs cafÃ© â 5 â¬ å ð","last_speaker_id":"user/2","needs_reply":true},"comment":null,"actor":{"id":"user/2","name":"Owner itâs cafÃ© â 5 â¬ å ð"}}}', '2027-01-02 10:51:40.081037+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (20, 2, NULL, 'annotation.created', 4, NULL, '{"actor":"Owner itâs cafÃ© â 5 â¬ å ð","action":"left","subject":"feedback","url":"https://pinback.test/annotations/4","place":"a.js:1","quote":"Prints Ã¼"}', '2027-01-02 10:51:40.081335+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (21, 1, 11, 'annotation.created', 5, NULL, '{"type":"annotation.created","timestamp":"2027-01-02T10:51:40.315Z","data":{"annotation":{"id":5,"number":4,"project_id":1,"screenshot_id":1,"page_name":"Page itâs cafÃ© â 5 â¬ å ð","viewport":"desktop","type":"point","coordinates":{"x_percent":50.0,"y_percent":50.0,"width_percent":null,"height_percent":null},"element":null,"elements":[],"latest":null,"code":null,"comment":"Reopened itâs cafÃ© â 5 â¬ å ð","status":"open","outcome":null,"author":"person-3049f943-2b71-4239-bf55-b5a9360427b7@example.test","author_id":"user/3","author_name":"Reviewer itâs cafÃ© â 5 â¬ å ð","synced_by_id":null,"synced_by_name":null,"comments_count":0,"sequence":1,"url":"https://pinback.test/annotations/5","created_at":"2027-01-02T10:51:40.311Z","claimed_by":null,"claimed_by_id":null,"claimed_until":null,"last_speaker":"Reviewer itâs cafÃ© â 5 â¬ å ð","last_speaker_id":"user/3","needs_reply":true},"comment":null,"actor":{"id":"user/3","name":"Reviewer itâs cafÃ© â 5 â¬ å ð"}}}', '2027-01-02 10:51:40.31638+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (22, 2, NULL, 'annotation.created', 5, NULL, '{"actor":"Reviewer itâs cafÃ© â 5 â¬ å ð","action":"left","subject":"feedback","url":"https://pinback.test/annotations/5","place":"Page itâs cafÃ© â 5 â¬ å ð","quote":"Reopened itâs cafÃ© â 5 â¬ å ð"}', '2027-01-02 10:51:40.316945+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (23, 1, 12, 'comment.added', 5, 6, '{"type":"comment.added","timestamp":"2027-01-02T10:51:40.354Z","data":{"annotation":{"id":5,"number":4,"project_id":1,"screenshot_id":1,"page_name":"Page itâs cafÃ© â 5 â¬ å ð","viewport":"desktop","type":"point","coordinates":{"x_percent":50.0,"y_percent":50.0,"width_percent":null,"height_percent":null},"element":null,"elements":[],"latest":null,"code":null,"comment":"Reopened itâs cafÃ© â 5 â¬ å ð","status":"open","outcome":null,"author":"person-3049f943-2b71-4239-bf55-b5a9360427b7@example.test","author_id":"user/3","author_name":"Reviewer itâs cafÃ© â 5 â¬ å ð","synced_by_id":null,"synced_by_name":null,"comments_count":1,"sequence":2,"url":"https://pinback.test/annotations/5","created_at":"2027-01-02T10:51:40.311Z","claimed_by":null,"claimed_by_id":null,"claimed_until":null,"last_speaker":"InvitÃ© (guest)","last_speaker_id":"guest/1","needs_reply":true},"comment":{"id":6,"annotation_id":5,"action":"comment","body":"A guest''s reply itâs cafÃ© â 5 â¬ å ð","outcome":null,"author":"InvitÃ© (guest)","author_id":"guest/1","author_name":"InvitÃ© (guest)","created_at":"2027-01-02T10:51:40.351Z","images":[]},"actor":{"id":"guest/1","name":"InvitÃ© (guest)"}}}', '2027-01-02 10:51:40.355691+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (24, 2, NULL, 'comment.added', 5, 6, '{"actor":"InvitÃ© (guest)","action":"replied to","subject":"Reopened itâs cafÃ© â 5 â¬ å ð","url":"https://pinback.test/annotations/5","place":"Page itâs cafÃ© â 5 â¬ å ð","quote":"A guest''s reply itâs cafÃ© â 5 â¬ å ð"}', '2027-01-02 10:51:40.356324+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (25, 1, 13, 'annotation.resolved', 5, 7, '{"type":"annotation.resolved","timestamp":"2027-01-02T10:51:40.393Z","data":{"annotation":{"id":5,"number":4,"project_id":1,"screenshot_id":1,"page_name":"Page itâs cafÃ© â 5 â¬ å ð","viewport":"desktop","type":"point","coordinates":{"x_percent":50.0,"y_percent":50.0,"width_percent":null,"height_percent":null},"element":null,"elements":[],"latest":null,"code":null,"comment":"Reopened itâs cafÃ© â 5 â¬ å ð","status":"resolved","outcome":null,"author":"person-3049f943-2b71-4239-bf55-b5a9360427b7@example.test","author_id":"user/3","author_name":"Reviewer itâs cafÃ© â 5 â¬ å ð","synced_by_id":null,"synced_by_name":null,"comments_count":2,"sequence":3,"url":"https://pinback.test/annotations/5","created_at":"2027-01-02T10:51:40.311Z","claimed_by":null,"claimed_by_id":null,"claimed_until":null,"last_speaker":"InvitÃ© (guest)","last_speaker_id":"guest/1","needs_reply":false},"comment":{"id":7,"annotation_id":5,"action":"resolved","body":null,"outcome":null,"author":"Build agent","author_id":"agent/1","author_name":"Build agent","created_at":"2027-01-02T10:51:40.380Z","images":[]},"actor":{"id":"agent/1","name":"Build agent"}}}', '2027-01-02 10:51:40.393496+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (26, 2, NULL, 'annotation.resolved', 5, 7, '{"actor":"Build agent","action":"resolved","subject":"Reopened itâs cafÃ© â 5 â¬ å ð","url":"https://pinback.test/annotations/5","place":"Page itâs cafÃ© â 5 â¬ å ð","quote":null}', '2027-01-02 10:51:40.394187+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (27, 1, 14, 'annotation.reopened', 5, 8, '{"type":"annotation.reopened","timestamp":"2027-01-02T10:51:40.417Z","data":{"annotation":{"id":5,"number":4,"project_id":1,"screenshot_id":1,"page_name":"Page itâs cafÃ© â 5 â¬ å ð","viewport":"desktop","type":"point","coordinates":{"x_percent":50.0,"y_percent":50.0,"width_percent":null,"height_percent":null},"element":null,"elements":[],"latest":null,"code":null,"comment":"Reopened itâs cafÃ© â 5 â¬ å ð","status":"open","outcome":null,"author":"person-3049f943-2b71-4239-bf55-b5a9360427b7@example.test","author_id":"user/3","author_name":"Reviewer itâs cafÃ© â 5 â¬ å ð","synced_by_id":null,"synced_by_name":null,"comments_count":3,"sequence":4,"url":"https://pinback.test/annotations/5","created_at":"2027-01-02T10:51:40.311Z","claimed_by":null,"claimed_by_id":null,"claimed_until":null,"last_speaker":"Owner itâs cafÃ© â 5 â¬ å ð","last_speaker_id":"user/2","needs_reply":true},"comment":{"id":8,"annotation_id":5,"action":"reopened","body":"Not yet itâs cafÃ© â 5 â¬ å ð","outcome":null,"author":"person-f6dccc97-afa8-4539-9beb-4d877772239d@example.test","author_id":"user/2","author_name":"Owner itâs cafÃ© â 5 â¬ å ð","created_at":"2027-01-02T10:51:40.412Z","images":[]},"actor":{"id":"user/2","name":"Owner itâs cafÃ© â 5 â¬ å ð"}}}', '2027-01-02 10:51:40.418141+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (28, 2, NULL, 'annotation.reopened', 5, 8, '{"actor":"Owner itâs cafÃ© â 5 â¬ å ð","action":"reopened","subject":"Reopened itâs cafÃ© â 5 â¬ å ð","url":"https://pinback.test/annotations/5","place":"Page itâs cafÃ© â 5 â¬ å ð","quote":"Not yet itâs cafÃ© â 5 â¬ å ð"}', '2027-01-02 10:51:40.418964+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (29, 1, 15, 'approval.given', NULL, NULL, '{"type":"approval.given","timestamp":"2027-01-02T10:51:40.822Z","data":{"approval":{"id":1,"project_id":1,"deck_id":1,"snapshot_id":null,"title":"RÃ©sumÃ©, version 1","hash":"e5902e37a8445a0f321437047a214835d565d1042594e784aecaaf715da454f0","person_id":3,"approved_by":"Reviewer itâs cafÃ© â 5 â¬ å ð","overridden":true,"override_reason":"Reason itâs cafÃ© â 5 â¬ å ð","overridden_threads":[],"created_at":"2027-01-02T10:51:40.809454Z","stale_at":null},"url":"https://pinback.test/decks/1","actor":{"id":"user/3","name":"Reviewer itâs cafÃ© â 5 â¬ å ð"}}}', '2027-01-02 10:51:40.823027+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (30, 2, NULL, 'approval.given', NULL, NULL, '{"actor":"Reviewer itâs cafÃ© â 5 â¬ å ð","action":"approved, despite blockers,","subject":"RÃ©sumÃ©, version 1","url":"https://pinback.test/decks/1","place":null,"quote":"Reason itâs cafÃ© â 5 â¬ å ð"}', '2027-01-02 10:51:40.823433+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (35, 1, 18, 'annotation.resolved', 6, 10, '{"type":"annotation.resolved","timestamp":"2027-01-02T10:51:41.412Z","data":{"annotation":{"id":6,"number":5,"project_id":1,"screenshot_id":1,"page_name":"Page itâs cafÃ© â 5 â¬ å ð","viewport":"desktop","type":"point","coordinates":{"x_percent":50.0,"y_percent":50.0,"width_percent":null,"height_percent":null},"element":null,"elements":[],"latest":null,"code":null,"comment":"In Kafka itâs cafÃ© â 5 â¬ å ð","status":"resolved","outcome":null,"author":"person-3049f943-2b71-4239-bf55-b5a9360427b7@example.test","author_id":"user/3","author_name":"Reviewer itâs cafÃ© â 5 â¬ å ð","synced_by_id":null,"synced_by_name":null,"comments_count":2,"sequence":3,"url":"https://pinback.test/annotations/6","created_at":"2027-01-02T10:51:41.372Z","claimed_by":null,"claimed_by_id":null,"claimed_until":null,"last_speaker":"Owner itâs cafÃ© â 5 â¬ å ð","last_speaker_id":"user/2","needs_reply":false},"comment":{"id":10,"annotation_id":6,"action":"resolved","body":null,"outcome":null,"author":"person-f6dccc97-afa8-4539-9beb-4d877772239d@example.test","author_id":"user/2","author_name":"Owner itâs cafÃ© â 5 â¬ å ð","created_at":"2027-01-02T10:51:41.407Z","images":[]},"actor":{"id":"user/2","name":"Owner itâs cafÃ© â 5 â¬ å ð"}}}', '2027-01-02 10:51:41.412936+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (36, 2, NULL, 'annotation.resolved', 6, 10, '{"actor":"Owner itâs cafÃ© â 5 â¬ å ð","action":"resolved","subject":"In Kafka itâs cafÃ© â 5 â¬ å ð","url":"https://pinback.test/annotations/6","place":"Page itâs cafÃ© â 5 â¬ å ð","quote":null}', '2027-01-02 10:51:41.413155+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (37, 1, 19, 'annotation.created', 7, NULL, '{"type":"annotation.created","timestamp":"2027-01-02T10:51:42.445Z","data":{"annotation":{"id":7,"number":6,"project_id":1,"screenshot_id":1,"page_name":"Page itâs cafÃ© â 5 â¬ å ð","viewport":"desktop","type":"point","coordinates":{"x_percent":50.0,"y_percent":50.0,"width_percent":null,"height_percent":null},"element":null,"elements":[],"latest":null,"code":null,"comment":"In the outbox itâs cafÃ© â 5 â¬ å ð","status":"open","outcome":null,"author":"person-3049f943-2b71-4239-bf55-b5a9360427b7@example.test","author_id":"user/3","author_name":"Reviewer itâs cafÃ© â 5 â¬ å ð","synced_by_id":null,"synced_by_name":null,"comments_count":0,"sequence":1,"url":"https://pinback.test/annotations/7","created_at":"2027-01-02T10:51:42.440Z","claimed_by":null,"claimed_by_id":null,"claimed_until":null,"last_speaker":"Reviewer itâs cafÃ© â 5 â¬ å ð","last_speaker_id":"user/3","needs_reply":true},"comment":null,"actor":{"id":"user/3","name":"Reviewer itâs cafÃ© â 5 â¬ å ð"}}}', '2027-01-02 10:51:42.446215+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (38, 2, NULL, 'annotation.created', 7, NULL, '{"actor":"Reviewer itâs cafÃ© â 5 â¬ å ð","action":"left","subject":"feedback","url":"https://pinback.test/annotations/7","place":"Page itâs cafÃ© â 5 â¬ å ð","quote":"In the outbox itâs cafÃ© â 5 â¬ å ð"}', '2027-01-02 10:51:42.446518+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (39, 1, 20, 'comment.added', 7, 11, '{"type":"comment.added","timestamp":"2027-01-02T10:51:42.470Z","data":{"annotation":{"id":7,"number":6,"project_id":1,"screenshot_id":1,"page_name":"Page itâs cafÃ© â 5 â¬ å ð","viewport":"desktop","type":"point","coordinates":{"x_percent":50.0,"y_percent":50.0,"width_percent":null,"height_percent":null},"element":null,"elements":[],"latest":null,"code":null,"comment":"In the outbox itâs cafÃ© â 5 â¬ å ð","status":"open","outcome":null,"author":"person-3049f943-2b71-4239-bf55-b5a9360427b7@example.test","author_id":"user/3","author_name":"Reviewer itâs cafÃ© â 5 â¬ å ð","synced_by_id":null,"synced_by_name":null,"comments_count":1,"sequence":2,"url":"https://pinback.test/annotations/7","created_at":"2027-01-02T10:51:42.440Z","claimed_by":null,"claimed_by_id":null,"claimed_until":null,"last_speaker":"Owner itâs cafÃ© â 5 â¬ å ð","last_speaker_id":"user/2","needs_reply":true},"comment":{"id":11,"annotation_id":7,"action":"comment","body":"In the outbox, done itâs cafÃ© â 5 â¬ å ð","outcome":null,"author":"person-f6dccc97-afa8-4539-9beb-4d877772239d@example.test","author_id":"user/2","author_name":"Owner itâs cafÃ© â 5 â¬ å ð","created_at":"2027-01-02T10:51:42.467Z","images":[]},"actor":{"id":"user/2","name":"Owner itâs cafÃ© â 5 â¬ å ð"}}}', '2027-01-02 10:51:42.470773+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (40, 2, NULL, 'comment.added', 7, 11, '{"actor":"Owner itâs cafÃ© â 5 â¬ å ð","action":"replied to","subject":"In the outbox itâs cafÃ© â 5 â¬ å ð","url":"https://pinback.test/annotations/7","place":"Page itâs cafÃ© â 5 â¬ å ð","quote":"In the outbox, done itâs cafÃ© â 5 â¬ å ð"}', '2027-01-02 10:51:42.471658+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (41, 1, 21, 'annotation.resolved', 7, 12, '{"type":"annotation.resolved","timestamp":"2027-01-02T10:51:42.483Z","data":{"annotation":{"id":7,"number":6,"project_id":1,"screenshot_id":1,"page_name":"Page itâs cafÃ© â 5 â¬ å ð","viewport":"desktop","type":"point","coordinates":{"x_percent":50.0,"y_percent":50.0,"width_percent":null,"height_percent":null},"element":null,"elements":[],"latest":null,"code":null,"comment":"In the outbox itâs cafÃ© â 5 â¬ å ð","status":"resolved","outcome":null,"author":"person-3049f943-2b71-4239-bf55-b5a9360427b7@example.test","author_id":"user/3","author_name":"Reviewer itâs cafÃ© â 5 â¬ å ð","synced_by_id":null,"synced_by_name":null,"comments_count":2,"sequence":3,"url":"https://pinback.test/annotations/7","created_at":"2027-01-02T10:51:42.440Z","claimed_by":null,"claimed_by_id":null,"claimed_until":null,"last_speaker":"Owner itâs cafÃ© â 5 â¬ å ð","last_speaker_id":"user/2","needs_reply":false},"comment":{"id":12,"annotation_id":7,"action":"resolved","body":null,"outcome":null,"author":"person-f6dccc97-afa8-4539-9beb-4d877772239d@example.test","author_id":"user/2","author_name":"Owner itâs cafÃ© â 5 â¬ å ð","created_at":"2027-01-02T10:51:42.479Z","images":[]},"actor":{"id":"user/2","name":"Owner itâs cafÃ© â 5 â¬ å ð"}}}', '2027-01-02 10:51:42.484325+00');
INSERT INTO public.webhook_event OVERRIDING SYSTEM VALUE VALUES (42, 2, NULL, 'annotation.resolved', 7, 12, '{"actor":"Owner itâs cafÃ© â 5 â¬ å ð","action":"resolved","subject":"In the outbox itâs cafÃ© â 5 â¬ å ð","url":"https://pinback.test/annotations/7","place":"Page itâs cafÃ© â 5 â¬ å ð","quote":null}', '2027-01-02 10:51:42.484526+00');
SELECT pg_catalog.setval('public.agent_key_id_seq', 2, true);
SELECT pg_catalog.setval('public.annotation_count_id_seq', 4, true);
SELECT pg_catalog.setval('public.annotation_id_seq', 7, true);
SELECT pg_catalog.setval('public.approval_id_seq', 1, true);
SELECT pg_catalog.setval('public.change_id_seq', 25, true);
SELECT pg_catalog.setval('public.deck_content_id_seq', 2, true);
SELECT pg_catalog.setval('public.deck_id_seq', 1, true);
SELECT pg_catalog.setval('public.deck_version_id_seq', 1, true);
SELECT pg_catalog.setval('public.element_map_id_seq', 1, true);
SELECT pg_catalog.setval('public.entry_id_seq', 12, true);
SELECT pg_catalog.setval('public.guest_id_seq', 1, true);
SELECT pg_catalog.setval('public.image_id_seq', 5, true);
SELECT pg_catalog.setval('public.image_request_id_seq', 1, false);
SELECT pg_catalog.setval('public.invitation_id_seq', 1, true);
SELECT pg_catalog.setval('public.known_browser_id_seq', 3, true);
SELECT pg_catalog.setval('public.link_mail_id_seq', 1, true);
SELECT pg_catalog.setval('public.membership_id_seq', 2, true);
SELECT pg_catalog.setval('public.notification_id_seq', 23, true);
SELECT pg_catalog.setval('public.oauth_grant_id_seq', 1, false);
SELECT pg_catalog.setval('public.outbox_id_seq', 25, true);
SELECT pg_catalog.setval('public.owner_appointment_id_seq', 1, false);
SELECT pg_catalog.setval('public.page_id_seq', 5, true);
SELECT pg_catalog.setval('public.person_id_seq', 4, true);
SELECT pg_catalog.setval('public.personal_token_id_seq', 5, true);
SELECT pg_catalog.setval('public.project_id_seq', 1, true);
SELECT pg_catalog.setval('public.provider_identity_id_seq', 1, false);
SELECT pg_catalog.setval('public.reply_image_id_seq', 1, true);
SELECT pg_catalog.setval('public.screenshot_id_seq', 5, true);
SELECT pg_catalog.setval('public.share_link_id_seq', 1, true);
SELECT pg_catalog.setval('public.snapshot_id_seq', 1, false);
SELECT pg_catalog.setval('public.webhook_delivery_id_seq', 21, true);
SELECT pg_catalog.setval('public.webhook_event_id_seq', 42, true);
SELECT pg_catalog.setval('public.webhook_id_seq', 2, true);
ALTER TABLE ONLY public.access_token
    ADD CONSTRAINT access_token_pkey PRIMARY KEY (token_hash);
ALTER TABLE ONLY public.address_confirmation
    ADD CONSTRAINT address_confirmation_pkey PRIMARY KEY (person_id);
ALTER TABLE ONLY public.address_confirmation
    ADD CONSTRAINT address_confirmation_token_hash_key UNIQUE (token_hash);
ALTER TABLE ONLY public.admission
    ADD CONSTRAINT admission_pkey PRIMARY KEY (guest_id, share_link_id);
ALTER TABLE ONLY public.agent_key
    ADD CONSTRAINT agent_key_creator_id_client_id_key UNIQUE (creator_id, client_id);
ALTER TABLE ONLY public.agent_key
    ADD CONSTRAINT agent_key_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.agent_key
    ADD CONSTRAINT agent_key_token_hash_key UNIQUE (token_hash);
ALTER TABLE ONLY public.annotation_count
    ADD CONSTRAINT annotation_count_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.annotation
    ADD CONSTRAINT annotation_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.annotation
    ADD CONSTRAINT annotation_thumbnail_token_key UNIQUE (thumbnail_token);
ALTER TABLE ONLY public.approval
    ADD CONSTRAINT approval_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.attempt
    ADD CONSTRAINT attempt_pkey PRIMARY KEY (subject_hash);
ALTER TABLE ONLY public.authorization_code
    ADD CONSTRAINT authorization_code_grant_id_key UNIQUE (grant_id);
ALTER TABLE ONLY public.authorization_code
    ADD CONSTRAINT authorization_code_pkey PRIMARY KEY (code_hash);
ALTER TABLE ONLY public.change_feed
    ADD CONSTRAINT change_feed_pkey PRIMARY KEY (only_row);
ALTER TABLE ONLY public.change
    ADD CONSTRAINT change_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.continuity
    ADD CONSTRAINT continuity_pkey PRIMARY KEY (only_row);
ALTER TABLE ONLY public.current_view
    ADD CONSTRAINT current_view_pkey PRIMARY KEY (person_id, project_id);
ALTER TABLE public.deck_content_chunk
    ADD CONSTRAINT deck_content_chunk_check CHECK ((num_nonnulls(bytes, bytes_key) = 1)) NOT VALID;
ALTER TABLE ONLY public.deck_content_chunk
    ADD CONSTRAINT deck_content_chunk_pkey PRIMARY KEY (content_id, "position");
ALTER TABLE ONLY public.deck_content
    ADD CONSTRAINT deck_content_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.deck_content
    ADD CONSTRAINT deck_content_project_id_sha256_key UNIQUE (project_id, sha256);
ALTER TABLE ONLY public.deck_file
    ADD CONSTRAINT deck_file_pkey PRIMARY KEY (version_id, path);
ALTER TABLE ONLY public.deck_pass
    ADD CONSTRAINT deck_pass_pkey PRIMARY KEY (token_hash);
ALTER TABLE ONLY public.deck
    ADD CONSTRAINT deck_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.deck
    ADD CONSTRAINT deck_project_id_slug_key UNIQUE (project_id, slug);
ALTER TABLE ONLY public.deck_upload_part
    ADD CONSTRAINT deck_upload_part_pkey PRIMARY KEY (version_id, "position");
ALTER TABLE ONLY public.deck_version
    ADD CONSTRAINT deck_version_deck_id_number_key UNIQUE (deck_id, number);
ALTER TABLE ONLY public.deck_version
    ADD CONSTRAINT deck_version_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.device_code
    ADD CONSTRAINT device_code_grant_id_key UNIQUE (grant_id);
ALTER TABLE ONLY public.device_code
    ADD CONSTRAINT device_code_pkey PRIMARY KEY (code_hash);
ALTER TABLE ONLY public.device_code
    ADD CONSTRAINT device_code_user_code_hash_key UNIQUE (user_code_hash);
ALTER TABLE ONLY public.element_map
    ADD CONSTRAINT element_map_image_id_key UNIQUE (image_id);
ALTER TABLE ONLY public.element_map
    ADD CONSTRAINT element_map_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.element
    ADD CONSTRAINT element_pkey PRIMARY KEY (map_id, "position");
ALTER TABLE ONLY public.entry
    ADD CONSTRAINT entry_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY public.guest
    ADD CONSTRAINT guest_confirmation_hash_key UNIQUE (confirmation_hash);
ALTER TABLE ONLY public.guest
    ADD CONSTRAINT guest_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.guest
    ADD CONSTRAINT guest_return_token_key UNIQUE (return_token);
ALTER TABLE ONLY public.guest_session
    ADD CONSTRAINT guest_session_pkey PRIMARY KEY (token_hash);
ALTER TABLE ONLY public.guest_subscription
    ADD CONSTRAINT guest_subscription_pkey PRIMARY KEY (annotation_id, guest_id);
ALTER TABLE ONLY public.guest
    ADD CONSTRAINT guest_unsubscribe_token_key UNIQUE (unsubscribe_token);
ALTER TABLE ONLY public.idempotent_request
    ADD CONSTRAINT idempotent_request_pkey PRIMARY KEY (key_hash);
ALTER TABLE public.image_content
    ADD CONSTRAINT image_content_check CHECK (((num_nonnulls(original, original_key) = 1) AND (num_nonnulls(preview, preview_key) = 1))) NOT VALID;
ALTER TABLE ONLY public.image_content
    ADD CONSTRAINT image_content_pkey PRIMARY KEY (image_id);
ALTER TABLE ONLY public.image
    ADD CONSTRAINT image_map_token_hash_key UNIQUE (map_token_hash);
ALTER TABLE ONLY public.image
    ADD CONSTRAINT image_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.image_request
    ADD CONSTRAINT image_request_page_id_hint_ordinal_key UNIQUE (page_id, hint, ordinal);
ALTER TABLE ONLY public.image_request
    ADD CONSTRAINT image_request_pkey PRIMARY KEY (id);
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
ALTER TABLE ONLY public.known_browser
    ADD CONSTRAINT known_browser_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.known_browser
    ADD CONSTRAINT known_browser_token_hash_person_id_key UNIQUE (token_hash, person_id);
ALTER TABLE ONLY public.link_mail
    ADD CONSTRAINT link_mail_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.mail_block
    ADD CONSTRAINT mail_block_pkey PRIMARY KEY (address);
ALTER TABLE ONLY public.mail_report
    ADD CONSTRAINT mail_report_pkey PRIMARY KEY (fingerprint);
ALTER TABLE ONLY public.mailed_token
    ADD CONSTRAINT mailed_token_pkey PRIMARY KEY (token_hash);
ALTER TABLE ONLY public.marker
    ADD CONSTRAINT marker_pkey PRIMARY KEY (annotation_id, source);
ALTER TABLE ONLY public.membership
    ADD CONSTRAINT membership_person_id_project_id_key UNIQUE (person_id, project_id);
ALTER TABLE ONLY public.membership
    ADD CONSTRAINT membership_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.mention
    ADD CONSTRAINT mention_pkey PRIMARY KEY (annotation_id, entry_id, person_id);
ALTER TABLE ONLY public.notification
    ADD CONSTRAINT notification_annotation_id_person_id_entry_id_key UNIQUE (annotation_id, person_id, entry_id);
ALTER TABLE ONLY public.notification
    ADD CONSTRAINT notification_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.oauth_client
    ADD CONSTRAINT oauth_client_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.oauth_grant
    ADD CONSTRAINT oauth_grant_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.object_deletion
    ADD CONSTRAINT object_deletion_pkey PRIMARY KEY (key);
ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.owner_appointment
    ADD CONSTRAINT owner_appointment_pkey PRIMARY KEY (id);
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
ALTER TABLE ONLY public.placement_task
    ADD CONSTRAINT placement_task_pkey PRIMARY KEY (page_id);
ALTER TABLE ONLY public.project
    ADD CONSTRAINT project_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.project_watch
    ADD CONSTRAINT project_watch_pkey PRIMARY KEY (project_id, person_id);
ALTER TABLE ONLY public.provider_identity
    ADD CONSTRAINT provider_identity_issuer_subject_key UNIQUE (issuer, subject);
ALTER TABLE ONLY public.provider_identity
    ADD CONSTRAINT provider_identity_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.refresh_token
    ADD CONSTRAINT refresh_token_pkey PRIMARY KEY (token_hash);
ALTER TABLE public.reply_image
    ADD CONSTRAINT reply_image_check CHECK ((num_nonnulls(original, original_key) = 1)) NOT VALID;
ALTER TABLE ONLY public.reply_image
    ADD CONSTRAINT reply_image_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.screenshot
    ADD CONSTRAINT screenshot_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.session
    ADD CONSTRAINT session_pkey PRIMARY KEY (token_hash);
ALTER TABLE ONLY public.share_link
    ADD CONSTRAINT share_link_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.share_link
    ADD CONSTRAINT share_link_token_hash_key UNIQUE (token_hash);
ALTER TABLE ONLY public.slide
    ADD CONSTRAINT slide_pkey PRIMARY KEY (version_id, "position");
ALTER TABLE ONLY public.snapshot
    ADD CONSTRAINT snapshot_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.snapshot
    ADD CONSTRAINT snapshot_project_id_manifest_digest_key UNIQUE (project_id, manifest_digest);
ALTER TABLE ONLY public.thread_subscription
    ADD CONSTRAINT thread_subscription_pkey PRIMARY KEY (annotation_id, person_id);
ALTER TABLE ONLY public.webhook_delivery
    ADD CONSTRAINT webhook_delivery_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.webhook_event
    ADD CONSTRAINT webhook_event_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.webhook
    ADD CONSTRAINT webhook_pkey PRIMARY KEY (id);
CREATE INDEX access_token_grant_id_idx ON public.access_token USING btree (grant_id);
CREATE INDEX admission_share_link_id_idx ON public.admission USING btree (share_link_id);
CREATE INDEX agent_key_project_id_idx ON public.agent_key USING btree (project_id);
CREATE INDEX annotation_agent_key_id_idx ON public.annotation USING btree (agent_key_id) WHERE (agent_key_id IS NOT NULL);
CREATE INDEX annotation_claimed_until_idx ON public.annotation USING btree (claimed_until) WHERE (claimed_until IS NOT NULL);
CREATE INDEX annotation_count_project_id_idx ON public.annotation_count USING btree (project_id);
CREATE INDEX annotation_guest_id_idx ON public.annotation USING btree (guest_id) WHERE (guest_id IS NOT NULL);
CREATE INDEX annotation_latest_screenshot_id_viewport_idx ON public.annotation USING btree (latest_screenshot_id, viewport) WHERE (latest_screenshot_id IS NOT NULL);
CREATE INDEX annotation_project_id_id_idx ON public.annotation USING btree (project_id, id);
CREATE INDEX annotation_project_id_id_idx1 ON public.annotation USING btree (project_id, id) WHERE (status = 'OPEN'::text);
CREATE INDEX annotation_project_id_id_idx2 ON public.annotation USING btree (project_id, id) WHERE needs_reply;
CREATE INDEX annotation_project_id_idx ON public.annotation USING btree (project_id) WHERE ((type = 'CODE'::text) AND (status = 'OPEN'::text));
CREATE INDEX annotation_project_id_path_line_id_idx ON public.annotation USING btree (project_id, path, line, id) WHERE (type = 'CODE'::text);
CREATE INDEX annotation_project_id_source_idx ON public.annotation USING btree (project_id, source) WHERE (source IS NOT NULL);
CREATE INDEX annotation_screenshot_id_id_idx ON public.annotation USING btree (screenshot_id, id);
CREATE INDEX annotation_screenshot_id_viewport_idx ON public.annotation USING btree (screenshot_id, viewport) WHERE (status = 'OPEN'::text);
CREATE INDEX annotation_search ON public.annotation USING gin (to_tsvector('english'::regconfig, text));
CREATE INDEX approval_deck_id_idx ON public.approval USING btree (deck_id) WHERE (deck_id IS NOT NULL);
CREATE INDEX approval_project_id_idx ON public.approval USING btree (project_id);
CREATE INDEX approval_snapshot_id_idx ON public.approval USING btree (snapshot_id) WHERE (snapshot_id IS NOT NULL);
CREATE INDEX change_id_idx ON public.change USING btree (id) WHERE ("position" IS NULL);
CREATE INDEX change_project_id_position_idx ON public.change USING btree (project_id, "position") WHERE ("position" IS NOT NULL);
CREATE INDEX current_view_annotation_id_idx ON public.current_view USING btree (annotation_id);
CREATE INDEX current_view_screenshot_id_idx ON public.current_view USING btree (screenshot_id);
CREATE INDEX deck_file_content_id_idx ON public.deck_file USING btree (content_id);
CREATE INDEX deck_pass_grant_id_idx ON public.deck_pass USING btree (grant_id) WHERE (grant_id IS NOT NULL);
CREATE INDEX deck_pass_version_id_idx ON public.deck_pass USING btree (version_id);
CREATE INDEX deck_version_project_id_idx ON public.deck_version USING btree (project_id);
CREATE INDEX entry_agent_key_id_idx ON public.entry USING btree (agent_key_id) WHERE (agent_key_id IS NOT NULL);
CREATE INDEX entry_annotation_id_id_idx ON public.entry USING btree (annotation_id, id);
CREATE INDEX entry_guest_id_idx ON public.entry USING btree (guest_id) WHERE (guest_id IS NOT NULL);
CREATE INDEX entry_search ON public.entry USING gin (to_tsvector('english'::regconfig, body)) WHERE (body IS NOT NULL);
CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);
CREATE INDEX guest_session_guest_id_idx ON public.guest_session USING btree (guest_id);
CREATE INDEX guest_subscription_guest_id_idx ON public.guest_subscription USING btree (guest_id);
CREATE INDEX idempotent_request_created_at_idx ON public.idempotent_request USING btree (created_at);
CREATE INDEX image_request_annotation_id_idx ON public.image_request USING btree (annotation_id);
CREATE INDEX image_request_content_id_idx ON public.image_request USING btree (content_id);
CREATE INDEX image_upload_expires_at_idx ON public.image USING btree (upload_expires_at) WHERE (upload_expires_at IS NOT NULL);
CREATE INDEX invitation_grant_id_idx ON public.invitation USING btree (grant_id) WHERE (grant_id IS NOT NULL);
CREATE INDEX known_browser_person_id_idx ON public.known_browser USING btree (person_id);
CREATE INDEX link_mail_due_at_idx ON public.link_mail USING btree (due_at);
CREATE INDEX membership_project_id_idx ON public.membership USING btree (project_id);
CREATE INDEX membership_project_id_idx1 ON public.membership USING btree (project_id) WHERE (role = 'OWNER'::text);
CREATE INDEX notification_approval_id_idx ON public.notification USING btree (approval_id) WHERE (approval_id IS NOT NULL);
CREATE INDEX notification_created_at_idx ON public.notification USING btree (created_at);
CREATE INDEX notification_person_id_created_at_id_idx ON public.notification USING btree (person_id, created_at, id);
CREATE INDEX notification_person_id_idx ON public.notification USING btree (person_id) WHERE (NOT read);
CREATE INDEX oauth_grant_client_id_idx ON public.oauth_grant USING btree (client_id);
CREATE INDEX oauth_grant_person_id_idx ON public.oauth_grant USING btree (person_id);
CREATE INDEX oauth_grant_project_id_idx ON public.oauth_grant USING btree (project_id);
CREATE INDEX object_deletion_due_at_idx ON public.object_deletion USING btree (due_at);
CREATE INDEX outbox_retry_at_id_idx ON public.outbox USING btree (retry_at, id);
CREATE INDEX owner_appointment_project_id_idx ON public.owner_appointment USING btree (project_id);
CREATE INDEX page_deck_id_idx ON public.page USING btree (deck_id) WHERE (deck_id IS NOT NULL);
CREATE INDEX personal_token_person_id_idx ON public.personal_token USING btree (person_id);
CREATE INDEX provider_identity_person_id_idx ON public.provider_identity USING btree (person_id);
CREATE INDEX refresh_token_grant_id_idx ON public.refresh_token USING btree (grant_id);
CREATE INDEX reply_image_entry_id_idx ON public.reply_image USING btree (entry_id);
CREATE INDEX screenshot_page_id_id_idx ON public.screenshot USING btree (page_id, id);
CREATE INDEX screenshot_project_id_id_idx ON public.screenshot USING btree (project_id, id);
CREATE INDEX screenshot_snapshot_id_idx ON public.screenshot USING btree (snapshot_id) WHERE (snapshot_id IS NOT NULL);
CREATE INDEX session_person_id_idx ON public.session USING btree (person_id);
CREATE INDEX share_link_deck_id_idx ON public.share_link USING btree (deck_id) WHERE (deck_id IS NOT NULL);
CREATE INDEX share_link_expires_at_idx ON public.share_link USING btree (expires_at) WHERE (expires_at IS NOT NULL);
CREATE INDEX share_link_page_id_idx ON public.share_link USING btree (page_id) WHERE (page_id IS NOT NULL);
CREATE INDEX share_link_project_id_idx ON public.share_link USING btree (project_id);
CREATE INDEX slide_artwork_id_idx ON public.slide USING btree (artwork_id);
CREATE INDEX slide_screenshot_id_idx ON public.slide USING btree (screenshot_id);
CREATE INDEX thread_counter_page_id_idx ON public.thread_counter USING btree (page_id);
CREATE UNIQUE INDEX thread_counter_project_id_coalesce_idx ON public.thread_counter USING btree (project_id, COALESCE(page_id, (0)::bigint));
CREATE INDEX webhook_delivery_created_at_idx ON public.webhook_delivery USING btree (created_at);
CREATE INDEX webhook_delivery_webhook_id_annotation_id_id_idx ON public.webhook_delivery USING btree (webhook_id, annotation_id, id) WHERE ((status = 'PENDING'::text) AND (last_attempt_at IS NULL));
CREATE INDEX webhook_delivery_webhook_id_due_at_id_idx ON public.webhook_delivery USING btree (webhook_id, due_at, id) WHERE (status = 'PENDING'::text);
CREATE INDEX webhook_delivery_webhook_id_id_idx ON public.webhook_delivery USING btree (webhook_id, id);
CREATE INDEX webhook_delivery_webhook_id_idx ON public.webhook_delivery USING btree (webhook_id) WHERE (leased_until IS NOT NULL);
CREATE INDEX webhook_event_annotation_id_idx ON public.webhook_event USING btree (annotation_id);
CREATE INDEX webhook_event_delivery_id_idx ON public.webhook_event USING btree (delivery_id);
CREATE INDEX webhook_event_webhook_id_idx ON public.webhook_event USING btree (webhook_id);
CREATE INDEX webhook_project_id_idx ON public.webhook USING btree (project_id);
CREATE TRIGGER count_changed AFTER UPDATE ON public.annotation FOR EACH ROW WHEN ((((((old.project_id IS DISTINCT FROM new.project_id) OR (old.status IS DISTINCT FROM new.status)) OR (old.type IS DISTINCT FROM new.type)) OR (old.viewport IS DISTINCT FROM new.viewport)) OR (old.needs_reply IS DISTINCT FROM new.needs_reply))) EXECUTE FUNCTION public.count_change();
CREATE TRIGGER count_deleted AFTER DELETE ON public.annotation REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION public.count_rows();
CREATE TRIGGER count_inserted AFTER INSERT ON public.annotation REFERENCING NEW TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION public.count_rows();
CREATE TRIGGER track_bytes AFTER INSERT OR DELETE OR UPDATE ON public.deck_content_chunk FOR EACH ROW EXECUTE FUNCTION public.track_bytes();
CREATE TRIGGER track_original AFTER INSERT OR DELETE OR UPDATE ON public.image_content FOR EACH ROW EXECUTE FUNCTION public.track_original();
CREATE TRIGGER track_original AFTER INSERT OR DELETE OR UPDATE ON public.reply_image FOR EACH ROW EXECUTE FUNCTION public.track_original();
CREATE TRIGGER track_preview AFTER INSERT OR DELETE OR UPDATE ON public.image_content FOR EACH ROW EXECUTE FUNCTION public.track_preview();
ALTER TABLE ONLY public.access_token
    ADD CONSTRAINT access_token_grant_id_fkey FOREIGN KEY (grant_id) REFERENCES public.oauth_grant(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.address_confirmation
    ADD CONSTRAINT address_confirmation_person_id_fkey FOREIGN KEY (person_id) REFERENCES public.person(id);
ALTER TABLE ONLY public.admission
    ADD CONSTRAINT admission_guest_id_fkey FOREIGN KEY (guest_id) REFERENCES public.guest(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.admission
    ADD CONSTRAINT admission_share_link_id_fkey FOREIGN KEY (share_link_id) REFERENCES public.share_link(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.agent_key
    ADD CONSTRAINT agent_key_creator_id_fkey FOREIGN KEY (creator_id) REFERENCES public.person(id);
ALTER TABLE ONLY public.agent_key
    ADD CONSTRAINT agent_key_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.annotation
    ADD CONSTRAINT annotation_agent_key_id_fkey FOREIGN KEY (agent_key_id) REFERENCES public.agent_key(id) DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY public.annotation_count
    ADD CONSTRAINT annotation_count_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.annotation
    ADD CONSTRAINT annotation_guest_id_fkey FOREIGN KEY (guest_id) REFERENCES public.guest(id);
ALTER TABLE ONLY public.annotation
    ADD CONSTRAINT annotation_latest_screenshot_id_fkey FOREIGN KEY (latest_screenshot_id) REFERENCES public.screenshot(id) ON DELETE SET NULL;
ALTER TABLE ONLY public.annotation
    ADD CONSTRAINT annotation_person_id_fkey FOREIGN KEY (person_id) REFERENCES public.person(id);
ALTER TABLE ONLY public.annotation
    ADD CONSTRAINT annotation_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.annotation
    ADD CONSTRAINT annotation_screenshot_id_fkey FOREIGN KEY (screenshot_id) REFERENCES public.screenshot(id);
ALTER TABLE ONLY public.approval
    ADD CONSTRAINT approval_deck_id_fkey FOREIGN KEY (deck_id) REFERENCES public.deck(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.approval
    ADD CONSTRAINT approval_person_id_fkey FOREIGN KEY (person_id) REFERENCES public.person(id);
ALTER TABLE ONLY public.approval
    ADD CONSTRAINT approval_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.approval
    ADD CONSTRAINT approval_snapshot_id_fkey FOREIGN KEY (snapshot_id) REFERENCES public.snapshot(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.authorization_code
    ADD CONSTRAINT authorization_code_grant_id_fkey FOREIGN KEY (grant_id) REFERENCES public.oauth_grant(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.current_view
    ADD CONSTRAINT current_view_annotation_id_fkey FOREIGN KEY (annotation_id) REFERENCES public.annotation(id) ON DELETE SET NULL;
ALTER TABLE ONLY public.current_view
    ADD CONSTRAINT current_view_person_id_project_id_fkey FOREIGN KEY (person_id, project_id) REFERENCES public.membership(person_id, project_id) ON DELETE CASCADE;
ALTER TABLE ONLY public.current_view
    ADD CONSTRAINT current_view_screenshot_id_fkey FOREIGN KEY (screenshot_id) REFERENCES public.screenshot(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.deck_content_chunk
    ADD CONSTRAINT deck_content_chunk_content_id_fkey FOREIGN KEY (content_id) REFERENCES public.deck_content(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.deck_content
    ADD CONSTRAINT deck_content_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.deck_file
    ADD CONSTRAINT deck_file_content_id_fkey FOREIGN KEY (content_id) REFERENCES public.deck_content(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.deck_file
    ADD CONSTRAINT deck_file_version_id_fkey FOREIGN KEY (version_id) REFERENCES public.deck_version(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.deck_pass
    ADD CONSTRAINT deck_pass_agent_key_id_fkey FOREIGN KEY (agent_key_id) REFERENCES public.agent_key(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.deck_pass
    ADD CONSTRAINT deck_pass_grant_id_fkey FOREIGN KEY (grant_id) REFERENCES public.oauth_grant(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.deck_pass
    ADD CONSTRAINT deck_pass_guest_id_fkey FOREIGN KEY (guest_id) REFERENCES public.guest(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.deck_pass
    ADD CONSTRAINT deck_pass_person_id_fkey FOREIGN KEY (person_id) REFERENCES public.person(id);
ALTER TABLE ONLY public.deck_pass
    ADD CONSTRAINT deck_pass_version_id_fkey FOREIGN KEY (version_id) REFERENCES public.deck_version(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.deck
    ADD CONSTRAINT deck_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.deck_upload_part
    ADD CONSTRAINT deck_upload_part_version_id_fkey FOREIGN KEY (version_id) REFERENCES public.deck_version(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.deck_version
    ADD CONSTRAINT deck_version_deck_id_fkey FOREIGN KEY (deck_id) REFERENCES public.deck(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.deck_version
    ADD CONSTRAINT deck_version_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.deck_version
    ADD CONSTRAINT deck_version_publisher_id_fkey FOREIGN KEY (publisher_id) REFERENCES public.person(id);
ALTER TABLE ONLY public.device_code
    ADD CONSTRAINT device_code_client_id_fkey FOREIGN KEY (client_id) REFERENCES public.oauth_client(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.device_code
    ADD CONSTRAINT device_code_grant_id_fkey FOREIGN KEY (grant_id) REFERENCES public.oauth_grant(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.element
    ADD CONSTRAINT element_map_id_fkey FOREIGN KEY (map_id) REFERENCES public.element_map(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.element_map
    ADD CONSTRAINT element_map_image_id_fkey FOREIGN KEY (image_id) REFERENCES public.image(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.entry
    ADD CONSTRAINT entry_agent_key_id_fkey FOREIGN KEY (agent_key_id) REFERENCES public.agent_key(id) DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY public.entry
    ADD CONSTRAINT entry_annotation_id_fkey FOREIGN KEY (annotation_id) REFERENCES public.annotation(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.entry
    ADD CONSTRAINT entry_guest_id_fkey FOREIGN KEY (guest_id) REFERENCES public.guest(id);
ALTER TABLE ONLY public.entry
    ADD CONSTRAINT entry_person_id_fkey FOREIGN KEY (person_id) REFERENCES public.person(id);
ALTER TABLE ONLY public.guest_session
    ADD CONSTRAINT guest_session_guest_id_fkey FOREIGN KEY (guest_id) REFERENCES public.guest(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.guest_subscription
    ADD CONSTRAINT guest_subscription_annotation_id_fkey FOREIGN KEY (annotation_id) REFERENCES public.annotation(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.guest_subscription
    ADD CONSTRAINT guest_subscription_guest_id_fkey FOREIGN KEY (guest_id) REFERENCES public.guest(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.image_content
    ADD CONSTRAINT image_content_image_id_fkey FOREIGN KEY (image_id) REFERENCES public.image(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.image_request
    ADD CONSTRAINT image_request_annotation_id_fkey FOREIGN KEY (annotation_id) REFERENCES public.annotation(id) ON DELETE SET NULL;
ALTER TABLE ONLY public.image_request
    ADD CONSTRAINT image_request_content_id_fkey FOREIGN KEY (content_id) REFERENCES public.deck_content(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.image_request
    ADD CONSTRAINT image_request_page_id_fkey FOREIGN KEY (page_id) REFERENCES public.page(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.image
    ADD CONSTRAINT image_screenshot_id_fkey FOREIGN KEY (screenshot_id) REFERENCES public.screenshot(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.invitation
    ADD CONSTRAINT invitation_grant_id_fkey FOREIGN KEY (grant_id) REFERENCES public.oauth_grant(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.invitation
    ADD CONSTRAINT invitation_inviter_id_fkey FOREIGN KEY (inviter_id) REFERENCES public.person(id);
ALTER TABLE ONLY public.invitation
    ADD CONSTRAINT invitation_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.known_browser
    ADD CONSTRAINT known_browser_person_id_fkey FOREIGN KEY (person_id) REFERENCES public.person(id);
ALTER TABLE ONLY public.marker
    ADD CONSTRAINT marker_annotation_id_fkey FOREIGN KEY (annotation_id) REFERENCES public.annotation(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.membership
    ADD CONSTRAINT membership_person_id_fkey FOREIGN KEY (person_id) REFERENCES public.person(id);
ALTER TABLE ONLY public.membership
    ADD CONSTRAINT membership_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.mention
    ADD CONSTRAINT mention_annotation_id_fkey FOREIGN KEY (annotation_id) REFERENCES public.annotation(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.mention
    ADD CONSTRAINT mention_person_id_fkey FOREIGN KEY (person_id) REFERENCES public.person(id);
ALTER TABLE ONLY public.notification
    ADD CONSTRAINT notification_annotation_id_fkey FOREIGN KEY (annotation_id) REFERENCES public.annotation(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.notification
    ADD CONSTRAINT notification_approval_id_fkey FOREIGN KEY (approval_id) REFERENCES public.approval(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.oauth_grant
    ADD CONSTRAINT oauth_grant_agent_id_fkey FOREIGN KEY (agent_id) REFERENCES public.agent_key(id);
ALTER TABLE ONLY public.oauth_grant
    ADD CONSTRAINT oauth_grant_client_id_fkey FOREIGN KEY (client_id) REFERENCES public.oauth_client(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.oauth_grant
    ADD CONSTRAINT oauth_grant_person_id_fkey FOREIGN KEY (person_id) REFERENCES public.person(id);
ALTER TABLE ONLY public.oauth_grant
    ADD CONSTRAINT oauth_grant_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.owner_appointment
    ADD CONSTRAINT owner_appointment_administrator_id_fkey FOREIGN KEY (administrator_id) REFERENCES public.person(id);
ALTER TABLE ONLY public.owner_appointment
    ADD CONSTRAINT owner_appointment_owner_id_fkey FOREIGN KEY (owner_id) REFERENCES public.person(id);
ALTER TABLE ONLY public.owner_appointment
    ADD CONSTRAINT owner_appointment_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.page
    ADD CONSTRAINT page_deck_id_fkey FOREIGN KEY (deck_id) REFERENCES public.deck(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.page
    ADD CONSTRAINT page_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.password_link
    ADD CONSTRAINT password_link_issuer_id_fkey FOREIGN KEY (issuer_id) REFERENCES public.person(id);
ALTER TABLE ONLY public.password_link
    ADD CONSTRAINT password_link_person_id_fkey FOREIGN KEY (person_id) REFERENCES public.person(id);
ALTER TABLE ONLY public.personal_token
    ADD CONSTRAINT personal_token_person_id_fkey FOREIGN KEY (person_id) REFERENCES public.person(id);
ALTER TABLE ONLY public.placement_task
    ADD CONSTRAINT placement_task_page_id_fkey FOREIGN KEY (page_id) REFERENCES public.page(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.project_watch
    ADD CONSTRAINT project_watch_person_id_project_id_fkey FOREIGN KEY (person_id, project_id) REFERENCES public.membership(person_id, project_id) ON DELETE CASCADE;
ALTER TABLE ONLY public.provider_identity
    ADD CONSTRAINT provider_identity_person_id_fkey FOREIGN KEY (person_id) REFERENCES public.person(id);
ALTER TABLE ONLY public.refresh_token
    ADD CONSTRAINT refresh_token_grant_id_fkey FOREIGN KEY (grant_id) REFERENCES public.oauth_grant(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.reply_image
    ADD CONSTRAINT reply_image_entry_id_fkey FOREIGN KEY (entry_id) REFERENCES public.entry(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.screenshot
    ADD CONSTRAINT screenshot_page_id_fkey FOREIGN KEY (page_id) REFERENCES public.page(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.screenshot
    ADD CONSTRAINT screenshot_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.screenshot
    ADD CONSTRAINT screenshot_snapshot_id_fkey FOREIGN KEY (snapshot_id) REFERENCES public.snapshot(id) ON DELETE SET NULL;
ALTER TABLE ONLY public.session
    ADD CONSTRAINT session_person_id_fkey FOREIGN KEY (person_id) REFERENCES public.person(id);
ALTER TABLE ONLY public.share_link
    ADD CONSTRAINT share_link_creator_id_fkey FOREIGN KEY (creator_id) REFERENCES public.person(id);
ALTER TABLE ONLY public.share_link
    ADD CONSTRAINT share_link_deck_id_fkey FOREIGN KEY (deck_id) REFERENCES public.deck(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.share_link
    ADD CONSTRAINT share_link_page_id_fkey FOREIGN KEY (page_id) REFERENCES public.page(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.share_link
    ADD CONSTRAINT share_link_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.slide
    ADD CONSTRAINT slide_artwork_id_fkey FOREIGN KEY (artwork_id) REFERENCES public.deck_content(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.slide
    ADD CONSTRAINT slide_screenshot_id_fkey FOREIGN KEY (screenshot_id) REFERENCES public.screenshot(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.slide
    ADD CONSTRAINT slide_version_id_fkey FOREIGN KEY (version_id) REFERENCES public.deck_version(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.snapshot
    ADD CONSTRAINT snapshot_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.thread_counter
    ADD CONSTRAINT thread_counter_page_id_fkey FOREIGN KEY (page_id) REFERENCES public.page(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.thread_counter
    ADD CONSTRAINT thread_counter_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.thread_subscription
    ADD CONSTRAINT thread_subscription_annotation_id_fkey FOREIGN KEY (annotation_id) REFERENCES public.annotation(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.thread_subscription
    ADD CONSTRAINT thread_subscription_person_id_fkey FOREIGN KEY (person_id) REFERENCES public.person(id);
ALTER TABLE ONLY public.webhook
    ADD CONSTRAINT webhook_chosen_by_fkey FOREIGN KEY (chosen_by) REFERENCES public.person(id);
ALTER TABLE ONLY public.webhook_delivery
    ADD CONSTRAINT webhook_delivery_webhook_id_fkey FOREIGN KEY (webhook_id) REFERENCES public.webhook(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.webhook_event
    ADD CONSTRAINT webhook_event_delivery_id_fkey FOREIGN KEY (delivery_id) REFERENCES public.webhook_delivery(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.webhook_event
    ADD CONSTRAINT webhook_event_webhook_id_fkey FOREIGN KEY (webhook_id) REFERENCES public.webhook(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.webhook
    ADD CONSTRAINT webhook_project_id_fkey FOREIGN KEY (project_id) REFERENCES public.project(id) ON DELETE CASCADE;
