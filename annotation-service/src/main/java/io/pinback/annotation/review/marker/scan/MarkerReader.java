package io.pinback.annotation.review.marker.scan;

import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts a file's comment lines together into markers. A refusal of one becomes a warning, and the rest go on. */
final class MarkerReader {
    private static final String RESPONSE = "agent-response";
    private static final Pattern DOC_TAG = Pattern.compile("@(?:param|returns?|throws|see|deprecated|type|example)\\b");

    private record OpenBlock(CommentLine start, Optional<Request> request) {}

    private final List<CommentLine> comments;
    private final CodeLines code;
    private final List<Marker> markers = new ArrayList<>();
    private final List<Findings.Malformed> malformed = new ArrayList<>();
    private final Deque<OpenBlock> blocks = new ArrayDeque<>();
    private int next;

    MarkerReader(List<CommentLine> comments, CodeLines code) {
        this.comments = comments;
        this.code = code;
    }

    Findings read() {
        while (next < comments.size() && markers.size() + malformed.size() <= MarkerScanner.MAX_FINDINGS) {
            CommentLine line = comments.get(next++);
            if (line.tag().isPresent()) {
                attempt(line, () -> read(line, line.tag().get()));
            } else if (Tag.isMeantIn(line.text())) {
                warn(line, "A marker must stand at the start of its comment.", line.text());
            }
        }
        blocks.forEach(block -> block.request()
                .ifPresent(request -> warn(block.start(), "This block has no @anno-end.", request.text())));
        markers.sort(Comparator.comparingInt(Marker::line));
        malformed.sort(Comparator.comparingInt(Findings.Malformed::line));
        return new Findings(List.copyOf(markers), List.copyOf(malformed), List.of());
    }

    private void read(CommentLine line, Tag tag) {
        switch (tag.name()) {
            case "feedback" -> readFeedback(line, tag);
            case "slide-comment" -> readSlideComment(line, tag);
            case RESPONSE -> throw Refusal.invalid("@agent-response must stand directly below a @feedback.");
            default -> readAnno(line, tag);
        }
    }

    private void readFeedback(CommentLine line, Tag tag) {
        Request request = Request.written("feedback", Request.NOTE, Request.LINE, continued(tag.text()));
        Deque<Response> responses = new ArrayDeque<>();
        while (nextIs(below -> below.tag().map(Tag::name).equals(Optional.of(RESPONSE)))) {
            CommentLine below = comments.get(next++);
            attempt(
                    below,
                    () -> responses.add(new Response(Input.text(
                            "The response", continued(below.tag().orElseThrow().text())))));
        }
        add(line, current().line(), request, Optional.ofNullable(responses.peekLast()));
    }

    private void readSlideComment(CommentLine line, Tag tag) {
        var attributes = new StringBuilder(tag.rest());
        while (nextIs(
                below -> below.comment().equals(line.comment()) && below.tag().isEmpty())) {
            attributes.append(' ').append(comments.get(next++).text());
        }
        add(line, current().line(), SlideComment.request(attributes), Optional.empty());
    }

    private void readAnno(CommentLine line, Tag tag) {
        if (tag.name().endsWith("-end")) {
            if (blocks.isEmpty()) {
                throw Refusal.invalid("@anno-end has no @anno-TYPE-start above it.");
            }
            OpenBlock block = blocks.removeFirst();
            block.request().ifPresent(request -> add(block.start(), line.line(), request, Optional.empty()));
        } else if (tag.name().endsWith("-start")) {
            // A start that proves malformed stays open too, or its end would close the block around it.
            blocks.addFirst(new OpenBlock(line, Optional.empty()));
            AnnoTag anno = AnnoTag.of(tag);
            Request request = anno.request(continued(anno.text()));
            blocks.removeFirst();
            blocks.addFirst(new OpenBlock(line, Optional.of(request)));
        } else {
            AnnoTag anno = AnnoTag.of(tag);
            add(line, line.line() + anno.reach(), anno.request(anno.text()), Optional.empty());
        }
    }

    /** Adds the comment lines below, but not the documentation of the code that the marker is about. */
    private String continued(String firstLine) {
        String style = current().comment().style();
        var text = new StringBuilder(firstLine);
        while (nextIs(below -> below.tag().isEmpty()
                && below.comment().style().equals(style)
                && !DOC_TAG.matcher(below.text()).lookingAt())) {
            text.append('\n').append(comments.get(next++).text().toString().strip());
        }
        return text.toString().strip();
    }

    private boolean nextIs(Predicate<CommentLine> wanted) {
        return next < comments.size()
                && comments.get(next).isDirectlyBelow(current())
                && wanted.test(comments.get(next));
    }

    private CommentLine current() {
        return comments.get(next - 1);
    }

    private void add(CommentLine first, int lastLine, Request request, Optional<Response> response) {
        markers.add(new Marker(first.line(), request, response, code.around(first.line(), lastLine)));
    }

    private void attempt(CommentLine line, Runnable reading) {
        int first = next - 1;
        try {
            reading.run();
        } catch (Refusal refusal) {
            warn(
                    line,
                    refusal.sentence(),
                    comments.subList(first, next).stream()
                            .map(CommentLine::text)
                            .collect(Collectors.joining(" ")));
        }
    }

    private void warn(CommentLine line, String cause, CharSequence words) {
        malformed.add(new Findings.Malformed(line.line(), cause, Words.padded(words)));
    }
}
