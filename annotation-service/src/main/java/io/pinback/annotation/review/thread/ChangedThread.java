package io.pinback.annotation.review.thread;

import io.pinback.annotation.identity.account.Person;
import io.pinback.annotation.project.Project;
import io.pinback.annotation.review.anchor.Anchor;
import java.util.Optional;

/**
 * A thread as a change leaves it.
 *
 * @param author empty for an agent or a guest
 * @param answer for a resolution, the latest reply by someone other than the author since the last reopening
 */
public record ChangedThread(
        AnnotationView annotation,
        Optional<Person> author,
        Project project,
        Anchor.Place place,
        Optional<ThumbnailSecret> thumbnail,
        Optional<CommentView> answer) {}
