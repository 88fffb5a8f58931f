package io.pinback.annotation.content.deck;

import io.pinback.annotation.content.imaging.Pictures;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.concurrent.ConcurrencyLimit;
import io.pinback.annotation.platform.db.PreparedChange;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.json.Json;
import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.annotation.platform.storage.Spool;
import io.pinback.annotation.project.ProjectLocks;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import io.pinback.decks.files.BadDeck;
import io.pinback.decks.files.DeckFile;
import io.pinback.decks.files.DeckFiles;
import io.pinback.decks.frame.DeckSite;
import io.pinback.decks.source.Deck;
import io.pinback.decks.source.OpenDeck;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.function.Uncheck;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/**
 * A deck on its way in. It is uploaded in parts and read, and its publisher then sends what a browser made of each slide.
 * Nobody sees any of it until it is published, which happens in one transaction.
 */
@ApplicationScoped
public class DeckDrafts {
    private static final int MOST_IN_A_PROJECT = 20;
    private static final int MOST_PARTS = 1_000;

    /** A zip of files that do not shrink is a little larger than they are. */
    private static final long MAX_UPLOAD = DeckFiles.MAX_BYTES + 5 * 1024 * 1024;

    private static final Duration TIME_TO_STORE = Duration.ofMinutes(5);

    public record NewDraft(long draftId) {}

    /**
     * What an upload turned out to be.
     *
     * @param unchanged whether the deck has this very content already, so that no slide need be sent
     */
    public record ReadDraft(long draftId, String slug, boolean unchanged, List<DraftSlide> slides) {}

    public record DraftSlide(int index, String title, String path) {}

    private final ConcurrencyLimit readers = new ConcurrencyLimit(1, "Another deck is being read. Retry shortly.");

    private final Access access;
    private final DeckVersions versions;
    private final DeckContents contents;
    private final Publication publication;
    private final Pictures pictures;
    private final Spool spool;
    private final DeckParsing parsing;
    private final Jdbi jdbi;
    private final ProjectLocks projectLocks;

    DeckDrafts(
            Access access,
            DeckVersions versions,
            DeckContents contents,
            Publication publication,
            Pictures pictures,
            Spool spool,
            DeckParsing parsing,
            Jdbi jdbi,
            ProjectLocks projectLocks) {
        this.access = access;
        this.versions = versions;
        this.contents = contents;
        this.publication = publication;
        this.pictures = pictures;
        this.spool = spool;
        this.parsing = parsing;
        this.jdbi = jdbi;
        this.projectLocks = projectLocks;
    }

    /** Deletes abandoned drafts to make room for the new one. */
    @Transactional
    public NewDraft open(Caller caller, long projectId, @Nullable String name) {
        access.require(caller, Permission.UPLOAD, projectId);
        String checked = Input.name("name", name);
        return new NewDraft(jdbi.withHandle(db -> {
            db.execute("""
                    delete from deck_version where id in (
                        select id from deck_version where project_id = ? and deck_id is null order by id desc offset ?)
                    """, projectId, MOST_IN_A_PROJECT - 1);
            return db.select(
                            "insert into deck_version (project_id, upload_name) values (?, ?) returning id",
                            projectId,
                            checked)
                    .mapTo(Long.class)
                    .one();
        }));
    }

    /** Parts count from 1, and one that is sent again replaces the first. The body is read once access is checked. */
    public void addPart(Caller caller, long id, long number, InputStream body) throws IOException {
        requireUnread(find(caller, id));
        if (number < 1 || number > MOST_PARTS) {
            throw Refusal.invalid("A part's number must be from 1 to %d.".formatted(MOST_PARTS));
        }
        byte[] bytes = body.readAllBytes();
        QuarkusTransaction.requiringNew().run(() -> storePart(lock(caller, id), number, bytes));
    }

    @Transactional(Transactional.TxType.NEVER)
    public PreparedChange<ReadDraft> read(Caller caller, long id) {
        DeckVersion draft = find(caller, id);
        if (draft.read() != null) {
            return new PreparedChange<>(() -> view(draft));
        }
        Unpacked unpacked = Uncheck.get(() -> unpack(draft));
        return new PreparedChange<>(() -> {
            requireUnread(lock(caller, id));
            jdbi.useHandle(db -> {
                db.execute(
                        "insert into deck_file select ?, * from unnest(?, ?)",
                        id,
                        unpacked.contentIds().keySet().toArray(String[]::new),
                        unpacked.contentIds().values().stream()
                                .mapToLong(Long::longValue)
                                .toArray());
                db.execute(
                        "update deck_version set outline = ?, content_hash = ? where id = ?",
                        Json.write(unpacked.outline()),
                        unpacked.hash(),
                        id);
                db.execute("delete from deck_upload_part where version_id = ?", id);
            });
            return view(find(caller, id));
        });
    }

