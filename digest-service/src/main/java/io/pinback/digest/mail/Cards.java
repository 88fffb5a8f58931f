package io.pinback.digest.mail;

import io.pinback.digest.domain.Why;
import io.pinback.digest.kind.Kind;
import io.pinback.digest.kind.Section;
import io.pinback.digest.kind.Variant;
import io.pinback.digest.mail.Digest.Comment;
import io.pinback.digest.mail.Digest.Entry;
import io.pinback.digest.mail.MailView.Status;
import io.pinback.digest.mail.MailView.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells one thread's entries as one card, in the order that they happened and with each text once. */
final class Cards {

    private static final int SUBJECT_CHARACTERS = 200;
    private static final int REPLY_CHARACTERS = 500;

    /** What a mail that may already have been accepted shows where a text has been erased since. */
    private static final String ERASED = "(deleted)";

    /** The note that annotation-service writes on a declined thread. The status says the same. */
    private static final String WONT_FIX_NOTE = "Won't fix";

    /** @param commentId orders the steps. It is 0 for what concerns the subject itself */
    private record OrderedStep(long commentId, Step step) {}

    private Cards() {}

    static MailView.Card of(List<Entry> ofThread) {
        List<Entry> entries = ofThread.stream()
                .sorted(Comparator.comparingLong(Entry::sequence))
                .toList();
        Entry last = entries.get(entries.size() - 1);
        List<Step> steps = steps(entries);
        Status status = steps.isEmpty() ? null : steps.get(steps.size() - 1).status();
        Why why = Collections.min(entries.stream().map(Entry::why).toList());
        String fixPicture = entries.stream()
                .filter(entry -> entry.variant() != Variant.WONT_FIX)
                .map(entry -> entry.links().fixPicture())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return new MailView.Card(
                words(subjectText(last), SUBJECT_CHARACTERS),
                last.links().subject(),
                fixPicture == null ? last.links().thumbnail() : null,
                fixPicture,
                status == null ? steps : steps.subList(0, steps.size() - 1),
                status,
                last.kind().linkText(),
                Wording.whyListed(why, last.subject().type()),
                last.links().mute());
    }

    /** The words that put an entry in the mail. */
    static String gist(Entry entry) {
        List<Comment> comments = comments(entry);
        return comments.isEmpty()
                ? subjectText(entry)
                : Objects.requireNonNullElse(comments.get(comments.size() - 1).body(), ERASED);
    }

    private static MailView.Words words(String text, int characters) {
        return new MailView.Words(Text.lines(text, characters), Excerpt.of(text, characters));
    }

    private static String subjectText(Entry entry) {
        return Objects.requireNonNullElse(entry.subjectText(), ERASED);
    }

    private static List<Step> steps(List<Entry> entries) {
        List<OrderedStep> steps = new ArrayList<>();
        Set<Long> quoted = new HashSet<>();
        boolean resolutionShown = entries.stream().anyMatch(entry -> entry.kind() == Kind.RESOLUTION);
        for (Entry entry : entries) {
            if (entry.afterResolution() && !resolutionShown) {
                steps.add(new OrderedStep(
                        entry.reply().id(), new Step(null, new Status("Resolved earlier", null, false))));
                resolutionShown = true;
            }
            for (Comment comment : comments(entry)) {
                String body = Objects.requireNonNullElse(comment.body(), ERASED);
                if (!body.isBlank() && quoted.add(comment.id())) {
                    String by = Text.oneLine(Objects.requireNonNullElse(comment.by(), entry.actor()));
                    var reply = new MailView.Reply(by, words(body, REPLY_CHARACTERS));
                    steps.add(new OrderedStep(comment.id(), new Step(reply, null)));
                }
            }
            Status status = status(entry);
            if (status != null) {
                steps.add(new OrderedStep(entry.note().id(), new Step(null, status)));
            }
        }
        // A resolution and an edit each bring a comment that is older than they are.
        steps.sort(Comparator.comparingLong(OrderedStep::commentId));
        return steps.stream().map(OrderedStep::step).toList();
    }

    /** A note stands in for a missing reply, and follows the reply if the note may hold the mention. */
    private static List<Comment> comments(Entry entry) {
        if (entry.kind().textType() == Kind.TextType.REPLY) {
            return List.of(entry.reply());
        }
        return Stream.of(entry.reply(), entry.note())
                .filter(comment -> comment.body() != null)
                .filter(comment -> !(entry.variant() == Variant.WONT_FIX && WONT_FIX_NOTE.equals(comment.body())))
                .limit(entry.section() == Section.MENTIONS ? 2 : 1)
                .toList();
    }

    private static @Nullable Status status(Entry entry) {
        var status = entry.kind().status(entry.variant());
        return status == null ? null : new Status(status.words(), Text.oneLine(entry.actor()), status.goodNews());
    }
}
