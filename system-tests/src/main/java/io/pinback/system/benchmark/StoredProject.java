package io.pinback.system.benchmark;

import io.pinback.system.harness.Person;
import io.pinback.system.harness.Progress;
import io.pinback.system.harness.Project;
import io.pinback.system.harness.Sql;
import java.util.List;

/**
 * A project that is made through the API and filled through SQL: pages of ten screenshots with fifty annotations each,
 * by a hundred members, every one with an agent's reply.
 */
record StoredProject(Project project, Sql sql) {

    static final int ON_A_SCREENSHOT = 50;

    private static final String MEMBERS = """
            with people as (
                insert into person (email, name)
                select 'reviewer-%1$s-' || n || '@example.test', 'Reviewer' from generate_series(1, 100) n
                returning id)
            insert into membership (project_id, person_id, role) select %1$s, id, 'MEMBER' from people""";

    private static final String SCREENSHOTS = """
            with pages as (
                insert into page (project_id, name, name_key, last_version)
                select %1$s, '/page/' || n, '/page/' || n, 10 from generate_series(0, (%2$s - 1) / 10) n
                returning id),
            screenshots as (
                insert into screenshot (project_id, page_id, title, version, status)
                select %1$s, id, 'Version ' || n, n, 'READY' from pages, generate_series(1, 10) n
                order by id, n limit %2$s
                returning id)
            insert into image (screenshot_id, viewport, status, format, width, height)
            select id, 'DESKTOP', 'READY', 'PNG', 1280, 800 from screenshots""";

    /** The checks of foreign keys are switched off, since they would take most of the time. Counting stays on. */
    private static final String THREADS = """
            alter table annotation enable always trigger count_inserted;
            set session_replication_role = replica;
            with annotations as (
                insert into annotation (project_id, person_id, text, status, type, screenshot_id, viewport, x_percent,
                                        y_percent, sequence, entry_count, number)
                select %1$s, members[1 + (s.id + n) %% 100], '%2$s',
                       case when n %% %4$s = 0 then 'OPEN' else 'RESOLVED' end, 'POINT', s.id, 'DESKTOP', n, n, 2, 1, n
                from screenshot s, generate_series(1, %5$s) n,
                     (select array_agg(person_id) members from membership where project_id = %1$s) m
                where s.project_id = %1$s order by s.id, n
                returning id)
            insert into entry (annotation_id, agent_key_id, action, body)
            select id, (select id from agent_key where project_id = %1$s), 'COMMENT', '%3$s' from annotations""";

    /** With screenshots for at least so many annotations, and no annotation yet. */
    static StoredProject withRoomFor(int annotations, Person owner, Bench bench) {
        Project project = Project.create(owner, "Shop");
        Sql sql = bench.annotationSql();
        sql.run(MEMBERS.formatted(project.id()));
        sql.run(SCREENSHOTS.formatted(project.id(), (annotations - 1) / ON_A_SCREENSHOT));
        return new StoredProject(project, sql);
    }

    /** A project of its own with so many open annotations, or a few more. */
    static StoredProject allOpen(int annotations, Bench bench) {
        Progress.say(Figure.format("Storing %,d annotations", annotations));
        StoredProject stored =
                withRoomFor(annotations, Person.create(bench.stack().admin(), "Owner"), bench);
        stored.fill(1);
        stored.sql.run("vacuum analyze");
        return stored;
    }

    /** Leaves one annotation in so many open. */
    void fill(int oneOpenIn) {
        sql.run(THREADS.formatted(project.id(), Workload.TEXT, Workload.REPLY, oneOpenIn, ON_A_SCREENSHOT));
    }

    List<Long> annotations() {
        return ids("annotation");
    }

    List<Long> screenshots() {
        return ids("screenshot");
    }

    private List<Long> ids(String table) {
        return sql.run("select id from %s where project_id = %s order by id".formatted(table, project.id())).stream()
                .map(Long::valueOf)
                .toList();
    }
}
