package io.pinback.annotation.review.thread;

import io.pinback.annotation.content.imaging.Format;
import io.pinback.annotation.content.imaging.ImageFile;
import io.pinback.annotation.content.imaging.Picture;
import io.pinback.annotation.content.imaging.Pictures;
import io.pinback.annotation.content.storage.StoredImages;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.db.PreparedChange;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.storage.FileContent;
import io.pinback.annotation.platform.storage.FileStorage;
import io.pinback.annotation.platform.storage.StoredFile;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Replies that come with images. Each has a screenshot's limits, and is read by whoever may read its thread. */
@ApplicationScoped
public class ReplyImages {
    private static final int MOST_IN_A_REPLY = 4;
    private static final int MOST_FOR_AN_AGENT = 6;

    /** The text of a reply that has only images, since digests and webhooks carry only text. */
    private static final String WITHOUT_WORDS = "(image)";

    public record Download(Format format, FileContent original) {}

    private record Staged(Picture picture, StoredFile file) {}

    private final AnnotationLookup lookup;
    private final Access access;
    private final ThreadChanges changes;
    private final Pictures pictures;
    private final Jdbi jdbi;
    private final FileStorage storage;
    private final StoredImages stored;

    ReplyImages(
            AnnotationLookup lookup,
            Access access,
            ThreadChanges changes,
            Pictures pictures,
            Jdbi jdbi,
            FileStorage storage,
            StoredImages stored) {
        this.lookup = lookup;
        this.access = access;
        this.changes = changes;
        this.pictures = pictures;
        this.jdbi = jdbi;
        this.storage = storage;
        this.stored = stored;
    }

    /** Checks the images before any transaction opens, and only for a caller who may upload. */
    @Transactional(Transactional.TxType.NEVER)
    public PreparedChange<Threads.Replied> prepare(
            Caller caller, long id, @Nullable String body, List<ImageFile> files) {
        QuarkusTransaction.requiringNew()
                .run(() -> access.require(
                        caller, Permission.UPLOAD, Optional.of(lookup.toRead(caller, id)), "annotation", id));
        if (files.isEmpty() || files.size() > MOST_IN_A_REPLY) {
            throw Refusal.invalid("images must be 1 to %d files.".formatted(MOST_IN_A_REPLY));
        }
        String text = Input.isAbsent(body) ? WITHOUT_WORDS : Input.text("body", body);
        List<Picture> checked = files.stream().map(pictures::inspect).toList();
        List<Staged> staged = checked.stream()
                .map(picture -> new Staged(picture, storage.put(picture.file())))
                .toList();
        return new PreparedChange<>(() -> {
            Annotation annotation = lookup.toChange(caller, Permission.COMMENT, id);
            Entry reply = annotation.reply(Actor.of(caller), text);
            reply.show(staged.stream().map(image -> store(reply, image)).toList());
            changes.added(annotation, reply);
            return new Threads.Replied(true, reply.view());
        });
    }

    public Download get(Caller caller, long annotationId, long imageId) {
        QuarkusTransaction.joiningExisting().run(() -> lookup.toRead(caller, annotationId));
        Format format = jdbi.withHandle(db -> db.select(
                                "select format from reply_image i join entry e on e.id = i.entry_id where i.id = ? and annotation_id = ?",
                                imageId,
                                annotationId)
                        .mapTo(Format.class)
                        .findOne())
                .orElseThrow(() -> Refusal.notFound("image", imageId));
        return new Download(format, stored.ofReply(imageId));
    }

    /** The newest images of a thread that the caller has read, oldest first, as PNGs in base64. */
    public List<String> forAnAgent(ThreadView thread) {
        List<CommentView.Attached> all = thread.comments().stream()
                .flatMap(comment -> comment.images().stream())
                .toList();
        return all.stream()
                .skip(Math.max(0, all.size() - MOST_FOR_AN_AGENT))
                .map(image -> pictures.reduced(
                        () -> stored.ofReply(image.id()).stream().readAllBytes()))
                .map(Base64.getEncoder()::encodeToString)
                .toList();
    }

    private CommentView.Attached store(Entry reply, Staged image) {
        Picture picture = image.picture();
        long id = jdbi.withHandle(db -> db.createQuery("""
                insert into reply_image (entry_id, format, original, original_key) values (:entry, :format, :bytes, :key) returning id
                """)
                .bind("entry", reply.id())
                .bind("format", picture.format())
                .bindMethods(image.file())
                .mapTo(Long.class)
                .one());
        return new CommentView.Attached(id, picture.format().mimeType(), picture.width(), picture.height());
    }
}
