package io.pinback.cli.markers;

import io.pinback.text.EncodedText;
import io.pinback.text.EncodedText.Edit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Text to delete from a line of a file. Lines and columns count from 1. */
record Cut(int line, int column, String text) {
    private static final Pattern AFTER_A_LINE = Pattern.compile("(?<=\\n)|(?<=\\r)(?!\\n)");

    /** Deletes the cuts and each line that they leave blank, and no other byte. Empty if the file lacks a cut's text. */
    static Optional<byte[]> applyAll(List<Cut> cuts, byte[] file) {
        EncodedText content = EncodedText.of(file);
        List<String> lines = List.of(AFTER_A_LINE.split(content.text(), -1));
        if (!cuts.stream().allMatch(cut -> cut.isIn(lines))) {
            return Optional.empty();
        }
        Map<Integer, List<Cut>> byLine = cuts.stream()
                .distinct()
                .sorted(Comparator.comparingInt(Cut::column))
                .collect(Collectors.groupingBy(Cut::line));
        List<Edit> edits = new ArrayList<>();
        int lineStart = 0;
        for (int i = 0; i < lines.size(); i++) {
            List<Cut> inLine = byLine.get(i + 1);
            if (inLine != null) {
                edits.addAll(editsOf(inLine, lines.get(i), lineStart));
            }
            lineStart += lines.get(i).length();
        }
        return Optional.of(content.edited(edits));
    }

    private static List<Edit> editsOf(List<Cut> cuts, String line, int lineStart) {
        var rest = new StringBuilder(line);
        cuts.forEach(cut -> rest.replace(cut.start(), cut.end(), " ".repeat(cut.text.length())));
        return rest.toString().isBlank()
                ? List.of(new Edit(lineStart, lineStart + line.length(), ""))
                : cuts.stream()
                        .map(cut -> new Edit(lineStart + cut.start(), lineStart + cut.end(), ""))
                        .toList();
    }

    private boolean isIn(List<String> lines) {
        return line <= lines.size() && lines.get(line - 1).startsWith(text, start());
    }

    private int start() {
        return column - 1;
    }

    private int end() {
        return start() + text.length();
    }
}
