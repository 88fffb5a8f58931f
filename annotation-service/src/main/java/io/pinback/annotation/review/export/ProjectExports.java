package io.pinback.annotation.review.export;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.storage.FileContent;
import io.pinback.annotation.platform.storage.Spool;
import io.pinback.annotation.platform.zip.ZipStream;
import io.pinback.annotation.platform.zip.ZipStream.Entry;
import io.pinback.annotation.project.Projects;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import io.pinback.decks.source.Words;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;

/** All that is in a project, as one zip. {@code docs/reviewers/export.md} describes it. */
@ApplicationScoped
public class ProjectExports {
    private static final int FORMAT = 1;

    /** The last entry. */
    record Summary(int format, long projectId, Instant startedAt, Instant finishedAt) {}

    private final Access access;
    private final Projects projects;
    private final SettingsEntries settings;
    private final ScreenshotEntries screenshots;
    private final ThreadEntries threads;
    private final DeckEntries decks;
    private final Jdbi jdbi;
    private final Spool spool;

    ProjectExports(
            Access access,
            Projects projects,
            SettingsEntries settings,
            ScreenshotEntries screenshots,
            ThreadEntries threads,
            DeckEntries decks,
            Jdbi jdbi,
            Spool spool) {
        this.access = access;
        this.projects = projects;
        this.settings = settings;
        this.screenshots = screenshots;
        this.threads = threads;
        this.decks = decks;
        this.jdbi = jdbi;
        this.spool = spool;
    }

    /** The zip is made as it is read. Whoever takes it must close its content. */
    public Exports.Export of(Caller caller, long projectId) throws IOException {
        access.require(caller, Permission.EXPORT_PROJECT, projectId);
        String slug = Words.slug(projects.get(caller, projectId).project().name());
        // A connected app, such as the command line, gets the same zip as its person, although it cannot list keys or
        // links.
        var reader = new ProjectReader(Caller.person(caller.onBehalfOf()), projectId, access, jdbi, spool);
        Stream<Entry> entries = Stream.of(
                        settings.of(reader),
                        screenshots.of(reader),
                        threads.of(reader),
                        decks.of(reader),
                        summary(reader))
                .reduce(Stream.empty(), Stream::concat);
        return new Exports.Export(
                (slug.isEmpty() ? "project" : slug) + ".zip",
                "application/zip",
                new FileContent(FileContent.UNKNOWN_SIZE, new ZipStream(entries.iterator(), spool.newFile())));
    }

    private static Stream<Entry> summary(ProjectReader reader) {
        Instant start = now();
        return Stream.of(reader.json("export.json", () -> {
            reader.requireAccess();
            return new Summary(FORMAT, reader.projectId(), start, now());
        }));
    }

    private static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }
}
