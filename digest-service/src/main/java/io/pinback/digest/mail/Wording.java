package io.pinback.digest.mail;

import io.pinback.digest.domain.Cadence;
import io.pinback.digest.domain.Why;
import io.pinback.digest.kind.Section;
import io.pinback.digest.kind.Subject;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The sentences about a mail as a whole. Those about one kind or section stand in {@link Kind} and {@link Section}. */
final class Wording {

    private static final DateTimeFormatter CLOSE =
            DateTimeFormatter.ofPattern("HH:mm zzz, EEEE d MMMM", Locale.ENGLISH);

    private Wording() {}

    /** Speaks of the first section alone. */
    static String headline(Digest digest) {
        ItemCounts counts = digest.counts();
        Digest.Entry first = digest.entries().get(0);
        String what = counts.in(Section.MENTIONS) == 1
                ? Text.oneLine(first.actor()) + " mentioned you"
                : first.section().heading(counts.in(first.section()));
        long projects = counts.projectsIn(first.section());
        return what + " in " + (projects == 1 ? onlyProject(digest) : projects + " projects");
    }

    static String title(Section section, long items, List<Digest.Entry> shown) {
        return section == Section.REPLIES && shown.stream().noneMatch(Digest.Entry::afterResolution)
                ? section.heading(items) + (items == 1 ? " on an open thread" : " on open threads")
                : section.heading(items);
    }

    static String whyListed(Why why, Subject.Type subject) {
        boolean ofApproval = subject == Subject.Type.APPROVAL;
        return switch (why) {
            case MENTION -> "You were mentioned.";
            case AUTHOR -> ofApproval ? "You approved this." : "You wrote this annotation.";
            case PARTICIPANT ->
                ofApproval ? "You published this, or own its project." : "You are a participant in this thread.";
            case WATCHING -> "You are watching this project.";
        };
    }

    static String period(Digest digest) {
        return "Up to "
                + CLOSE.format(digest.windowEnd().atZone(digest.recipient().zone()));
    }

    static String why(Digest digest) {
        String digestKind = digest.recipient().cadence() == Cadence.DAILY ? "daily digest" : "digest";
        String when = digest.entries().stream()
                        .allMatch(entry ->
                                entry.why() == Why.AUTHOR && entry.subject().type() == Subject.Type.ANNOTATION)
                ? "others answer or resolve your annotations"
                : "someone mentions you, or there is news in the threads and projects that you follow";
        return "You get this " + digestKind + " when " + when + ".";
    }

    /** The entries may straddle a rename, and then the newest has the right names. */
    static Digest.Entry newest(List<Digest.Entry> entries) {
        return entries.stream().max(Comparator.comparing(Digest.Entry::time)).orElseThrow();
    }

    private static String onlyProject(Digest digest) {
        long id = digest.entries().get(0).project().id();
        List<Digest.Entry> ofProject =
                digest.entries().stream().filter(e -> e.project().id() == id).toList();
        return Text.oneLine(newest(ofProject).project().name());
    }
}
