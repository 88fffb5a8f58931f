package io.pinback.annotation.review.marker.scan;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A place in a script, which moves over one comment or literal at a time for the {@link ScriptLexer}. It remembers each
 * search for a closer that failed, since to repeat that for every later opener would be quadratic.
 */
final class ScriptText {
    private static final Pattern SPACE = Pattern.compile("[\\h\\v]++");
    private static final Pattern COMMENT_OPENER = Pattern.compile("//[/!]?|/\\*(?:[*!](?!/))?");
    private static final Pattern COMMENT_CLOSER = Pattern.compile("\\*/");
    private static final Pattern BACKTICK = Pattern.compile("`");
    private static final Pattern MARKER_OPENER = Pattern.compile("/[/*][/*]?\\h{0,8}@");

    private final CharSequence text;
    private final int limit;
    private final Regions found;
    private final Map<Pattern, Matcher> matchers = new HashMap<>();
    private final Map<Character, Integer> unclosedUntil = new HashMap<>();
    private final MatchCursor commentClosers;
    private final MatchCursor backticks;
    private int position;
    private int endOfMarkerInText = -1;

    ScriptText(CharSequence text, int start, int limit, Regions found) {
        this.text = text;
        this.position = start;
        this.limit = limit;
        this.found = found;
        this.commentClosers = new MatchCursor(COMMENT_CLOSER, text, limit);
        this.backticks = new MatchCursor(BACKTICK, text, limit);
    }

    int position() {
        return position;
    }

    boolean isAtEnd() {
        return position >= limit;
    }

    boolean follows(char character) {
        return position > 0 && text.charAt(position - 1) == character;
    }

    char next() {
        return text.charAt(position++);
    }

    void skip() {
        position++;
    }

    /** Shows each match in the rest of the script, and stays put. */
    void forEach(Pattern pattern, Consumer<MatchResult> action) {
        Matcher matcher = matcherHere(pattern);
        while (matcher.find()) {
            action.accept(matcher);
        }
    }

    boolean pass(String symbol) {
        boolean isThere = isAt(symbol);
        position += isThere ? symbol.length() : 0;
        return isThere;
    }

    /** The result holds until the same pattern is tried again. */
    Optional<MatchResult> pass(Pattern pattern) {
        Matcher matcher = matcherHere(pattern);
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        position = matcher.end();
        return Optional.of(matcher);
    }

    boolean passSpace() {
        return pass(SPACE).isPresent();
    }

    /** A comment that is never closed gets its first line, so that it hides nothing below it. */
    boolean passComment() {
        int start = position;
        if (pass(COMMENT_OPENER).isEmpty()) {
            return false;
        }
        int bodyStart = position;
        int closer = text.charAt(start + 1) == '*' ? commentClosers.next(position) : MatchCursor.NOWHERE;
        int bodyEnd = closer == MatchCursor.NOWHERE ? endOfLine() : closer;
        position = closer == MatchCursor.NOWHERE ? bodyEnd : closer + 2;
        found.addComment(start, bodyStart, bodyEnd, position);
        return true;
    }

    /** An element's text has no comments. But a line in it that is written as a marker was meant as one. */
    boolean passMarkerInText() {
        if (!isAt("/")) {
            return false;
        }
        int indentStart = position;
        while (indentStart > 0 && " \t".indexOf(text.charAt(indentStart - 1)) >= 0) {
            indentStart--;
        }
        boolean opensLine = indentStart > 0 && text.charAt(indentStart - 1) == '\n';
        boolean goesOn = indentStart - 1 == endOfMarkerInText;
        if (opensLine && (goesOn || matcherHere(MARKER_OPENER).lookingAt()) && passComment()) {
            endOfMarkerInText = position;
            return true;
        }
        return false;
    }

    /** From behind the opening quote. It stays put if the line does not close the string. */
    boolean passString(char quote) {
        int start = position;
        boolean isClosed = passUpTo(quote);
        if (isClosed) {
            found.addShortString(start, position);
        } else {
            found.addDoubt(start - 1);
        }
        return isClosed;
    }

    /** From behind the opening slash. */
    boolean passRegularExpression() {
        int start = position;
        boolean isClosed = passUpTo('/');
        if (isClosed) {
            found.addShortString(start, position);
        }
        return isClosed;
    }

    /** An attribute knows no escapes, and may run over several lines. */
    void passAttribute(char quote) {
        int end = indexOf(quote);
        if (end < limit) {
            found.addShortString(position, end + 1);
            position = end + 1;
        }
    }

    /** Whether the backtick that was just passed has a partner. */
    boolean opensTemplate() {
        boolean hasPartner = backticks.next(position) != MatchCursor.NOWHERE;
        if (!hasPartner) {
            endInTemplate();
        }
        return hasPartner;
    }

    /** Up to the closing backtick or the next piece of code. */
    void passTemplateText() {
        int start = position;
        while (!isAtEnd() && !isAt("`") && !isAt("${")) {
            position += isAt("\\") ? 2 : 1;
        }
        found.addLongString(start, position);
    }

    void endInTemplate() {
        found.addUnclosedLongString();
    }

    private boolean passUpTo(char closer) {
        if (position <= unclosedUntil.getOrDefault(closer, -1)) {
            return false;
        }
        boolean inCharacterClass = false;
        int at = position;
        while (at < limit && text.charAt(at) != '\n') {
            char character = text.charAt(at);
            at += character == '\\' ? 2 : 1;
            if (character == closer && !inCharacterClass) {
                position = at;
                return true;
            }
            inCharacterClass = closer == '/' && (character == '[' || (inCharacterClass && character != ']'));
        }
        unclosedUntil.put(closer, at);
        return false;
    }

    private int endOfLine() {
        return indexOf('\n');
    }

    private int indexOf(char character) {
        int at = position;
        while (at < limit && text.charAt(at) != character) {
            at++;
        }
        return at;
    }

    private boolean isAt(String symbol) {
        for (int i = 0; i < symbol.length(); i++) {
            if (position + i >= limit || text.charAt(position + i) != symbol.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private Matcher matcherHere(Pattern pattern) {
        return matchers.computeIfAbsent(pattern, unused -> pattern.matcher(text))
                .region(position, limit);
    }
}
