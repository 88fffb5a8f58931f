package io.pinback.digest.mail;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import io.pinback.digest.kind.Section;
import io.pinback.digest.kind.Subject;
import io.pinback.digest.mail.Digest.Entry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Groups a digest's entries by section, project and place. A thread has one card, in the first section that it reaches. */
final class Layout {

    private static final int PREVIEW_CHARACTERS = 140;

    private Layout() {}

    /** A view with the first {@code shown} entries, which counts the others. */
    static MailView view(String brand, Digest digest, int shown) {
        Digest.Recipient recipient = digest.recipient();
        return new MailView(
                brand,
                Wording.headline(digest),
                Wording.period(digest),
                preview(digest.entries().get(0)),
                sections(digest, digest.entries().subList(0, shown)),
                more(digest, shown),
                new MailView.Footer(Wording.why(digest), recipient.settingsUrl(), recipient.unsubscribeUrl()));
    }

    private static List<MailView.Section> sections(Digest digest, List<Entry> entries) {
        Map<Subject, Section> sectionOfThread = new HashMap<>();
        digest.entries().forEach(entry -> sectionOfThread.putIfAbsent(entry.subject(), entry.section()));
        Function<Entry, Section> shownIn = entry -> requireNonNull(sectionOfThread.get(entry.subject()));

        List<MailView.Section> sections = new ArrayList<>();
        for (List<Entry> ofSection : groups(entries, shownIn).toList()) {
            Section section = ofSection.get(0).section();
            long shownEarlier = digest.entries().stream()
                    .filter(entry -> entry.section() == section && shownIn.apply(entry) != section)
                    .count();
            String title = sections.isEmpty()
                    ? null
                    : Wording.title(section, digest.counts().in(section) - shownEarlier, ofSection);
            sections.add(new MailView.Section(title, projects(ofSection)));
        }
        return sections;
    }

    private static List<MailView.Project> projects(List<Entry> entries) {
        return groups(entries, entry -> entry.project().id())
                .map(group -> {
                    Digest.Project project = Wording.newest(group).project();
                    return new MailView.Project(Text.oneLine(project.name()), project.url(), places(group));
                })
                .sorted(Comparator.comparing(MailView.Project::name, NaturalOrder::compare))
                .toList();
    }

    private static List<MailView.Place> places(List<Entry> entries) {
        return groups(entries, entry -> entry.place().id())
                .map(Layout::place)
                .sorted(Comparator.comparing(MailView.Place::name, NaturalOrder::compare))
                .toList();
    }

    private static MailView.Place place(List<Entry> entries) {
        Digest.Place place = Wording.newest(entries).place();
        String detail = place.detail();
        return new MailView.Place(
                Text.oneLine(place.name()),
                detail == null || detail.equals(place.name()) ? null : Text.oneLine(detail),
                groups(entries, Entry::subject).map(Cards::of).toList());
    }

    private static MailView.@Nullable More more(Digest digest, int shown) {
        int left = digest.counts().total() - shown;
        if (left == 0) {
            return null;
        }
        Entry firstLeftOut =
                digest.entries().get(Math.min(shown, digest.entries().size() - 1));
        return new MailView.More("and " + left + " more", firstLeftOut.project().url());
    }

    private static String preview(Entry first) {
        return Text.oneLine(Text.cut(Cards.gist(first), PREVIEW_CHARACTERS));
    }

    /** In the order of their first entries. */
    private static Stream<List<Entry>> groups(List<Entry> entries, Function<Entry, ?> key) {
        return entries.stream().collect(groupingBy(key, LinkedHashMap::new, toList())).values().stream();
    }
}
