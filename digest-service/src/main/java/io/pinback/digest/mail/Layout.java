package io.pinback.digest.mail;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import io.pinback.digest.mail.Digest.Entry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Groups a digest's entries by project, place and thread. */
final class Layout {

    private static final int ANNOTATION_CHARACTERS = 200;
    private static final int REPLY_CHARACTERS = 500;
    private static final int PREVIEW_CHARACTERS = 140;

    private Layout() {}

    /** A view with the first {@code shown} entries, which counts the others. */
    static MailView view(String brand, Digest digest, int shown) {
        Digest.Reader reader = digest.reader();
        return new MailView(
                brand,
                Wording.headline(digest),
                Wording.period(digest),
                preview(digest.entries().get(0)),
                sections(digest, digest.entries().subList(0, shown)),
                more(digest, shown),
                new MailView.Footer(Wording.why(digest), reader.settingsUrl(), reader.unsubscribeUrl()));
    }

    private static List<MailView.Section> sections(Digest digest, List<Entry> entries) {
        List<MailView.Section> sections = new ArrayList<>();
        for (List<Entry> ofOneKind : groups(entries, Entry::resolution).toList()) {
            String title = sections.isEmpty() ? null : Wording.repliesTitle(digest);
            sections.add(new MailView.Section(title, projects(ofOneKind)));
        }
        return sections;
    }

    private static List<MailView.Project> projects(List<Entry> entries) {
        return groups(entries, entry -> entry.project().id())
                .map(group -> {
                    Digest.Project project = Wording.newest(group).project();
                    return new MailView.Project(Text.oneLine(project.name()), project.url(), places(group));
                })
                .sorted(Comparator.comparing(MailView.Project::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    private static List<MailView.Place> places(List<Entry> entries) {
        return groups(entries, entry -> entry.place().id())
                .map(Layout::place)
                .sorted(Comparator.comparing(MailView.Place::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    private static MailView.Place place(List<Entry> entries) {
        Digest.Place place = Wording.newest(entries).place();
        String detail = place.detail();
        return new MailView.Place(
                Text.oneLine(place.name()),
                detail == null || detail.equals(place.name()) ? null : Text.oneLine(detail),
                groups(entries, entry -> entry.annotation().id())
                        .map(Layout::card)
                        .toList());
    }

    private static MailView.Card card(List<Entry> entries) {
        Entry last = entries.get(entries.size() - 1);
        List<MailView.Reply> replies = entries.stream()
                .map(Entry::remark)
                .filter(Objects::nonNull)
                .filter(remark -> !remark.body().isBlank())
                .map(remark ->
                        new MailView.Reply(Text.oneLine(remark.by()), Text.lines(remark.body(), REPLY_CHARACTERS)))
                .toList();
        return new MailView.Card(
                Text.lines(last.annotation().text(), ANNOTATION_CHARACTERS),
                last.annotation().url(),
                last.annotation().thumbnailUrl(),
                replies,
                last.resolution() ? Text.oneLine(last.actor()) : null);
    }

    private static MailView.@Nullable More more(Digest digest, int shown) {
        int left = digest.counts().items() - shown;
        if (left == 0) {
            return null;
        }
        Entry firstLeftOut =
                digest.entries().get(Math.min(shown, digest.entries().size() - 1));
        return new MailView.More("and " + left + " more", firstLeftOut.project().url());
    }

    private static String preview(Entry first) {
        Digest.Remark remark = first.remark();
        return Text.oneLine(Text.cut(remark == null ? first.annotation().text() : remark.body(), PREVIEW_CHARACTERS));
    }

    /** In the order of their first entries. */
    private static Stream<List<Entry>> groups(List<Entry> entries, Function<Entry, Object> key) {
        return entries.stream().collect(groupingBy(key, LinkedHashMap::new, toList())).values().stream();
    }
}
