package io.pinback.annotation.review.thread;

import static java.util.Objects.requireNonNullElseGet;

import io.pinback.annotation.content.imaging.ImageFile;
import io.pinback.annotation.content.imaging.Pictures;
import io.pinback.annotation.content.imaging.Spot;
import io.pinback.annotation.content.screenshot.Image;
import io.pinback.annotation.content.screenshot.ImageFiles;
import io.pinback.annotation.content.screenshot.Screenshot;
import io.pinback.annotation.identity.account.Person;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import io.pinback.annotation.project.guest.Guest;
import io.pinback.annotation.review.thread.Thumbnails.Source;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Base64;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;

/** Pictures of what annotations point at. They are cut after the transaction, so that waiting holds no connection. */
@ApplicationScoped
public class Crops {

    private record Fix(Source before, Optional<Source> after) {}

    private final AnnotationLookup lookup;
    private final Access access;
    private final Pictures pictures;
    private final ImageFiles files;
    private final Thumbnails thumbnails;

    Crops(AnnotationLookup lookup, Access access, Pictures pictures, ImageFiles files, Thumbnails thumbnails) {
        this.lookup = lookup;
        this.access = access;
        this.pictures = pictures;
        this.files = files;
        this.thumbnails = thumbnails;
    }

    /** A PNG in base64; empty for an annotation that is not on an image. */
    public Optional<String> crop(Caller caller, long annotationId) {
        return inBase64(caller, annotationId, pictures::crop);
    }

    /** The same, of the whole page. */
    public Optional<String> overview(Caller caller, long annotationId) {
        return inBase64(caller, annotationId, pictures::overview);
    }

    /** A PNG of the spot as it was pinned. */
    public CompletionStage<byte[]> before(Caller caller, long annotationId) {
        return thumbnails.of(
                fixOf(() -> Optional.of(lookup.toRead(caller, annotationId))).before());
    }

    /** A PNG of the spot on the version that its pin has been carried to. */
    public CompletionStage<byte[]> after(Caller caller, long annotationId) {
        Fix fix = fixOf(() -> Optional.of(lookup.toRead(caller, annotationId)));
        return thumbnails.of(fix.after().orElse(fix.before()));
    }

    /**
     * The picture of a resolution in a digest. It is drawn when the mail is opened, so it has the version that the pin has reached by then.
     */
    public CompletionStage<byte[]> fix(String token) {
        Fix fix = fixOf(() -> forAuthor(token).or(() -> forReader(token)));
        return fix.after()
                .map(after -> thumbnails.beforeAndAfter(fix.before(), after))
                .orElseGet(() -> thumbnails.wide(fix.before()));
    }

    /** The PNG that a digest shows. The token stands in for its reader, so it works only while they have access. */
    public CompletionStage<byte[]> thumbnail(String token) {
        return thumbnails.of(
                fixOf(() -> forAuthor(token).or(() -> forReader(token))).before());
    }

    private Optional<String> inBase64(Caller caller, long annotationId, BiFunction<ImageFile, Spot, byte[]> picture) {
        return QuarkusTransaction.joiningExisting()
                .call(() -> sourceOf(lookup.toRead(caller, annotationId)))
                .map(source -> picture.apply(files.original(source.imageId()), source.spot()))
                .map(Base64.getEncoder()::encodeToString);
    }

    private static Fix fixOf(Supplier<Optional<Annotation>> found) {
        return QuarkusTransaction.joiningExisting()
                .call(() -> found.get()
                        .flatMap(annotation ->
                                sourceOf(annotation).map(before -> new Fix(before, newest(annotation, before)))))
                .orElseThrow(() -> Refusal.notFound("There is no such thumbnail."));
    }

    /** A spot that is lost is shown where it used to be, since its absence may be the fix. */
    private static Optional<Source> newest(Annotation annotation, Source before) {
        Image old = Image.findById(before.imageId());
        return Optional.ofNullable(annotation.latest())
                .flatMap(latest -> Screenshot.<Screenshot>findByIdOptional(latest.screenshotId())
                        .flatMap(version -> Image.at(version, old.viewport()))
                        .map(image -> new Source(
                                image.id(),
                                requireNonNullElseGet(
                                        latest.coordinates(),
                                        () -> Spot.at(before.spot().in(old.size()), image.size())))));
    }

    private Optional<Annotation> forAuthor(String token) {
        return Secrets.asUuid(token)
                .flatMap(uuid -> Annotation.find("thumbnailToken", uuid).<Annotation>firstResultOptional())
                .filter(annotation -> annotation
                        .author()
                        .person()
                        .filter(author -> mayRead(author, annotation))
                        .isPresent());
    }

    private Optional<Annotation> forReader(String token) {
        Matcher ids = ThumbnailSecret.PERSONAL_TOKEN.matcher(token);
        if (!ids.matches()) {
            return Optional.empty();
        }
        if (ids.group("guest") != null) {
            return forGuest(token, Long.parseLong(ids.group("person")), Long.parseLong(ids.group("annotation")));
        }
        return Person.<Person>findByIdOptional(Long.valueOf(ids.group("person")))
                .flatMap(reader -> Annotation.<Annotation>findByIdOptional(Long.valueOf(ids.group("annotation")))
                        .filter(annotation -> annotation.thumbnailSecret().admits(token, reader.digestProfile()))
                        .filter(annotation -> mayRead(reader, annotation)));
    }

    private Optional<Annotation> forGuest(String token, long guestId, long annotationId) {
        return Guest.<Guest>findByIdOptional(guestId)
                .flatMap(Guest::profile)
                .flatMap(reader -> Annotation.<Annotation>findByIdOptional(annotationId)
                        .filter(annotation -> annotation.thumbnailSecret().admits(token, reader)))
                .filter(annotation -> access.allows(Caller.guest(guestId), Permission.READ, annotation));
    }

    private boolean mayRead(Person person, Annotation annotation) {
        return !person.isDisabled()
                && access.allows(Caller.person(person.id()), Permission.READ, annotation.projectId());
    }

    private static Optional<Source> sourceOf(Annotation annotation) {
        return annotation
                .anchor()
                .picture()
                .flatMap(anchor -> Image.at(anchor.screenshot(), anchor.viewport())
                        .map(image -> new Source(image.id(), anchor.spot())));
    }
}