    public void addSlide(Caller caller, long id, long index, InputStream body) throws IOException {
        DeckVersion draft = find(caller, id);
        int count = draft.outline().slides().size();
        if (index < 1 || index > count) {
            throw Refusal.invalid("The slide's index must be from 1 to %d.".formatted(count));
        }
        Rendering rendering = Rendering.read(body.readAllBytes(), (int) index, pictures);
        long artwork = contents.store(draft.projectId(), rendering.artwork());
        QuarkusTransaction.requiringNew().run(() -> {
            lock(caller, id);
            jdbi.useHandle(db -> {
                db.execute("delete from slide where version_id = ? and position = ?", id, index);
                db.execute(
                        """
                        insert into slide (version_id, position, picture_sha256, artwork_id, layout, words, findings, picture, preview, elements)
                        values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                        """,
                        id,
                        index,
                        Secrets.sha256(rendering.picture().file()),
                        artwork,
                        Json.write(rendering.layout()),
                        rendering.layout().words(),
                        Json.write(rendering.findings()),
                        rendering.picture().file(),
                        rendering.picture().preview(),
                        Json.write(rendering.elements()));
            });
        });
    }

    public PreparedChange<PublishedDeck> publish(Caller caller, long id) {
        return new PreparedChange<>(TIME_TO_STORE, () -> publication.publish(caller, lock(caller, id)));
    }

    public DeckVersion find(Caller caller, long id) {
        return access.require(
                caller,
                Permission.UPLOAD,
                versions.find("select * from deck_version where id = ? and deck_id is null", id),
                "draft",
                id);
    }

    private DeckVersion lock(Caller caller, long id) {
        projectLocks.share(find(caller, id).projectId());
        jdbi.useHandle(db -> db.execute("select from deck_version where id = ? for no key update", id));
        return find(caller, id);
    }

    private void storePart(DeckVersion draft, long number, byte[] bytes) {
        long total = jdbi.withHandle(db -> {
            db.execute(
                    "insert into deck_upload_part values (?, ?, ?) on conflict (version_id, position) do update set bytes = excluded.bytes",
                    draft.id(),
                    number - 1,
                    bytes);
            return db.select("select sum(octet_length(bytes)) from deck_upload_part where version_id = ?", draft.id())
                    .mapTo(Long.class)
                    .one();
        });
        if (total > MAX_UPLOAD) {
            throw refusalOf(DeckFiles.tooLarge());
        }
    }

    private record Unpacked(DeckOutline outline, String hash, Map<String, Long> contentIds) {}

    private Unpacked unpack(DeckVersion draft) throws IOException {
        boolean isWhole = jdbi.withHandle(db -> db.select(
                        "select coalesce(count(*) = max(position) + 1, false) from deck_upload_part where version_id = ?",
                        draft.id())
                .mapTo(Boolean.class)
                .one());
        if (!isWhole) {
            throw Refusal.conflict(
                    "A part of draft %d is missing. Send them all, counting from 1.".formatted(draft.id()));
        }
        Path file = spool.newFile();
        try {
            try (OutputStream upload = Files.newOutputStream(file)) {
                contents.open(
                                "select bytes, null::text from deck_upload_part where version_id = ? and position = ?",
                                draft.id())
                        .transferTo(upload);
            }
            try (OpenDeck open = readers.take(() -> OpenDeck.ofFile(file, draft.uploadName()))) {
                return parsing.of(open.files().all(), () -> readers.take(() -> store(draft, open.read())));
            }
        } catch (BadDeck fault) {
            throw refusalOf(fault);
        } finally {
            Files.delete(file);
        }
    }

    private Unpacked store(DeckVersion draft, Deck deck) {
        Map<String, Long> ids = new LinkedHashMap<>();
        for (DeckFile each : deck.files().all()) {
            String sha256 = deck.files().sha256Of(each);
            ids.put(each.path(), contents.store(draft.projectId(), each, sha256));
        }
        return new Unpacked(DeckOutline.of(deck), deck.files().hash(), ids);
    }

    private ReadDraft view(DeckVersion draft) {
        DeckOutline outline = draft.outline();
        boolean unchanged = versions.newestNamed(draft.projectId(), outline.slug())
                .filter(newest -> versions.repeats(draft, newest))
                .isPresent();
        return new ReadDraft(
                draft.id(),
                outline.slug(),
                unchanged,
                outline.slides().stream()
                        .map(slide -> new DraftSlide(slide.index(), slide.title(), DeckSite.addressOf(slide)))
                        .toList());
    }

    private static void requireUnread(DeckVersion draft) {
        if (draft.read() != null) {
            throw Refusal.conflict("Draft %d has been read already. Begin another.".formatted(draft.id()));
        }
    }

    static Refusal refusalOf(BadDeck fault) {
        return fault.isTooLarge() ? Refusal.tooLarge(fault.sentence()) : Refusal.invalid(fault.sentence());
    }
}
