package io.pinback.annotation.review.marker.scan;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One way in which a language writes a comment or a string. An opener must match a bounded stretch of text, or be
 * anchored to the start of a line: that is what keeps the lexer linear.
 *
 * @param closer the expression that ends the rule, which may depend on how it opened
 * @param signs what else to watch for on the way to the closer
 * @param inner the language inside an embedded rule
 */
record LexerRule(
        Role role, Pattern opener, Function<MatchResult, String> closer, Map<Sign, String> signs, Language inner) {
    private static final Language NO_CODE = (text, start, end, found) -> {};

    enum Role {
        COMMENT,
        /** A comment where it is a statement, and a string between brackets. */
        DOCSTRING,
        STRING,
        /** A string between plain quotes, which a language may have other uses for than its rules know. */
        QUOTES,
        /** A string that starts on the line after its opener. */
        HEREDOC,
        EMBEDDED
    }

    /** What can be met inside a rule. Where two match at one place, the first counts. */
    enum Sign {
        ESCAPE,
        CLOSER,
        /** Shows that the opener opened nothing, as an apostrophe in prose does not. */
        BREAK,
        NESTED,
        /** Code inside a string, up to the bracket that matches this sign's. */
        HOLE
    }

    static LexerRule of(Role role, String opener, Function<MatchResult, String> closer) {
        return new LexerRule(
                role, Pattern.compile(opener, Pattern.MULTILINE | Pattern.UNIX_LINES), closer, Map.of(), NO_CODE);
    }

    static LexerRule comment(String opener, String closer) {
        return of(Role.COMMENT, opener, opened -> closer);
    }

    static LexerRule lineComment(String opener) {
        return comment(opener, "(?=\n)");
    }

    static LexerRule string(String opener, String closer) {
        return of(Role.STRING, opener, opened -> closer);
    }

    static LexerRule quotes(String opener, String closer) {
        return of(Role.QUOTES, opener, opened -> closer);
    }

    /** A comment that lasts while lines are indented further than its opener. */
    static LexerRule indentedComment(String opener) {
        return of(
                Role.COMMENT,
                "^([ \t]*+)" + opener,
                opened -> "(?=\n[ \t]{0,%d}+\\S)|\\z".formatted(opened.group(1).length()));
    }

    /** A string whose closer repeats the opener's first group, where it says {@code %s}. */
    static LexerRule delimited(String opener, String closer) {
        return of(Role.STRING, opener, repeating(closer));
    }

    /** A literal that the one expression matches whole. */
    static LexerRule literal(String whole) {
        return string(whole, "");
    }

    static LexerRule embedded(String opener, String closer, Language language) {
        LexerRule rule = of(Role.EMBEDDED, opener, opened -> closer + "|\\z");
        return new LexerRule(rule.role, rule.opener, rule.closer, rule.signs, language);
    }

    static Function<MatchResult, String> repeating(String closer) {
        return opened -> closer.replace("%s", Pattern.quote(opened.group(1)));
    }

    boolean isOneLine() {
        return signs.containsKey(Sign.BREAK);
    }

    LexerRule escaped() {
        return with(Sign.ESCAPE, "\\\\[\\s\\S]");
    }

    LexerRule oneLine() {
        return with(Sign.BREAK, "\n");
    }

    LexerRule with(Sign sign, String expression) {
        Map<Sign, String> more = new HashMap<>(signs);
        more.put(sign, expression);
        return new LexerRule(role, opener, closer, Map.copyOf(more), inner);
    }

    /** Finds the next sign, in a group of the sign's name. */
    Pattern signsUpTo(String end) {
        return Pattern.compile(Stream.of(Sign.values())
                .filter(this::watchesFor)
                .map(sign -> "(?<" + sign.name() + ">" + (sign == Sign.CLOSER ? end : signs.get(sign)) + ")")
                .collect(Collectors.joining("|")));
    }

    Sign signFoundBy(Matcher inside) {
        for (Sign sign : signs.keySet()) {
            if (inside.start(sign.name()) >= 0) {
                return sign;
            }
        }
        return Sign.CLOSER;
    }

    private boolean watchesFor(Sign sign) {
        return sign == Sign.CLOSER || signs.containsKey(sign);
    }
}
