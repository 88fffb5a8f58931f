package io.pinback.annotation.review.marker.scan;

import static io.pinback.annotation.review.marker.scan.LexerRule.comment;
import static io.pinback.annotation.review.marker.scan.LexerRule.embedded;
import static io.pinback.annotation.review.marker.scan.LexerRule.lineComment;

import java.util.Map;

/** The table of template languages: the comments and the code that each lays over its output. */
final class TemplateLanguages {
    static final LexerRule GO = comment("\\{\\{(?:- )?/\\*", "\\*/(?: -)?}}");

    private static final LexerRule LONG_HANDLEBARS = comment("\\{\\{~?!--", "--~?}}");
    private static final LexerRule LIQUID =
            comment("\\{%-?\\h{0,8}comment\\b[^%\n]{0,80}+%}", "\\{%-?\\h{0,8}endcomment\\h{0,8}-?%}");
    private static final LexerRule SERVER_PAGE = comment("<%!?--", "--%>");
    private static final LexerRule SERVER_CODE = comment("<%#", "[-_]?%>");
    private static final LexerRule BLADE = comment("\\{\\{--", "--}}");
    private static final LexerRule FREEMARKER = comment("[<\\[]#--", "--[>\\]]");

    /** For a plain HTML file, which many engines take as a template. These openers have no other use in one. */
    static final Syntax ANY = Syntax.of(
            GO,
            LONG_HANDLEBARS,
            LIQUID,
            SERVER_PAGE,
            SERVER_CODE,
            BLADE,
            FREEMARKER,
            comment("\\{\\{~?!(?=[\\s@])", "~?}}"),
            comment("\\{#-?(?=[\\s@])", "-?#}"),
            comment("\\{%-? ?#", "-?%}"),
            comment("\\{!(?=[\\s@])", "!}"),
            comment("\\{\\*(?=\\s{0,80}+@)", "\\*}"));

    private TemplateLanguages() {}

    /** By extensions, with spaces between them. The arguments are the languages in which some have their code. */
    static Map<String, Syntax> table(Language ruby, Language java, Language php) {
        return Map.ofEntries(
                row("hbs handlebars mustache", LONG_HANDLEBARS, comment("\\{\\{~?!", "~?}}")),
                row("j2 jinja jinja2 twig njk nunjucks tera peb djhtml", comment("\\{#[-+~]?", "[-+~]?#}"), LIQUID),
                row(
                        "liquid",
                        LIQUID,
                        embedded("\\{%-?", "-?%}", Syntax.of(LexerRules.HASH, LexerRules.DOUBLE, LexerRules.SINGLE))),
                row("erb rhtml eex heex leex", SERVER_PAGE, SERVER_CODE, embedded("<%[-=]?", "-?%>", ruby)),
                row("ejs", SERVER_CODE, embedded("<%[-=_]?", "[-_]?%>", ScriptLexer.LANGUAGE)),
                row("jsp jspf gsp aspx ascx", SERVER_PAGE, embedded("<%[=!]?", "%>", java)),
                row("blade.php", BLADE, embedded("<\\?php|@php\\b(?! ?\\()", "\\?>|@endphp", php)),
                row(
                        "cshtml razor scala.html",
                        comment("@\\*", "\\*@"),
                        lineComment("//(?<=[\n\t;{]//|[ ;{] //)/?"),
                        comment("/\\*(?<=[\n\t;{]/\\*|[ ;{] /\\*)", "\\*/")),
                row("gohtml gotmpl tmpl tpl latte", GO, comment("\\{\\*", "\\*}")),
                row("ftl ftlh ftlx", FREEMARKER),
                row("vm vtl", comment("#\\*\\*?", "\\*#"), lineComment("##")),
                row("mako", comment("<%doc>", "</%doc>"), lineComment("^\\h*+##")),
                row("qute qute.html qute.txt", comment("\\{!", "!}")));
    }

    private static Map.Entry<String, Syntax> row(String names, LexerRule... forms) {
        return Map.entry(names, Syntax.of(forms));
    }
}
