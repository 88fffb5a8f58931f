package io.pinback.annotation.review.marker.scan;

import static io.pinback.annotation.review.marker.scan.Form.comment;
import static io.pinback.annotation.review.marker.scan.Form.delimited;
import static io.pinback.annotation.review.marker.scan.Form.lineComment;
import static io.pinback.annotation.review.marker.scan.Form.literal;
import static io.pinback.annotation.review.marker.scan.Form.repeating;
import static io.pinback.annotation.review.marker.scan.Form.string;

import io.pinback.annotation.review.marker.scan.Form.Role;
import io.pinback.annotation.review.marker.scan.Form.Sign;

/** The comments and strings from which {@link Languages} are put together. */
final class Forms {
    static final Form SLASHES = lineComment("//[/!]?");
    /** Where a URL may stand unquoted, as in a style sheet. */
    static final Form SLASHES_BUT_NO_URL = lineComment("//(?!(?<=[a-z]://|url\\(//)[^\\s@])[/!]?");

    static final Form HASH = lineComment("#(?<![$?]#)(?!\\[)#{0,3}");
    static final Form HASH_AFTER_SPACE = lineComment("#(?<![^\\s;]#)#{0,3}");
    static final Form DASHES = lineComment("---?");
    static final Form SEMICOLON = lineComment(";{1,4}");
    static final Form STARS = comment("/\\*(?:[*!](?!/))?", "\\*/");
    static final Form NESTING_STARS = STARS.with(Sign.NESTED, "/\\*");

    /** Also as Thymeleaf and ColdFusion write it. */
    static final Form MARKUP_COMMENT = comment("<!--(?:/\\*|-(?=\\s))?", "(?:\\*/|-)?-->");

    static final Form DOCSTRING = Form.of(Role.DOCSTRING, "^(?<!\\\\\n)[ \t]*+[rRuU]?(\"\"\"|''')", repeating("%s"))
            .escaped();

    static final Form LONG_DOUBLE = Form.quotes("\"", "\"").escaped();
    static final Form LONG_SINGLE = Form.quotes("'", "'").escaped();
    static final Form DOUBLE = LONG_DOUBLE.oneLine();
    static final Form SINGLE = LONG_SINGLE.oneLine();
    /** Where prose may stand unquoted, the apostrophe in a word opens nothing. */
    static final Form SINGLE_AMID_PROSE =
            Form.quotes("'(?<![\\p{L}\\d]')", "'").escaped().oneLine();

    static final Form RAW_SINGLE = Form.quotes("'", "'");
    static final Form RAW_TRIPLE = string("\"\"\"", "\"{3,5}");
    static final Form TRIPLE = delimited("(\"\"\"|''')", "%s").escaped();
    /** Not a lifetime, a prime or a digit separator. */
    static final Form CHARACTER = literal("'(?:\\\\.[^'\n]{0,8}|[^'\\\\\n])'");

    static final Form ESCAPED_CHARACTER = literal("\\\\.");
    /** A slash divides after a value, and opens a regular expression after an operator or indentation. */
    static final Form REGEX = string("/(?![/*> ])(?<=(?:[(,=:\\[!&|?{;~\n\t]|=>|  |return|when|if) ?/)", "/")
            .with(Sign.ESCAPE, "\\\\.|\\[(?:\\\\.|[^\\]\\\\\n]){0,80}+]")
            .oneLine();

    static final Form HEREDOC = heredoc("<<(?<!<<<)[-~]?['\"]?([A-Z_][A-Z_\\d]{0,60}+)['\"]?");
    /** Not the shift in {@code $((1 << bits))}. */
    static final Form SHELL_HEREDOC = heredoc("<<(?<!<<<)-? ?['\"\\\\]?([A-Za-z_][\\w-]{0,60}+)(?! ?\\)\\))['\"]?");

    static final Form PHP_HEREDOC = Form.of(Role.HEREDOC, "<<< ?['\"]?(\\w{1,60}+)['\"]?", repeating("\n[ \t]*+%s\\b"));
    /** It lasts while lines are indented further than its key, or than the dash of its list item. */
    static final Form YAML_BLOCK =
            Form.of(Role.HEREDOC, "^([ -]*+)([^\n#]*?: ++)?[|>][-+\\d]{0,2}(?=[ \t]*+(?:#|$))", opened -> {
                int indent = opened.group(1).length() + (opened.group(2) == null ? -1 : 1);
                return "(?=\n(?! {" + Math.max(1, indent) + "}) *+\\S)|\\z";
            });

    static final Form CODE_FENCE = Form.of(
            Role.STRING,
            "^[ \t>]*+(?:(?:[-*+]|\\d{1,9}[.)]) ++)?(`{3,}+(?![^\n`]*+`)|~{3,}+)",
            opened -> "\n[ \t>]*+%c{%d,}+[ \t]*+(?=\n|\\z)|\\z"
                    .formatted(opened.group(1).charAt(0), opened.group(1).length()));
    static final Form CODE_SPAN = delimited("(?<!`)(`{1,8}+)", "(?<!`)%s(?!`)").oneLine();
    static final Form ATTRIBUTE =
            Form.of(Role.QUOTES, "=(?<=[\\w\\])]=)([\"'])", repeating("%s")).oneLine();
    static final Form UNQUOTED_URL =
            string("(?i)url\\((?!\\s{0,80}+[\"'])", "\\)").escaped().oneLine();

    private Forms() {}

    /** The content of a script or style element. An attribute of it may hold angle brackets, as Vue's generics do. */
    static Form element(String name, Language content) {
        String attributes = "(?:[^<>\"']*+(?:\"[^\"]{0,2000}+\"|'[^']{0,2000}+')){0,40}+[^<>\"']*+";
        return Form.embedded("(?i)<" + name + "(?![\\w-])" + attributes + ">(?<!/>)", "(?i:</" + name + ")", content);
    }

    private static Form heredoc(String opener) {
        return Form.of(Role.HEREDOC, opener, repeating("\n[ \t]*+%s[ \t]*+(?=\n|\\z)"));
    }
}
