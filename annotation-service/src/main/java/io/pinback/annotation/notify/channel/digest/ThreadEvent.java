package io.pinback.annotation.notify.channel.digest;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.pinback.annotation.identity.account.Author;
import io.pinback.annotation.identity.account.DigestProfile;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.notify.Notification;
import io.pinback.annotation.notify.audience.Reason;
import io.pinback.annotation.notify.audience.Recipients;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.annotation.project.Project;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.guest.GuestProfile;
import io.pinback.annotation.review.anchor.Anchor;
import io.pinback.annotation.review.change.ChangeKind;
import io.pinback.annotation.review.thread.ActorView;
import io.pinback.annotation.review.thread.AnnotationView;
import io.pinback.annotation.review.thread.ChangedText;
import io.pinback.annotation.review.thread.ChangedThread;
import io.pinback.annotation.review.thread.CommentView;
import io.pinback.annotation.review.thread.Threads;
import io.pinback.annotation.review.thread.ThumbnailSecret;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The fields of an event about a thread. Those marked {@code NON_NULL} are left out of the events that have none. */
final class ThreadEvent {
    record Data(
            Author author,
            boolean authorIsMember,
            ActorView actor,
            Project.Reference project,
            Anchor.Place place,
            Annotation annotation,
            @JsonInclude(NON_NULL) @Nullable Comment comment,
            @JsonUnwrapped @Nullable Resolution resolution,
            @JsonInclude(NON_NULL) @Nullable List<String> mentioned) {}

    record Deletion(
            Author author,
            Project.Reference project,
            Annotation annotation,
            @JsonInclude(NON_NULL) @Nullable DeletedComment comment) {}

    record Annotation(
            long id,
            long sequence,
            String text,
            String url,
            @Nullable String thumbnailUrl) {}

    record Comment(
            long id,
            @Nullable String body,
            @JsonInclude(NON_NULL) @Nullable String previousSha256) {}

    record DeletedComment(long id, @Nullable String previousSha256) {}

    /** The outcome is what an answer stated, and never follows from the note. It is written even if it is null. */
    record Resolution(@Nullable Reply reply, Threads.@Nullable Outcome outcome) {}

    record Reply(long id, @Nullable String body, String by, String byId) {}

    record Recipient(
            @JsonUnwrapped Author person,
            Reason reason,
            @Nullable Reason otherwise,
            String muteUrl,
            @Nullable String thumbnailUrl,
            @JsonInclude(NON_NULL) @Nullable String fixPictureUrl) {}

    /** Its two links let the guest back in, and replace the annotation's and the project's. */
    record GuestRecipient(@JsonUnwrapped Recipient recipient, String annotationUrl, String projectUrl) {}

    private final Notification notification;
    private final ChangedThread thread;
    private final AnnotationView annotation;
    private final Links links;

    ThreadEvent(Notification notification, ChangedThread thread, Links links) {
        this.notification = notification;
        this.thread = thread;
        this.annotation = thread.annotation();
        this.links = links;
    }

    DigestEvent describe(Access access) {
        Recipients recipients = notification.recipients();
        return new DigestEvent(
                annotation.authorId(),
                "audience.continued",
                notification.text().isDeletion() ? deletion() : data(access),
                recipients.members().stream().map(this::member).toList(),
                recipients.guests().stream().map(this::guest).toList());
    }

    private Data data(Access access) {
        ChangedText text = notification.text();
        CommentView entry = text.entry();
        return new Data(
                author(),
                authorIsMember(access),
                notification.actor(),
                thread.project().reference(links),
                thread.place(),
                annotation(),
                entry == null ? null : new Comment(entry.id(), text.body(), previousSha256()),
                entry != null && isResolution() ? new Resolution(reply(), entry.outcome()) : null,
                text.isEdit() ? notification.recipients().mentioned() : null);
    }

    private Deletion deletion() {
        Long entryId = notification.text().entryId();
        return new Deletion(
                author(),
                thread.project().reference(links),
                annotation(),
                entryId == null ? null : new DeletedComment(entryId, previousSha256()));
    }

    /** A guest's address is only ever under {@code guests}, so that a consumer that knows nothing of guests mails none. */
    private Author author() {
        return thread.author()
                .map(person -> person.asAuthor(links))
                .orElseGet(() -> Author.unreachable(annotation.authorId(), annotation.authorName()));
    }

    /** The author's row was read before this, so no event pairs the version of a removal with "still a member". */
    private boolean authorIsMember(Access access) {
        return thread.author()
                .map(author -> notification.recipients().members().stream()
                                .anyMatch(told -> told.person().id() == author.id())
                        || access.isMember(author.id(), annotation.projectId()))
                .orElse(!Caller.isGuest(annotation.authorId()));
    }

    private Annotation annotation() {
        String thumbnail = thread.thumbnail()
                .map(ThumbnailSecret::authorsToken)
                .map(links::thumbnail)
                .orElse(null);
        return new Annotation(
                annotation.id(), annotation.sequence(), annotation.comment(), annotation.url(), thumbnail);
    }

    private @Nullable Reply reply() {
        return thread.answer()
                .map(answer -> new Reply(answer.id(), answer.body(), answer.authorName(), answer.authorId()))
                .orElse(null);
    }

    private @Nullable String previousSha256() {
        String previous = notification.text().previous();
        return previous == null ? null : Secrets.hash(previous);
    }

    private Recipient member(Recipients.Member told) {
        DigestProfile person = told.person();
        boolean isAuthor = person.actorId().equals(annotation.authorId());
        return recipient(
                person.asAuthor(links),
                told.reason(),
                told.otherwise(),
                person.unsubscribeToken(),
                thread.thumbnail().map(secret -> isAuthor ? secret.authorsToken() : secret.tokenFor(person)));
    }

    private GuestRecipient guest(Recipients.Guest told) {
        GuestProfile guest = told.guest();
        return new GuestRecipient(
                recipient(
                        guest.asAuthor(links),
                        told.reason(),
                        null,
                        guest.unsubscribeToken(),
                        thread.thumbnail().map(secret -> secret.tokenFor(guest))),
                links.guestReturn(guest.returnToken(), annotation.url()),
                links.guestReturn(guest.returnToken(), links.project(annotation.projectId())));
    }

    private Recipient recipient(
            Author person,
            Reason reason,
            @Nullable Reason otherwise,
            UUID unsubscribeToken,
            Optional<String> pictureToken) {
        return new Recipient(
                person,
                reason,
                otherwise,
                links.mute(unsubscribeToken, annotation.id()),
                pictureToken.map(links::thumbnail).orElse(null),
                isResolution() ? pictureToken.map(links::fixPicture).orElse(null) : null);
    }

    private boolean isResolution() {
        return notification.kind() == ChangeKind.RESOLVED;
    }
}
