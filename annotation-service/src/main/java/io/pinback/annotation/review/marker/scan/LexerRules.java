package io.pinback.annotation.review.marker.scan;

import static io.pinback.annotation.review.marker.scan.LexerRule.comment;
import static io.pinback.annotation.review.marker.scan.LexerRule.delimited;
import static io.pinback.annotation.review.marker.scan.LexerRule.lineComment;
import static io.pinback.annotation.review.marker.scan.LexerRule.literal;
import static io.pinback.annotation.review.marker.scan.LexerRule.repeating;
import static io.pinback.annotation.review.marker.scan.LexerRule.string;

import io.pinback.annotation.review.marker.scan.LexerRule.Role;
import io.pinback.annotation.review.marker.scan.LexerRule.Sign;

/** The comments and strings from which {@link Languages} are put together. */
final class LexerRules {
    static final LexerRule SLASHES = lineComment("//[/!]?");
    /** Where a URL may stand unquoted, as in a style sheet. */
    static final LexerRule SLASHES_BUT_NO_URL = lineComment("//(?!(?<=[a-z]://|url\\(//)[^\\s@])[/!]?");

    static final LexerRule HASH = lineComment("#(?<![$?]#)(?!\\[)#{0,3}");
    static final LexerRule HASH_AFTER_SPACE = lineComment("#(?<![^\\s;]#)#{0,3}");
    static final LexerRule DASHES = lineComment("---?");
    static final LexerRule SEMICOLON = lineComment(";{1,4}");
    static final LexerRule STARS = comment("/\\*(?:[*!](?!/))?", "\\*/");
    static final LexerRule NESTING_STARS = STARS.with(Sign.NESTED, "/\\*");

    /** Also as Thymeleaf and ColdFusion write it. */
    static final LexerRule MARKUP_COMMENT = comment("<!--(?:/\\*|-(?=\\s))?", "(?:\\*/|-)?-->");

    static final LexerRule DOCSTRING = LexerRule.of(
                    Role.DOCSTRING, "^(?<!\\\\\n)[ \t]*+[rRuU]?(\"\"\"|''')", repeating("%s"))
            .escaped();

    static final LexerRule LONG_DOUBLE = LexerRule.quotes("\"", "\"").escaped();
    static final LexerRule LONG_SINGLE = LexerRule.quotes("'", "'").escaped();
    static final LexerRule DOUBLE = LONG_DOUBLE.oneLine();
    static final LexerRule SINGLE = LONG_SINGLE.oneLine();
    /** Where prose may stand unquoted, the apostrophe in a word opens nothing. */
    static final LexerRule SINGLE_AMID_PROSE =
            LexerRule.quotes("'(?<![\\p{L}\\d]')", "'").escaped().oneLine();

    static final LexerRule RAW_SINGLE = LexerRule.quotes("'", "'");
    static final LexerRule RAW_TRIPLE = string("\"\"\"", "\"{3,5}");
    static final LexerRule TRIPLE = delimited("(\"\"\"|''')", "%s").escaped();
    /** Not a lifetime, a prime or a digit separator. */
    static final LexerRule CHARACTER = literal("'(?:\\\\.[^'\n]{0,8}|[^'\\\\\n])'");

    static final LexerRule ESCAPED_CHARACTER = literal("\\\\.");
    /** A slash divides after a value, and opens a regular expression after an operator or indentation. */
    static final LexerRule REGEX = string("/(?![/*> ])(?<=(?:[(,=:\\[!&|?{;~\n\t]|=>|  |return|when|if) ?/)", "/")
            .with(Sign.ESCAPE, "\\\\.|\\[(?:\\\\.|[^\\]\\\\\n]){0,80}+]")
            .oneLine();

    static final LexerRule HEREDOC = heredoc("<<(?<!<<<)[-~]?['\"]?([A-Z_][A-Z_\\d]{0,60}+)['\"]?");
    /** Not the shift in {@code $((1 << bits))}. */
    static final LexerRule SHELL_HEREDOC =
            heredoc("<<(?<!<<<)-? ?['\"\\\\]?([A-Za-z_][\\w-]{0,60}+)(?! ?\\)\\))['\"]?");

    static final LexerRule PHP_HEREDOC =
            LexerRule.of(Role.HEREDOC, "<<< ?['\"]?(\\w{1,60}+)['\"]?", repeating("\n[ \t]*+%s\\b"));
    /** It lasts while lines are indented further than its key, or than the dash of its list item. */
    static final LexerRule YAML_BLOCK =
            LexerRule.of(Role.HEREDOC, "^([ -]*+)([^\n#]*?: ++)?[|>][-+\\d]{0,2}(?=[ \t]*+(?:#|$))", opened -> {
                int indent = opened.group(1).length() + (opened.group(2) == null ? -1 : 1);
                return "(?=\n(?! {" + Math.max(1, indent) + "}) *+\\S)|\\z";
            });

    static final LexerRule CODE_FENCE = LexerRule.of(
            Role.STRING,
            "^[ \t>]*+(?:(?:[-*+]|\\d{1,9}[.)]) ++)?(`{3,}+(?![^\n`]*+`)|~{3,}+)",
            opened -> "\n[ \t>]*+%c{%d,}+[ \t]*+(?=\n|\\z)|\\z"
                    .formatted(opened.group(1).charAt(0), opened.group(1).length()));
    static final LexerRule CODE_SPAN =
            delimited("(?<!`)(`{1,8}+)", "(?<!`)%s(?!`)").oneLine();
    static final LexerRule ATTRIBUTE = LexerRule.of(Role.QUOTES, "=(?<=[\\w\\])]=)([\"'])", repeating("%s"))
            .oneLine();
    static final LexerRule UNQUOTED_URL =
            string("(?i)url\\((?!\\s{0,80}+[\"'])", "\\)").escaped().oneLine();

    private LexerRules() {}

    /** The content of a script or style element. An attribute of it may hold angle brackets, as Vue's generics do. */
    static LexerRule element(String name, Language content) {
        String attributes = "(?:[^<>\"']*+(?:\"[^\"]{0,2000}+\"|'[^']{0,2000}+')){0,40}+[^<>\"']*+";
        return LexerRule.embedded(
                "(?i)<" + name + "(?![\\w-])" + attributes + ">(?<!/>)", "(?i:</" + name + ")", content);
    }

    private static LexerRule heredoc(String opener) {
        return LexerRule.of(Role.HEREDOC, opener, repeating("\n[ \t]*+%s[ \t]*+(?=\n|\\z)"));
    }
}
