package io.pinback.annotation.review.thread;

import io.pinback.annotation.content.imaging.Pictures;
import io.pinback.annotation.content.imaging.Spot;
import io.pinback.annotation.content.screenshot.Image;
import io.pinback.annotation.content.screenshot.ImageFiles;
import io.pinback.annotation.identity.account.Person;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;

/** Pictures of what annotations point at. They are cut after the transaction, so that waiting holds no connection. */
@ApplicationScoped
public class Crops {
    private record Source(long imageId, Spot spot) {}

    private final AnnotationLookup lookup;
    private final Access access;
    private final Pictures pictures;
    private final ImageFiles files;

    Crops(AnnotationLookup lookup, Access access, Pictures pictures, ImageFiles files) {
        this.lookup = lookup;
        this.access = access;
        this.pictures = pictures;
        this.files = files;
    }

    /** A PNG in base64; empty for an annotation that is not on an image. */
    public Optional<String> crop(Caller caller, long annotationId) {
        return QuarkusTransaction.joiningExisting()
                .call(() -> sourceOf(lookup.toRead(caller, annotationId)))
                .map(source -> pictures.crop(files.original(source.imageId()), source.spot()))
                .map(Base64.getEncoder()::encodeToString);
    }

    /** The PNG that a digest shows. The token stands in for its reader, so it works only while they have access. */
    public byte[] thumbnail(String token) {
        Source source = QuarkusTransaction.joiningExisting()
                .call(() -> forAuthor(token).or(() -> forReader(token)).flatMap(Crops::sourceOf))
                .orElseThrow(() -> Refusal.notFound("There is no such thumbnail."));
        return pictures.thumbnail(files.original(source.imageId()), source.spot());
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
        return Person.<Person>findByIdOptional(Long.valueOf(ids.group("person")))
                .flatMap(reader -> Annotation.<Annotation>findByIdOptional(Long.valueOf(ids.group("annotation")))
                        .filter(annotation -> annotation.thumbnailSecret().admits(token, reader.digestProfile()))
                        .filter(annotation -> mayRead(reader, annotation)));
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
