package io.pinback.annotation.review.marker.scan;

import java.util.ArrayDeque;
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

/** Finds the comments and strings in a stretch of text by the forms of a {@link Syntax}. */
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
    private final Syntax language;
    private final int limit;
    private final Regions found;
    private final Deque<Interrupted> interrupted = new ArrayDeque<>();
    private int position;
    private int depth;

    Lexer(CharSequence text, Syntax language, int start, int limit, Regions found) {
        this.text = text;
        this.language = language;
        this.position = start;
        this.limit = limit;
        this.found = found;
    }

    void run() {
        var brackets = new Cursor(BRACKET, text, limit);
        List<Watch> watches = language.forms().stream()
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
            int start = position;
            addString(string.watch().form, start, passBody(string.watch(), string.signs()));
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
                } else {
                    addString(form, opener.start(), bodyEnd);
                }
            }
            case HEREDOC ->
                bodyEnd.ifPresent(end -> {
                    int firstLineEnd = Math.min(end, endOfLine(bodyStart));
                    language.lex(text, bodyStart, firstLineEnd, found);
                    found.addLongString(firstLineEnd, end);
                });
            case EMBEDDED -> bodyEnd.ifPresent(end -> form.inner().lex(text, bodyStart, end, found));
            case STRING, QUOTES -> addString(form, opener.start(), bodyEnd);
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
        found.addComment(opener.start(), opener.end(), bodyEnd.orElse(position), position);
    }

    private void addString(Form form, int start, OptionalInt bodyEnd) {
        if (bodyEnd.isEmpty() && form.isOneLine()) {
            found.addDoubt(start);
        } else if (bodyEnd.isEmpty()) {
            found.addUnclosedLongString();
        } else if (form.role() == Form.Role.QUOTES) {
            found.addShortString(start, bodyEnd.getAsInt() + 1);
        } else {
            found.addLongString(start, bodyEnd.getAsInt());
        }
    }

    private int endOfLine(int from) {
        int end = from;
        while (end < limit && text.charAt(end) != '\n') {
            end++;
        }
        return end;
    }
}
