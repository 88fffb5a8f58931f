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
import java.util.stream.IntStream;

/** Puts a file's comment lines together into markers. A refusal of one becomes a warning, and the rest go on. */
final class MarkerReader {
    private static final String RESPONSE = "agent-response";
    private static final Pattern DOC_TAG = Pattern.compile("@(?:param|returns?|throws|see|deprecated|type|example)\\b");

    /** The comment lines from one index up to another, as they were read. Those of a block are in two such parts. */
    private record Part(int from, int to, List<Response> responses) {}

    private record OpenBlock(Part start, Optional<Request> request) {}

    private final List<CommentLine> comments;
    private final CodeLines code;
    private final ClearingPlanner planner;
    private final List<Marker> markers = new ArrayList<>();
    private final List<Findings.Malformed> malformed = new ArrayList<>();
    private final Deque<OpenBlock> blocks = new ArrayDeque<>();
    private int next;

    MarkerReader(List<CommentLine> comments, CodeLines code, ClearingPlanner planner) {
        this.comments = comments;
        this.code = code;
        this.planner = planner;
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
                .ifPresent(request ->
                        warn(comments.get(block.start().from()), "This block has no @anno-end.", request.text())));
        markers.sort(Comparator.comparingInt(Marker::line));
        malformed.sort(Comparator.comparingInt(Findings.Malformed::line));
        return new Findings(List.copyOf(markers), List.copyOf(malformed), List.of());
    }

    private void read(CommentLine line, Tag tag) {
        switch (tag.name()) {
            case "feedback" -> readFeedback(tag);
            case "slide-comment" -> readSlideComment(line, tag);
            case RESPONSE -> throw Refusal.invalid("@agent-response must stand directly below a marker.");
            default -> readAnno(tag);
        }
    }

    private void readFeedback(Tag tag) {
        int first = next - 1;
        Request request = Request.written("feedback", Request.NOTE, Request.LINE, continued(tag.text()));
        add(request, 0, List.of(withResponses(first)));
    }

    private void readSlideComment(CommentLine line, Tag tag) {
        int first = next - 1;
        var attributes = new StringBuilder(tag.rest());
        while (nextIs(
                below -> below.comment().equals(line.comment()) && below.tag().isEmpty())) {
            attributes.append(' ').append(comments.get(next++).text());
        }
        add(SlideComment.request(attributes), 0, List.of(withResponses(first)));
    }

    private void readAnno(Tag tag) {
        int first = next - 1;
        if (tag.name().endsWith("-end")) {
            if (blocks.isEmpty()) {
                throw Refusal.invalid("@anno-end has no @anno-TYPE-start above it.");
            }
            OpenBlock block = blocks.removeFirst();
            block.request().ifPresent(request -> add(request, 0, List.of(block.start(), withResponses(first))));
        } else if (tag.name().endsWith("-start")) {
            // A start that proves malformed stays open too, or its end would close the block around it.
            blocks.addFirst(new OpenBlock(new Part(first, next, List.of()), Optional.empty()));
            AnnoTag anno = AnnoTag.of(tag);
            Request request = anno.request(continued(anno.text()));
            blocks.removeFirst();
            blocks.addFirst(new OpenBlock(withResponses(first), Optional.of(request)));
        } else {
            AnnoTag anno = AnnoTag.of(tag);
            add(anno.request(anno.text()), anno.reach(), List.of(withResponses(first)));
        }
    }

    /** Reads on through the responses directly below. */
    private Part withResponses(int first) {
        List<Response> responses = new ArrayList<>();
        while (nextIs(below -> below.tag().map(Tag::name).equals(Optional.of(RESPONSE)))) {
            CommentLine below = comments.get(next++);
            attempt(
                    below,
                    () -> responses.add(new Response(Input.text(
                            "The response", continued(below.tag().orElseThrow().text())))));
        }
        return new Part(first, next, responses);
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

    /** The reach is the number of lines below the marker that its scope covers. */
    private void add(Request request, int reach, List<Part> parts) {
        int line = comments.get(parts.get(0).from()).line();
        var marker = new Marker(
                line,
                request,
                parts.stream().flatMap(part -> part.responses().stream()).toList(),
                code.around(line, current().line() + reach),
                planner.clearing(parts.stream().flatMapToInt(part -> IntStream.range(part.from(), part.to()))));
        if (marker.isUnreadable()) {
            malformed.add(new Findings.Malformed(
                    line,
                    Findings.WRONG_ENCODING,
                    Words.padded(request.name()),
                    Optional.of(marker.surroundings().subject())));
        } else {
            markers.add(marker);
        }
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
        malformed.add(new Findings.Malformed(
                line.line(), Words.isUnreadable(words) ? Findings.WRONG_ENCODING : cause, Words.padded(words)));
    }
}
