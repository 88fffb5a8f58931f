package io.pinback.annotation.notify.mention;

import io.pinback.addressmask.AddressMask;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.review.thread.AnnotationQueries;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** The only people whom a guest can mention: the members who are in the thread. Guests know them by name alone. */
@ApplicationScoped
public class Participants {
    private static final String IN_THREAD = """
            select p.email, p.name
            from annotation a join membership m on m.project_id = a.project_id join person p on p.id = m.person_id
            where a.id = :thread and not p.disabled and p.id in (
                select a.person_id
                union select person_id from entry where annotation_id = a.id
                union select person_id from mention where annotation_id = a.id)
            order by lower(p.name), p.id
            """;

    record Participant(String email, String name) {}

    private final AnnotationQueries annotations;
    private final Jdbi jdbi;

    Participants(AnnotationQueries annotations, Jdbi jdbi) {
        this.annotations = annotations;
        this.jdbi = jdbi;
    }

    /** The names that hold what was typed. A name that is an address is left out, so that no guest can search for addresses. */
    public List<String> namesMatching(Caller caller, long annotationId, @Nullable String typed) {
        annotations.get(caller, annotationId);
        String wanted = Input.isAbsent(typed) ? "" : Input.name("q", typed).toLowerCase(Locale.ROOT);
        return in(annotationId).stream()
                .map(Participant::name)
                .filter(name -> !AddressMask.mayHoldAddress(name))
                .filter(name -> name.toLowerCase(Locale.ROOT).contains(wanted))
                .distinct()
                .toList();
    }

    /** The addresses of those in the thread whom the text names, after an @, by name or by address. */
    Set<String> addressesNamedIn(long annotationId, @Nullable String text) {
        if (text == null || !text.contains("@")) {
            return Set.of();
        }
        List<Participant> present = in(annotationId);
        Set<String> addresses = Mentions.addressesIn(text);
        Set<String> names =
                namesIn(text, present.stream().map(Participant::name).toList());
        return present.stream()
                .filter(person -> addresses.contains(person.email()) || names.contains(person.name()))
                .map(Participant::email)
                .collect(Collectors.toSet());
    }

    /** At each @ outside code the longest name counts, so "@Ann Lee" does not also name an Ann. */
    static Set<String> namesIn(String text, List<String> names) {
        BitSet code = Mentions.codeIn(text);
        Set<String> found = new HashSet<>();
        for (int at = text.indexOf('@'); at >= 0; at = text.indexOf('@', at + 1)) {
            int start = at + 1;
            if (!code.get(at) && !isWordAt(text, at - 1)) {
                List<String> fitting = names.stream()
                        .filter(name -> text.regionMatches(true, start, name, 0, name.length()))
                        .filter(name ->
                                !isWordAt(text, start + name.length()) && !text.startsWith("@", start + name.length()))
                        .toList();
                int longest = fitting.stream().mapToInt(String::length).max().orElse(0);
                fitting.stream().filter(name -> name.length() == longest).forEach(found::add);
            }
        }
        return found;
    }

    /** Ideographs need no space between words. */
    private static boolean isWordAt(String text, int index) {
        return index >= 0
                && index < text.length()
                && Character.isLetterOrDigit(text.charAt(index))
                && !Character.isIdeographic(text.charAt(index));
    }

    private List<Participant> in(long annotationId) {
        return jdbi.withHandle(db -> db.createQuery(IN_THREAD)
                .bind("thread", annotationId)
                .mapTo(Participant.class)
                .list());
    }
}
