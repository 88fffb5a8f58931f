package io.pinback.digest.mail;

import io.pinback.digest.kind.Section;
import java.util.List;
import java.util.stream.Stream;

/** The numbers in a mail's subject and headings. A section may have several groups, even for one project. */
public record ItemCounts(List<Group> groups) {

    public record Group(Section section, long projectId, int items) {}

    public static ItemCounts of(List<Digest.Entry> entries) {
        return new ItemCounts(entries.stream()
                .map(entry -> new Group(entry.section(), entry.project().id(), 1))
                .toList());
    }

    public int in(Section section) {
        return groupsIn(section).mapToInt(Group::items).sum();
    }

    long projectsIn(Section section) {
        return groupsIn(section).map(Group::projectId).distinct().count();
    }

    int total() {
        return groups.stream().mapToInt(Group::items).sum();
    }

    private Stream<Group> groupsIn(Section section) {
        return groups.stream().filter(group -> group.section() == section);
    }
}
