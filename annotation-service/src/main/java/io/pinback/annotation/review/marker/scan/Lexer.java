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

/** Finds the comments and strings in a stretch of text by the rules of a {@link Syntax}. */
final class Lexer {
    private static final Pattern BRACKET = Pattern.compile("[()\\[\\]{}]");

    /** A rule with the search for its openers. */
    private static final class RuleSearch {
        final LexerRule rule;
        final MatchCursor openers;
        final Map<String, Pattern> signsByCloser = new HashMap<>();

        /** A search for a closer got this far in vain. To repeat it for each later opener would be quadratic. */
        int unclosedUntil = -1;

        RuleSearch(LexerRule rule, MatchCursor openers) {
            this.rule = rule;
            this.openers = openers;
        }

        Pattern signsAfter(MatchResult opener) {
            return signsByCloser.computeIfAbsent(rule.closer().apply(opener), rule::signsUpTo);
        }
    }

    /** A string that goes on once the brackets are back at this depth. */
    private record Interrupted(RuleSearch search, Pattern signs, int depth) {}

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
        var brackets = new MatchCursor(BRACKET, text, limit);
        List<RuleSearch> searches = language.rules().stream()
                .map(rule -> new RuleSearch(rule, new MatchCursor(rule.opener(), text, limit)))
                .toList();
        while (position < limit) {
            RuleSearch first =
                    Collections.min(searches, Comparator.comparingInt(search -> search.openers.next(position)));
            int opener = first.openers.next(position);
            if (brackets.next(position) < opener) {
                passBracket(brackets.next(position));
            } else if (opener == MatchCursor.NOWHERE) {
                return;
            } else {
                passMatch(first, first.openers.match());
            }
        }
    }

    private void passBracket(int at) {
        position = at + 1;
        depth = "([{".indexOf(text.charAt(at)) >= 0 ? depth + 1 : Math.max(0, depth - 1);
        if (!interrupted.isEmpty() && interrupted.getFirst().depth() == depth) {
            Interrupted string = interrupted.removeFirst();
            int start = position;
            addString(string.search().rule, start, passBody(string.search(), string.signs()));
        }
    }

    private void passMatch(RuleSearch search, MatchResult opener) {
        LexerRule rule = search.rule;
        int bodyStart = opener.end();
        position = bodyStart;
        OptionalInt bodyEnd = passBody(search, search.signsAfter(opener));
        switch (rule.role()) {
            case COMMENT -> addComment(opener, bodyEnd);
            case DOCSTRING -> {
                if (depth == 0) {
                    addComment(opener, bodyEnd);
                } else {
                    addString(rule, opener.start(), bodyEnd);
                }
            }
            case HEREDOC ->
                bodyEnd.ifPresent(end -> {
                    int firstLineEnd = Math.min(end, endOfLine(bodyStart));
                    language.lex(text, bodyStart, firstLineEnd, found);
                    found.addLongString(firstLineEnd, end);
                });
            case EMBEDDED -> bodyEnd.ifPresent(end -> rule.inner().lex(text, bodyStart, end, found));
            case STRING, QUOTES -> addString(rule, opener.start(), bodyEnd);
        }
    }

    /** Moves past the closer or into a hole, and tells where the body ended. If there is neither, it stays put. */
    private OptionalInt passBody(RuleSearch search, Pattern signs) {
        if (position <= search.unclosedUntil) {
            return OptionalInt.empty();
        }
        Matcher sign = signs.matcher(text)
                .useTransparentBounds(true)
                .useAnchoringBounds(false)
                .region(position, limit);
        int nested = 0;
        while (sign.find()) {
            switch (search.rule.signFoundBy(sign)) {
                case ESCAPE -> {}
                case NESTED -> nested++;
                case CLOSER -> {
                    if (nested-- == 0) {
                        return endAt(sign);
                    }
                }
                case HOLE -> {
                    interrupted.addFirst(new Interrupted(search, signs, depth++));
                    return endAt(sign);
                }
                case BREAK -> {
                    search.unclosedUntil = sign.start();
                    return OptionalInt.empty();
                }
            }
        }
        search.unclosedUntil = limit;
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

    private void addString(LexerRule rule, int start, OptionalInt bodyEnd) {
        if (bodyEnd.isEmpty() && rule.isOneLine()) {
            found.addDoubt(start);
        } else if (bodyEnd.isEmpty()) {
            found.addUnclosedLongString();
        } else if (rule.role() == LexerRule.Role.QUOTES) {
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
