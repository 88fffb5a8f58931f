package io.pinback.annotation.review.marker.scan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the comments in a stretch of text, by stepping over its strings. It takes any text, valid code or not. */
final class Lexer {
    private static final Pattern BRACKET = Pattern.compile("[()\\[\\]{}]");

    /** A form with the search for its openers. */
    private static final class Watch {
        final Form form;
        final Cursor openers;
        final Map<String, Pattern> signsByCloser = new HashMap<>();

        /** A search for a closer got this far in vain. To repeat it for each later opener would be quadratic. */
        int unclosedUntil = -1;

        Watch(Form form, Cursor openers) {
            this.form = form;
            this.openers = openers;
        }

        Pattern signsAfter(MatchResult opener) {
            return signsByCloser.computeIfAbsent(form.closer().apply(opener), form::signsUpTo);
        }
    }

    /** A string that goes on once the brackets are back at this depth. */
    private record Interrupted(Watch watch, Pattern signs, int depth) {}

    private final CharSequence text;
    private final List<Form> language;
    private final int limit;
    private final List<Comment> comments;
    private final Deque<Interrupted> interrupted = new ArrayDeque<>();
    private int position;
    private int depth;

    private Lexer(CharSequence text, List<Form> language, int start, int limit, List<Comment> comments) {
        this.text = text;
        this.language = language;
        this.position = start;
        this.limit = limit;
        this.comments = comments;
    }

    static List<Comment> comments(CharSequence text, List<Form> language) {
        List<Comment> comments = new ArrayList<>();
        new Lexer(text, language, 0, text.length(), comments).run();
        return comments;
    }

    private void run() {
        var brackets = new Cursor(BRACKET, text, limit);
        List<Watch> watches = language.stream()
                .map(form -> new Watch(form, new Cursor(form.opener(), text, limit)))
                .toList();
        while (position < limit) {
            Watch first = Collections.min(watches, Comparator.comparingInt(watch -> watch.openers.next(position)));
            int opener = first.openers.next(position);
            if (brackets.next(position) < opener) {
                passBracket(brackets.next(position));
            } else if (opener == Cursor.NOWHERE) {
                return;
            } else {
                passForm(first, first.openers.match());
            }
        }
    }

    private void passBracket(int at) {
        position = at + 1;
        depth = "([{".indexOf(text.charAt(at)) >= 0 ? depth + 1 : Math.max(0, depth - 1);
        if (!interrupted.isEmpty() && interrupted.getFirst().depth() == depth) {
            Interrupted string = interrupted.removeFirst();
            passBody(string.watch(), string.signs());
        }
    }

    private void passForm(Watch watch, MatchResult opener) {
        Form form = watch.form;
        int bodyStart = opener.end();
        position = bodyStart;
        OptionalInt bodyEnd = passBody(watch, watch.signsAfter(opener));
        switch (form.role()) {
            case COMMENT -> addComment(opener, bodyEnd);
            case DOCSTRING -> {
                if (depth == 0) {
                    addComment(opener, bodyEnd);
                }
            }
            case HEREDOC -> bodyEnd.ifPresent(end -> lexPart(language, bodyStart, endOfLine(bodyStart)));
            case EMBEDDED -> bodyEnd.ifPresent(end -> lexPart(form.inner(), bodyStart, end));
            case STRING -> {}
        }
    }

    /** Moves past the closer or into a hole, and tells where the body ended. If there is neither, it stays put. */
    private OptionalInt passBody(Watch watch, Pattern signs) {
        if (position <= watch.unclosedUntil) {
            return OptionalInt.empty();
        }
        Matcher sign = signs.matcher(text)
                .useTransparentBounds(true)
                .useAnchoringBounds(false)
                .region(position, limit);
        int nested = 0;
        while (sign.find()) {
            switch (watch.form.signFoundBy(sign)) {
                case ESCAPE -> {}
                case NESTED -> nested++;
                case CLOSER -> {
                    if (nested-- == 0) {
                        return endAt(sign);
                    }
                }
                case HOLE -> {
                    interrupted.addFirst(new Interrupted(watch, signs, depth++));
                    return endAt(sign);
                }
                case BREAK -> {
                    watch.unclosedUntil = sign.start();
                    return OptionalInt.empty();
                }
            }
        }
        watch.unclosedUntil = limit;
        return OptionalInt.empty();
    }

    private OptionalInt endAt(MatchResult sign) {
        position = sign.end();
        return OptionalInt.of(sign.start());
    }

    /** A comment that is never closed gets its first line, so that it hides nothing below it. */
    private void addComment(MatchResult opener, OptionalInt bodyEnd) {
        if (bodyEnd.isEmpty()) {
            position = endOfLine(position);
        }
        // A file can hold a million comments, and there are only a few dozen styles.
        String style = opener.group().strip().intern();
        comments.add(new Comment(style, opener.start(), opener.end(), bodyEnd.orElse(position)));
    }

    private void lexPart(List<Form> forms, int start, int end) {
        new Lexer(text, forms, start, end, comments).run();
    }

    private int endOfLine(int from) {
        int end = from;
        while (end < limit && text.charAt(end) != '\n') {
            end++;
        }
        return end;
    }
}
