package io.pinback.digest.mail;

import io.pinback.digest.domain.Cadence;
import io.pinback.digest.domain.Why;
import io.pinback.digest.kind.Kind;
import io.pinback.digest.kind.Section;
import io.pinback.digest.kind.Subject;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import java.util.stream.LongStream;

/**
 * Renders a made-up digest while the service starts, and throws it away. Replicas are added just before windows close, and
 * would otherwise load and interpret this code while every connection waits for it.
 */
@Singleton
class WarmUp {

    /** Past the 200 calls after which a method is first compiled. */
    private static final int ROUNDS = 300;

    private static final int ENTRIES = 3;
    private static final String URL = "https://example.test/";

    void onStart(@Observes StartupEvent start, Composer composer) {
        Digest digest = digest();
        for (int round = 0; round < ROUNDS; round++) {
            composer.compose(digest);
        }
    }

    private static Digest digest() {
        List<Digest.Entry> entries =
                LongStream.rangeClosed(1, ENTRIES).mapToObj(WarmUp::entry).toList();
        return new Digest(
                UUID.randomUUID(),
                Instant.EPOCH,
                Instant.EPOCH,
                ItemCounts.of(entries),
                new Digest.Recipient(ZoneId.of("Europe/Paris"), Cadence.HOURLY, URL, URL),
                entries);
    }

    private static Digest.Entry entry(long annotation) {
        return new Digest.Entry(
                Section.RESOLUTIONS,
                Kind.RESOLUTION,
                null,
                Subject.annotation(annotation),
                1,
                Why.AUTHOR,
                false,
                Instant.EPOCH,
                "Agent",
                new Digest.Project(1, "Project", URL),
                new Digest.Place("screenshot/1", "Page", "Version 1"),
                "It’s hard to read.",
                new Digest.Links(URL, URL, null, URL),
                new Digest.Comment(1L, "Darkened in `theme.css`.", "Agent"),
                new Digest.Comment(2L, "Fixed", "Agent"));
    }
}
